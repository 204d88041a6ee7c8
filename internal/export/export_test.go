package export

import (
	"encoding/json"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/fixture"
	"github.com/paretoscope/paretoscope/internal/reader"
	"github.com/paretoscope/paretoscope/internal/scene"
)

func report(text string, change func(*scene.Scene)) Report {
	s := fixture.Must(scene.Open("t", []byte(text), reader.Options{}))
	change(&s)
	return Report{s, fixture.Must(new(answer.Model).Of(s))}
}

func TestAllRowsKeepTheirColumnsAndStayText(t *testing.T) {
	r := report("=name;x;y;row\n@a;-1,5;9;0,25\n-b;2,5;4;-5%\n+c;1.007;1;\ntwin;2,5;4;1\nworse;3;8;1\nhole;;2;1\nfar;1;99;1\n", func(s *scene.Scene) {
		s.K, s.Axes[1].Max = 2, scene.Some(50)
		s.Apply(scene.Edit{ID: 7, To: algo.Point{X: 2000, Y: 2}})
	})
	want := `'=name,x,y,row,row_,status,cluster
'@a,-1.5,9,"0,25",1,front,1
'-b,2.5,4,-5%,2,center,1
'+c,1007,1,,3,center,2
twin,2.5,4,1,4,front,1
worse,3,8,1,5,dominated,
hole,,2,1,6,skipped,
far,1,99,1,7,excluded,
,2000,2,,8,dominated,
`
	if got := string(r.CSV(All)); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestExportedFrontGivesTheSameAnswer(t *testing.T) {
	same := func(s *scene.Scene) { s.K = 2 }
	first := report("n;x;y\na;1,5 €;9\nb;2,125 €;4\nc;1.007 €;1\nd;5 €;9\n", same)
	if again := report(string(first.CSV(Front)), same); again.Result.Radius != first.Result.Radius || len(again.Result.Points) != 3 {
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
	if err := json.Unmarshal(r.JSON(All), &got); err != nil || got.Centers[0].Label != label || *got.Centers[0].X != 1e-9 || got.Rows[1].X != nil || got.Rows[1].Status != "skipped" {
		t.Errorf("got %+v, %v", got, err)
	}
}
