package cli

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestRealShortlists(t *testing.T) {
	var cases []struct {
		File, Command string
		Flags         []string
		Want          map[string]float64
	}
	if err := json.Unmarshal(fixture.Must(os.ReadFile(fixture.Shared(t, "shortlists.json"))), &cases); err != nil || len(cases) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, c := range cases {
		args := slices.Concat([]string{c.Command, fixture.Shared(t, c.File)}, c.Flags)
		o := runJSON(t, "", args...)
		got := map[string]float64{
			"points": float64(o.Points), "excluded": float64(o.Excluded), "front": float64(o.Front), "radius": o.Radius,
			"rows": float64(len(o.Rows)), "centers": float64(len(o.Centers)), "hypervolume": o.Hypervolume, "dominated": float64(o.Dominated),
		}
		for key, want := range c.Want {
			if !fixture.Close(got[key], want) {
				t.Errorf("%v: %s is %v, want %v", args, key, got[key], want)
			}
		}
	}
}

const laptops = `model,price,hours,os,"a<b"
Aster,450,6.0,linux,1
Birch,520,8.5,Linux,2
Cedar,610,8.0,win,3
Dune,700,11.0,win,NA
Elm,820,12.5,mac,1.0
Fern,900,10.0,,2
Grove,1100,15.5,mac,3
Heath,1350,17.0,win,4
Iris,1500,NA,win,5
Juniper,1900,19.0,mac,6
Dune,700,11,"mac, old",7
`

func rowsOf(rows []row) []int {
	var numbers []int
	for _, r := range rows {
		numbers = append(numbers, r.Row)
	}
	return numbers
}

func TestFiltersKeepTheRightRows(t *testing.T) {
	for where, want := range map[string][]int{
		"price<700":                    {1, 2},
		"price <= 700":                 {1, 2, 4, 11},
		"2>1350":                       {10},
		"PRICE>=1,350":                 {8, 10},
		"os=linux":                     {1},
		"os == 'mac, old'":             {11},
		"os=":                          {6},
		"os~LINU":                      {1, 2},
		"os!=mac":                      {1, 2, 4, 11, 8},
		`os in linux,"mac, old"`:       {1, 11},
		"os not in mac,win;price<=600": {1, 2},
		"a<b=1":                        {1, 5},
		"a<b=NA":                       {4},
		"a<b<2":                        {1, 5},
		"a<b!=1;hours<12":              {2, 4, 11},
	} {
		args := []string{"front", "-", "--goal", "min,max"}
		for condition := range strings.SplitSeq(where, ";") {
			args = append(args, "--where", condition)
		}
		if o := runJSON(t, laptops, args...); !slices.Equal(rowsOf(o.Rows), want) || o.Points+o.Skipped+o.Excluded != 11 {
			t.Errorf("%s: got %+v, want the rows %v", where, o, want)
		}
	}
	if o := runJSON(t, laptops, "front", "-", "--exclude", "iris", "--exclude", "1"); o.Skipped != 0 || o.Excluded != 2 || o.Rows[0].Row != 2 {
		t.Errorf("a row that is left out is not also skipped: %+v", o)
	}
}

func TestTheShortlistInWords(t *testing.T) {
	got, _, _ := run(t, laptops, "solve", "-", "--goal", "min,max", "--log", "x", "-k", "3", "--pin", "11", "--where", "os!=linux", "--color", "os")
	want := `9 points, 6 on the front (7 rows with ties); x = price (min, log), y = hours (max); scale range, metric l2
The rows kept are those where os ≠ linux; that leaves out 1 row.
On the front, by os: mac, 3 of 3; win, 2 of 3; Linux, 1 of 1; mac, old, 1 of 1; (empty), 0 of 1.
3 centers cover all 6 front points within 0.3254. No smaller radius can, given the pin.
Every front row is within 2 of hours and a factor of 1.41 in price of a chosen one.
The pin costs nothing: the radius is the same without it.
The front's knee is at row 7 (Grove).

row  price  hours  covers  within  gains hours  costs price  model
2    520    8.5    1       0                                 Birch
11   700    11     2       0.188   2.5          ×1.346       Dune   (pinned; ties with row 4)
8    1350   17     3       0.3254  6            ×1.929       Heath
`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestToleranceIsInTheFilesUnits(t *testing.T) {
	const file = "n,a,b\np,1,80.6\nq,3,80.1\nr,9,79.6\n"
	for flags, want := range map[string]int{
		"--within 6,0.5": 1, "--within 5.999,0.5": 2, "--within 6,0.4999": 3,
		"--within 3,0.5 --log x": 1, "--within 2.999,0.5 --log x": 3, "--within 3,0.5 --log x --pin p": 2,
	} {
		if o := runJSON(t, file, strings.Fields("solve - "+flags)...); len(o.Centers) != want || o.Needed != want || !*o.Feasible {
			t.Errorf("%s: got %+v, want %d centers", flags, o, want)
		}
	}
	if o := runJSON(t, file, "solve", "-", "--within", "2,9", "-k", "1"); *o.Feasible || o.Needed != 2 || o.Uncovered != 2 {
		t.Errorf("the decision: %+v", o)
	}
}

func TestMeaninglessRequestsGetOneClearLine(t *testing.T) {
	for flags, want := range map[string]string{
		"-k 2 --where price":                  "not a column, then one of",
		"-k 2 --where cost<3":                 `no column "cost"`,
		"-k 2 --where os<3":                   `column "os" holds text`,
		"-k 2 --where price<cheap":            `"cheap" is not a number`,
		"-k 2 --where price!=cheap":           `"cheap" is not a number`,
		"-k 2 --where price<":                 "needs a value",
		"-k 2 --where os=bsd":                 "no usable row is left by os = bsd",
		"-k 2 --x-min 900 --x-max 500":        "the bounds on price cross: at least 900, but at most 500",
		"-k 2 --x model":                      `column "model" holds no numbers`,
		"-k 2 --exclude 12":                   "no row 12",
		"-k 2 --pin Oak":                      `no row has the label "Oak"`,
		"-k 2 --pin Dune":                     "rows 4 and 11",
		"-k 2 --pin Fern":                     "row 6 (Fern) cannot be pinned: it is dominated by row 4 (Dune), row 5 (Elm) and row 11 (Dune)",
		"-k 2 --pin Iris":                     "hours is NA",
		"-k 2 --pin 4 --pin 11":               "ties with row 4",
		"-k 2 --pin 1 --exclude 1":            "it is excluded",
		"-k 1 --pin 1 --pin 2":                "2 rows are pinned",
		"-k 2 --pin 1 --algorithm dp":         "takes no pins",
		"-k 2 --pin 1 --by crowding":          "k-center only",
		"-k 2 --by crowding --algorithm dp":   "not crowding distance",
		"-k 2 --by luck":                      "one of radius, hypervolume",
		"--by hypervolume":                    "-k",
		"--lambda 1 --by dominance":           "neither a tolerance nor λ",
		"--within 1,1 --lambda 1":             "only one",
		"--within 1":                          "two numbers above 0",
		"--within 1,0":                        "two numbers above 0",
		"--within 1,2,3":                      "two numbers above 0",
		"--within 1e-320,1":                   "too small",
		"--within 0.5,1 --log x":              "a factor and must be above 1",
		"--within 1,1 --metric l1":            "--metric",
		"--within 1,1 --algorithm parametric": "--algorithm",
	} {
		stdout, stderr, status := run(t, laptops, strings.Fields("solve - --goal min,max "+flags)...)
		if status == 0 || stdout != "" || !strings.Contains(stderr, want) || strings.Count(stderr, "\n") > 3 {
			t.Errorf("%s: status %d, output %q, error %q; want an error with %q", flags, status, stdout, stderr, want)
		}
	}
}

func TestADefaultGoalAgainstTheNameIsDoubted(t *testing.T) {
	const file = "latency,accuracy\n1,70\n2,80\n"
	if _, stderr, _ := run(t, file, "front", "-"); !strings.Contains(stderr, `"accuracy" higher`) || !strings.Contains(stderr, "--goal min,max") {
		t.Errorf("got %q", stderr)
	}
	if _, stderr, _ := run(t, file, "front", "-", "--goal", "min,min"); stderr != "" {
		t.Errorf("a goal that was given is doubted: %q", stderr)
	}
}

func TestASceneFileBringsItsQuestion(t *testing.T) {
	for _, c := range []struct {
		settings, flags string
		centers         int
		decides         bool
	}{
		{"k=5", "", 5, false},
		{"", "", 3, false},
		{"k=5", "-k 2", 2, false},
		{"k=5\nlambda=9", "", 1, true},
		{"k=5\nlambda=9", "--by crowding", 5, false},
		{"k=1\nwithin=0.3,9\nfewest=1", "", 2, true},
		{"k=1\nwithin=0.3,9\nfewest=1", "-k 4", 4, false},
		{"by=hypervolume", "--lambda 9", 1, true},
		{"pin=1,2", "--lambda 9 --pin 3", 3, true},
		{"k=1\nby=crowding\npin=1,2\nwithin=0.3,9\nalgorithm=dp", "", 1, false},
		{"k=1\nby=crowding\npin=1,2\nwithin=9,9\nfewest=1", "--by radius", 2, true},
		{"k=4\nkeptwithin=9,9\nkeptfewest=1", "", 4, false},
	} {
		path := filepath.Join(t.TempDir(), "a.paretoscope")
		fixture.Must(0, os.WriteFile(path, []byte("paretoscope=3\nxgoal=min\nygoal=min\n"+c.settings+"\nn=50\nexample=zdt1\n"), 0o600))
		if o := runJSON(t, "", append([]string{"solve", path}, strings.Fields(c.flags)...)...); len(o.Centers) != c.centers || (o.Feasible != nil) != c.decides {
			t.Errorf("%q with %q: got %+v", c.settings, c.flags, o)
		}
	}
}

func TestOtherColumnsDropASceneFilesEdits(t *testing.T) {
	s := fixture.Must(scene.Open("t", []byte("a,b,c\n5,9,7\n8,1,2\n"), reader.Options{}))
	s.Apply(scene.Edit{ID: 0, To: algo.Point{X: 4, Y: 44}})
	var saved strings.Builder
	fixture.Must(0, s.WriteFile(&saved))
	if o := runJSON(t, saved.String(), "solve", "-"); o.Centers[0].Y != 44 {
		t.Errorf("on its own columns: %+v", o)
	}
	if stdout, stderr, _ := run(t, saved.String(), "front", "-", "--y", "c"); strings.Contains(stdout, "44") || !strings.Contains(stderr, "edits are dropped") {
		t.Errorf("got %q and %q", stdout, stderr)
	}
}
