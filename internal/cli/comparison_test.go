package cli

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

type groupFront struct {
	Name                 string
	Front                int
	Hypervolume, Epsilon float64
}

type compared struct {
	Fronts   []groupFront
	Baseline struct {
		Row         int
		DominatedBy int `json:"dominated_by"`
		BestX       int `json:"best_x"`
		BestY       int `json:"best_y"`
	}
	AlsoFrontRows int `json:"also_front_rows"`
}

func runCompared(t *testing.T, stdin string, args ...string) (c compared) {
	t.Helper()
	stdout, stderr, status := run(t, stdin, slices.Concat(args, []string{"--format", "json"})...)
	if err := json.Unmarshal([]byte(stdout), &c); err != nil || status != 0 {
		t.Fatalf("%v: status %d, %v, %s", args, status, err, stderr)
	}
	return c
}

func (c compared) matches(want compared) bool {
	byName := func(a, b groupFront) int { return strings.Compare(a.Name, b.Name) }
	slices.SortFunc(c.Fronts, byName)
	slices.SortFunc(want.Fronts, byName)
	return c.Baseline == want.Baseline && c.AlsoFrontRows == want.AlsoFrontRows && slices.EqualFunc(c.Fronts, want.Fronts, func(a, b groupFront) bool {
		return a.Name == b.Name && a.Front == b.Front && fixture.Close(a.Hypervolume, b.Hypervolume) && fixture.Close(a.Epsilon, b.Epsilon)
	})
}

func TestRealComparisons(t *testing.T) {
	var cases []struct {
		File  string
		Flags []string
		Want  compared
	}
	if err := json.Unmarshal(fixture.Must(os.ReadFile(fixture.Shared(t, "fronts.json"))), &cases); err != nil || len(cases) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, c := range cases {
		for _, command := range [][]string{{"front"}, {"solve", "-k", "2"}} {
			args := slices.Concat(command, []string{fixture.Shared(t, c.File)}, c.Flags)
			got := runCompared(t, "", args...)
			if got.matches(c.Want) {
				continue
			}
			// The listed counts of timm's rows in play are those of a table without its five rows whose
			// param_count has a thousands comma. Two of these, rows 5 and 11, are dominated by no row.
			if strings.HasPrefix(c.File, "timm") && got.AlsoFrontRows == c.Want.AlsoFrontRows+2 &&
				runCompared(t, "", append(args, "--where", "param_count<1000")...).matches(c.Want) {
				t.Logf("%v: %d rows are in play; the listed %d leave out rows 5 and 11", c.Flags, got.AlsoFrontRows, c.Want.AlsoFrontRows)
				continue
			}
			t.Errorf("%v: got %+v, want %+v", args, got, c.Want)
		}
	}
}

const rivals = `name,cost,score,maker,mass
a,1,2,north,5
b,2,5,south,5
c,2,5,north,4
d,4,8,north,9
e,4,4,south,1
f,6,9,south,NA
g,5,3,north,7
h,NA,1,south,1
`

var rivalFlags = []string{"-", "--goal", "min,max", "--per", "maker", "--baseline", "g", "--also-min", "mass"}

func TestComparisonsInEveryFormat(t *testing.T) {
	for command, wanted := range map[string][]string{
		"solve -k 2": {
			"The baseline, row 7 (g), is dominated by 4 rows. Row 4 (d) has 5 more score at no more cost. Row 2 (b) has 3 less cost at no less score.",
			"Once mass (min) counts too, 5 rows are in play: 4 on this front, and 1 more that the shortlist does not cover. 1 front row loses to a row with the same x and y.",
			"north  4     3          3                98.0%        0.143  1 to 4", "2 and 6", "cost vs baseline", "−3 ", "+2 ",
			answer.AboutHypervolume, answer.AboutEpsilon, "best cases", "5 rows share the front's 4 points",
		},
		"solve -k 2 --log x":        {"a factor of 2.5 less cost", "÷2.5"},
		"solve -k 2 --format json":  {`"leads": [[2, 2], [6, 6]]`, `"against_baseline": [-3, 2]`, `"also": [{"column": "mass", "goal": "min"}]`},
		"solve -k 2 --format latex": {"score vs baseline", "dominated by 4 rows"},
		"solve -k 2 --baseline 3":   {"The baseline, row 3 (c), is on the front"},
		"front":                     {"e     (also in play)", "b     (not in play)"},
		"front --format csv":        {"row,baseline,also_front\n", "b,2,5,south,5,2,false,false\n", "e,4,4,south,1,5,false,true\n"},
		"front --format json":       {`"label": "e", "also_front": true, "status": "also"`},
		"front --format markdown":   {"also in play", "| mass"},
	} {
		name, flags, _ := strings.Cut(command, " ")
		got, stderr, _ := run(t, rivals, slices.Concat([]string{name}, rivalFlags, strings.Fields(flags))...)
		for _, want := range wanted {
			if !strings.Contains(got, want) {
				t.Errorf("%s: no %q in\n%s%s", command, want, got, stderr)
			}
		}
	}
}

func TestBadComparisonsAreRefused(t *testing.T) {
	var large strings.Builder
	large.WriteString("cost,score,u,v\n")
	for i := range answer.MaxAlsoRows + 1 {
		fmt.Fprintf(&large, "%d,%d,%d,%d\n", i%97, i%89, i*7%10_007, i%5)
	}
	for _, c := range [][3]string{
		{rivals, "--per nobody", `--per: there is no column "nobody"`},
		{rivals, "--baseline 9", "--baseline: there is no row 9"},
		{rivals, "--baseline z", `no row has the label "z"`},
		{rivals, "--baseline h", "row 8 (h) cannot be the baseline: cost is NA"},
		{rivals, "--baseline a --where maker=south", "row 1 (a) cannot be the baseline: it is excluded"},
		{rivals, "--also-max weight", `--also-max: there is no column "weight"`},
		{rivals, "--also-min maker", `column "maker" holds no numbers`},
		{rivals, "--also-min cost", `column "cost" is an axis`},
		{rivals, "--also-min mass --also-max mass", "both minimised and maximised"},
		{large.String(), "--per u", "at most 1,000 groups"},
		{large.String(), "--also-min u --also-max v", "2 further objectives take at most 20,000 rows, and there are 20,001"},
	} {
		if stdout, stderr, status := run(t, c[0], append([]string{"front", "-"}, strings.Fields(c[1])...)...); status == 0 || stdout != "" || !strings.Contains(stderr, c[2]) {
			t.Errorf("%s: status %d, and %q lacks %q", c[1], status, stderr, c[2])
		}
	}
	if got := runCompared(t, large.String(), "front", "-", "--also-min", "u"); got.AlsoFrontRows == 0 {
		t.Error("one further objective must take any number of rows")
	}
}

func TestASceneFileKeepsItsComparisonsWhenTrimmed(t *testing.T) {
	s := fixture.Must(scene.Open("rivals.csv", []byte(strings.ReplaceAll(rivals, "a,1,2,north", "a,1,2,secret")), reader.Options{}))
	s.Axes[1].Maximize, s.Label, s.Omitted = true, -1, scene.RowsOf(0)
	s.Color, s.Per, s.Baseline, s.Also = 3, true, 6, scene.ObjectivesOf(scene.Objective{Column: 4})
	s.Emphasis = s.Emphasis.With("secret", scene.Hidden).With("south", scene.Singled)
	trimmed := fixture.Must(fixture.Must(s.OnlyRows([]int{1, 2, 3, 4, 5, 6}, nil)).OnlyUsedColumns(nil))
	var file strings.Builder
	path := filepath.Join(t.TempDir(), "rivals.paretoscope")
	if trimmed.WriteFile(&file) != nil || os.WriteFile(path, []byte(file.String()), 0o600) != nil {
		t.Fatal("cannot write the scene")
	}
	if text := file.String(); strings.Contains(text, "secret") || !strings.Contains(text, "singlegroup=south") {
		t.Errorf("only the groups that are left may be named:\n%s", text)
	}
	if got := runCompared(t, "", "front", path); len(got.Fronts) != 2 || got.Baseline.Row != 6 || got.Baseline.DominatedBy != 4 || got.AlsoFrontRows != 4 {
		t.Errorf("got %+v", got)
	}
	if got := runCompared(t, "", "front", path, "--per", "none", "--baseline", "none", "--also-min", "none"); !got.matches(compared{}) {
		t.Errorf("none leaves %+v", got)
	}
	if s.WithoutRows().Baseline != -1 {
		t.Error("the baseline outlasts its table")
	}
}
