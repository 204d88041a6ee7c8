package export

import (
	"fmt"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// outline returns a scene's points, and all of its answer but the rows' numbers.
func outline(s scene.Scene) (*answer.Cloud, string) {
	var m answer.Model
	space := fixture.Must(m.Space(s, nil))
	r := Report{Scene: s, Result: fixture.Must(m.Answer(space, s.Question, false, nil))}
	text := fmt.Sprint(r.Result.Radius, s.AxisTitle(0), s.AxisTitle(1))
	for i := range space.Points {
		rec := r.record(i)
		text += fmt.Sprintln(s.LabelOf(rec.id), rec.value, rec.status, r.pinned(rec), r.edit(rec.id))
	}
	return space.Cloud, text
}

func TestATrimmedSceneHasTheSameAnswerAndNoMore(t *testing.T) {
	// SECRET marks the columns that are not in use, and OUT the rows that are not plotted.
	const plain = "SECRET,name,x,y,team\nSECRET,OUT,0,0,b\nSECRET,p,1,9,a\nSECRET,q,2,7,a\nSECRET,OUT,3,3,a\nSECRET,r,4,4,a\nSECRET,s,8,1,a\n"
	for name, text := range map[string]string{
		"commas":          plain,
		"quotes":          strings.ReplaceAll(plain, ",p,", ",\"p,\n\"\"p\"\"\","),
		"spaces":          strings.NewReplacer(",", " ", "1,a\n", "1 a # SECRET\n").Replace(plain),
		"aligned":         strings.NewReplacer(",p,", "  p p  ", ",", "  ").Replace(plain),
		"a shifted row":   plain + "SECRET,OUT,SECRET,1,1,a\n",
		"a short row":     plain + "SECRET,OUT,1\n",
		"a decimal comma": strings.NewReplacer(",0,0,", "\t0,5\t0\t", ",1,9,", "\t1,250\t9\t", ",", "\t").Replace(plain),
		"units apart":     strings.NewReplacer(",x,", ",x,x_unit,", ",0,0", ",0,s,0", ",1,9", ",900,ms,9", ",2,7", ",2,s,7", ",3,3", ",3,s,3", ",4,4", ",4,s,4", ",8,1", ",8,s,1").Replace(plain),
	} {
		s := fixture.Must(scene.Open("t.txt", []byte(text), reader.Options{}))
		s.Selection.X, s.Selection.Y, s.Label = fixture.Must(s.Table.Find("x")), fixture.Must(s.Table.Find("y")), 1
		s.Filters = scene.FiltersOf(fixture.Must(scene.ParseFilter(s.Table, "team != b")))
		s.K, s.Pins = 2, scene.RowsOf(2)
		s.Apply(scene.Edit{ID: 3, Deleted: true})
		s.Apply(scene.Edit{ID: 4, To: algo.Point{X: 5, Y: 5}})
		s.Apply(scene.Edit{ID: s.NextID(), To: algo.Point{X: 20, Y: 0.5}})
		cloud, want := outline(s)
		for _, trim := range []Trim{{}, {Columns: true}, {Rows: true}, {Columns: true, Rows: true}} {
			trimmed, contents, err := trim.Apply(s, cloud, nil)
			if err != nil {
				t.Fatalf("%s, %+v: %v", name, trim, err)
			}
			link := fixture.Must(new(scene.Encoder).Link(trimmed))
			opened := fixture.Must(scene.Decode([]byte(link), scene.MaxStored))
			if _, got := outline(opened); got != want {
				t.Errorf("%s, %+v: got\n%swant\n%s", name, trim, got, want)
			}
			sent := string(opened.Table.Head()) + string(opened.Table.Text)
			if strings.Contains(sent, "SECRET") == trim.Columns || strings.Contains(sent, "OUT") == trim.Rows ||
				strings.Contains(contents.Unused(), "SECRET") == trim.Columns || (contents.UnplottedRows == 0) != trim.Rows {
				t.Errorf("%s, %+v: it tells of %s, and sends\n%s", name, trim, contents.Unused(), sent)
			}
		}
	}
}
