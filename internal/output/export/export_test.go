package export

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/answertest"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func report(text string, change func(*scene.Scene)) Report {
	s := fixture.Must(scene.Open("t", []byte(text), reader.Options{}))
	change(&s)
	return Report{Scene: s, Result: answertest.Of(s)}
}

func written(format func(io.Writer, Set) error, set Set) string {
	var text strings.Builder
	fixture.Must(0, format(&text, set))
	return text.String()
}

func TestAllRowsKeepTheirColumnsAndStayText(t *testing.T) {
	r := report("=name;x;y;row\n@a;-1,5;9;0,25\n-b;2,5;4;-5%\n+c;1.007;1;\ntwin;2,5;4;1\nworse;3;8;1\nhole;;2;1\nfar;1;99;1\n", func(s *scene.Scene) {
		s.K, s.Axes[1].Max = 2, scene.Some(50)
		s.Apply(scene.Edit{ID: 7, To: algo.Point{X: 2000, Y: 2}})
	})
	want := `'=name,x,y,row,row_,status,cluster,edited
'@a,-1.5,9,"0,25",1,front,1,
'-b,2.5,4,-5%,2,center,1,
'+c,1007,1,,3,center,2,
twin,2.5,4,1,4,front,1,
worse,3,8,1,5,dominated,,
hole,,2,1,6,skipped,,
far,1,99,1,7,excluded,,
,2000,2,,8,dominated,,added
`
	if got := written(r.CSV, All); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestEditedRowsAreMarkedInEveryExport(t *testing.T) {
	const file = "n,x,y\na,1,9\nb,5,5\nc,9,1\n"
	edited := report(file, func(s *scene.Scene) {
		s.K = 4
		s.Apply(scene.Edit{ID: 1, To: algo.Point{X: 4, Y: 4}})
		s.Apply(scene.Edit{ID: 3, To: algo.Point{X: 20, Y: 0}})
	})
	plain := report(file, func(s *scene.Scene) { s.Apply(scene.Edit{ID: 1, Deleted: true}) })
	for _, set := range []Set{Centers, Front, All} {
		for _, format := range []func(Report, io.Writer, Set) error{Report.CSV, Report.JSON, Report.Text} {
			var marked, unmarked strings.Builder
			fixture.Must(0, errors.Join(format(edited, &marked, set), format(plain, &unmarked, set)))
			if !strings.Contains(marked.String(), "moved") || !strings.Contains(marked.String(), "added") || strings.Contains(unmarked.String(), "edited") {
				t.Errorf("%s: got\n%s\nand\n%s", set, &marked, &unmarked)
			}
			for line := range strings.Lines(marked.String()) {
				if strings.Contains(line, "added") != strings.Contains(line, "20") {
					t.Errorf("%s: the mark is on the wrong row: %s", set, line)
				}
			}
		}
	}
}

const line = "n,x,y\na,0,6\nb,1,5\nc,2,4\nd,3,3\ne,4,2\nf,5,1\ng,6,0\nh,6,0\n"

func TestJSONOfAFailedDecisionWithAPin(t *testing.T) {
	r := report(line, func(s *scene.Scene) {
		s.Range, s.Metric, s.K, s.Lambda, s.Pins = false, algo.LInf, 2, scene.Some(1), scene.RowsOf(0)
		s.Filters = scene.FiltersOf(scene.Where(0, scene.NoneOf, "y", "z"))
	})
	want := `{
  "points": 8,
  "skipped": 0,
  "excluded": 0,
  "front": 7,
  "front_rows": 8,
  "columns": ["x", "y"],
  "units": ["", ""],
  "goal": ["min", "min"],
  "log": [false, false],
  "where": [{"column": "n", "op": "!=", "values": ["y", "z"]}],
  "scale": "none",
  "metric": "linf",
  "algorithm": "auto",
  "k": 2,
  "lambda": 1,
  "pins": [1],
  "optimum": 2,
  "unpinned": 2,
  "feasible": false,
  "needed": 3,
  "uncovered": 2,
  "radius": 2,
  "margins": [2, 2],
  "guarantee": "Every front row is within 2 of x and 2 of y of a chosen one.",
  "centers": [
    {"row": 1, "x": 0, "y": 6, "label": "a", "pinned": true, "cluster": 1, "size": 2, "radius": 1},
    {"row": 6, "x": 5, "y": 1, "label": "f", "cluster": 2, "size": 3, "radius": 1, "gain": 5, "cost": 5}
  ]
}
`
	if got := written(r.JSON, Centers); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestAllRowsSayWhichWereLeftOut(t *testing.T) {
	r := report("n,x,y\na,1,1\nb,2,5\nc,3,3\nd,4,4\n", func(s *scene.Scene) {
		s.Omitted, s.Filters = scene.RowsOf(0), scene.FiltersOf(scene.Where(2, scene.Under, "5"))
	})
	want := "n,x,y,row,status,cluster\na,1,1,1,excluded,\nb,2,5,2,excluded,\nc,3,3,3,center,1\nd,4,4,4,dominated,\n"
	if got := written(r.CSV, All); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestCSVOfCentersAndRadii(t *testing.T) {
	r := report(line, func(s *scene.Scene) { s.Range, s.Metric, s.K, s.Pins = false, algo.LInf, 3, scene.RowsOf(0, 7) })
	want := "n,x,y,row,cluster,cluster_size,cluster_radius,pinned\na,0,6,1,1,2,1,true\nd,3,3,4,2,3,1,false\nh,6,0,8,3,2,1,true\n"
	if got := written(r.CSV, Centers); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	radii := fixture.Must(new(answer.Model).Radii(r.Result.Space, r.Scene.Question, false, nil))
	if got := string(CurveCSV(radii)); got != "k,radius\n2,3\n3,1\n4,1\n5,1\n6,1\n7,0\n" {
		t.Errorf("got %q", got)
	}
}

func TestExportedFrontGivesTheSameAnswer(t *testing.T) {
	same := func(s *scene.Scene) { s.K = 2 }
	first := report("n;x;y\na;1,5 €;9\nb;2,125 €;4\nc;1.007 €;1\nd;5 €;9\n", same)
	if again := report(written(first.CSV, Front), same); again.Result.Radius != first.Result.Radius || len(again.Result.Points) != 3 {
		t.Errorf("radius %v, then %v", first.Result.Radius, again.Result.Radius)
	}
}

func TestAUnitInAnotherColumnIsNotAppliedTwice(t *testing.T) {
	both := func(s *scene.Scene) { s.Selection.X, s.Selection.Y = 1, 2 }
	first := report("name,real_time,bytes,time_unit\na,820,9,ns\nb,0.4,1,s\nc,3,5,ms\n", both)
	if again := report(written(first.CSV, All), both); !slices.Equal(again.Result.Points, first.Result.Points) {
		t.Errorf("%v came back as %v", first.Result.Points, again.Result.Points)
	}
}

func TestJSONHoldsAnyLabel(t *testing.T) {
	const label = "a\"\\\x01</script>\u2028😀"
	r := report("n,x,y\n\"a\"\"\\\x01</script>\u2028😀\",1e-9,1e30\nb,NA,1\n", func(*scene.Scene) {})
	var got struct {
		Centers, Rows []struct {
			Label, Status string
			X             *float64
		}
	}
	if err := json.Unmarshal([]byte(written(r.JSON, All)), &got); err != nil || got.Centers[0].Label != label || *got.Centers[0].X != 1e-9 || got.Rows[1].X != nil || got.Rows[1].Status != "skipped" {
		t.Errorf("got %+v, %v", got, err)
	}
}

// A disk takes writes until it is full.
type disk struct {
	strings.Builder
	room, largest, refused int
}

var errFull = errors.New("full")

func (d *disk) Write(p []byte) (int, error) {
	if d.largest = max(d.largest, len(p)); d.Len()+len(p) > d.room {
		d.refused++
		return 0, errFull
	}
	return d.Builder.Write(p)
}

func TestLargeFilesAreWrittenInPieces(t *testing.T) {
	const rows = 50_000
	var table strings.Builder
	for i := range rows {
		fmt.Fprintln(&table, i*7919%10_007, i*104_729%10_009)
	}
	r := report(table.String(), func(*scene.Scene) {})
	for name, c := range map[string]struct {
		write func(io.Writer) error
		whole func(string) bool
	}{
		"CSV":  {func(w io.Writer) error { return r.CSV(w, All) }, func(s string) bool { return strings.Count(s, "\n") == rows+1 }},
		"JSON": {func(w io.Writer) error { return r.JSON(w, All) }, func(s string) bool { return json.Valid([]byte(s)) && strings.Count(s, "status") == rows }},
		"scene": {r.Scene.WriteFile, func(s string) bool {
			return fixture.Must(scene.Open("", []byte(s), reader.Options{})).Table.Len() == rows
		}},
	} {
		roomy, small := disk{room: 1 << 30}, disk{room: 100_000}
		if err := c.write(&roomy); err != nil || roomy.largest > 2*pieceSize || !c.whole(roomy.String()) {
			t.Errorf("%s: %d bytes, of which %d at once; %v", name, roomy.Len(), roomy.largest, err)
		}
		if err := c.write(&small); !errors.Is(err, errFull) || small.refused != 1 {
			t.Errorf("%s: %v, after %d refused writes", name, err, small.refused)
		}
	}
}
