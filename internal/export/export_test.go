package export

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/reader"
	"github.com/paretoscope/paretoscope/internal/scene"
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

func TestExportedFrontGivesTheSameAnswer(t *testing.T) {
	same := func(s *scene.Scene) { s.K = 2 }
	first := report("n;x;y\na;1,5 €;9\nb;2,125 €;4\nc;1.007 €;1\nd;5 €;9\n", same)
	if again := report(written(first.CSV, Front), same); again.Result.Radius != first.Result.Radius || len(again.Result.Points) != 3 {
		t.Errorf("radius %v, then %v", first.Result.Radius, again.Result.Radius)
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
