package cli

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func run(t *testing.T, stdin string, args ...string) (stdout, stderr string, status int) {
	t.Helper()
	var out, errs bytes.Buffer
	status = Main(t.Context(), Env{In: strings.NewReader(stdin), Out: &out, Err: &errs}, args)
	return out.String(), errs.String(), status
}

type row struct {
	Row   int
	X, Y  float64
	Label string
}

type output struct {
	Points, Skipped, Excluded, Front, Needed, Uncovered, Dominated int
	Radius, Optimum, Hypervolume                                   float64
	Feasible                                                       *bool
	Centers, Rows                                                  []row
}

func runJSON(t *testing.T, stdin string, args ...string) (o output) {
	t.Helper()
	stdout, stderr, status := run(t, stdin, append(args, "--format", "json")...)
	if err := json.Unmarshal([]byte(stdout), &o); err != nil || status != 0 {
		t.Fatalf("%v: status %d, %v, %s", args, status, err, stderr)
	}
	return o
}

func checkCases(t *testing.T, cases []fixture.Case) {
	for _, c := range cases {
		for k, want := range c.Radius {
			algorithms := []string{"auto", "matrix", "parametric", "dp", "gonzalez", "approx"}
			if k == "1" {
				algorithms = append(algorithms, "linear")
			}
			for _, algorithm := range algorithms {
				args := slices.Concat([]string{"solve", c.File, "-k", k, "--algorithm", algorithm}, c.Flags)
				o := runJSON(t, "", args...)
				if o.Points != c.Points || o.Skipped != c.Skipped || o.Front != c.Front || !fixture.Close(o.Optimum, want) {
					t.Errorf("%v: got %+v, want %+v", args, o, c)
				}
				if factor, ok := map[string]float64{"gonzalez": 2, "approx": 1.1}[algorithm]; ok {
					if o.Radius < o.Optimum || o.Radius > factor*want*(1+1e-9) {
						t.Errorf("%v: radius %v for an optimum of %v", args, o.Radius, want)
					}
				} else if !fixture.Close(o.Radius, want) || len(o.Centers) != min(fixture.Must(strconv.Atoi(k)), c.Front) {
					t.Errorf("%v: %d centers of radius %v, want %v", args, len(o.Centers), o.Radius, want)
				}
			}
		}
	}
}

func TestAwkwardFiles(t *testing.T) { checkCases(t, fixture.Cases(t, "testdata")) }

func TestRealFiles(t *testing.T) { checkCases(t, fixture.RealData(t)) }

func TestSkippedRowsKeepNumbersAndAreListed(t *testing.T) {
	if got := runJSON(t, "", "solve", "testdata/holes.csv", "-k", "1").Centers; !slices.Equal(got, []row{{5, 2, 4, "e"}}) {
		t.Errorf("got %v", got)
	}
	stdout, stderr, _ := run(t, "", "solve", "testdata/holes.csv", "-k", "1", "--log", "x")
	if !strings.Contains(stderr, "row 4: cost is #DIV/0!") || strings.Contains(stdout, "skipped") {
		t.Errorf("warnings belong on standard error; got %q and %q", stderr, stdout)
	}
	if !strings.Contains(stdout, "x = cost (min, log), y = loss (min); scale range, metric l2") {
		t.Errorf("the settings in force are not shown: %q", stdout)
	}
}

const steps = "name,a,b\np,0,4\nq,1,3\nr,2,2\ns,3,1\nt,4,0\nu,9,9\n"

func TestTheThreeQuestions(t *testing.T) {
	ask := func(args ...string) output {
		return runJSON(t, steps, append([]string{"solve", "-", "--scale", "none", "--metric", "linf"}, args...)...)
	}
	if o := ask("-k", "1"); o.Feasible != nil || o.Radius != 2 || o.Centers[0].Label != "r" {
		t.Errorf("the optimum: %+v", o)
	}
	if o := ask("--lambda", "1.5"); len(o.Centers) != 2 || o.Radius != 1 {
		t.Errorf("the fewest: %+v", o)
	}
	if o := ask("--lambda", "2", "-k", "1"); !*o.Feasible {
		t.Errorf("a decision at the optimum: %+v", o)
	}
	if o := ask("--lambda", "1.999", "-k", "1"); *o.Feasible || o.Needed != 2 || o.Radius != 3 {
		t.Errorf("a decision under the optimum: %+v", o)
	}
}

func TestFrontColumnsAndBounds(t *testing.T) {
	o := runJSON(t, steps, "front", "-", "--x", "B", "--x-max", "3", "--label", "none")
	if want := []row{{5, 0, 4, ""}, {4, 1, 3, ""}, {3, 2, 2, ""}, {2, 3, 1, ""}}; !slices.Equal(o.Rows, want) || o.Excluded != 2 {
		t.Errorf("got %+v", o)
	}
	if got, _, _ := run(t, steps, "front", "-", "--goal", "max,max", "--format", "csv"); got != "name,a,b,row\nu,9,9,6\n" {
		t.Errorf("got %q", got)
	}
}

func TestSceneFilesAreSolved(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.paretoscope")
	if err := os.WriteFile(path, []byte("paretoscope=1\nlambda=1\nn=50\nexample=zdt1\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	if o := runJSON(t, "", "solve", path, "-k", "4"); o.Front != 50 || len(o.Centers) != 4 || o.Feasible != nil {
		t.Errorf("got %+v", o)
	}
}

func TestErrorsNameTheirCause(t *testing.T) {
	for args, want := range map[string]string{
		"solve -":                           "-k",
		"solve -k 2":                        "one argument",
		"solve - -k 0":                      "k must be a whole number from 1",
		"solve - --lambda -1":               "lambda must be at least 0",
		"solve - --lambda nan":              "finite",
		"solve - -k 2 --algorithm linear":   "one center only",
		"solve - -k 2 --algorithm best":     "one of auto, matrix",
		"solve - -k 2 --epsilon 0":          "above 0",
		"solve - -k 2 --x price":            `no column "price"; the columns are "name", "a", "b"`,
		"solve - -k 2 --x name":             `column "name" holds no numbers`,
		"solve - -k 2 --goal min":           "--goal",
		"solve - -k 2 --log z":              "--log",
		"solve - -k 2 --metric l3":          "l2, l1, linf",
		"solve - -k 2 --format xml":         "--format",
		"solve - -k 2 --separator colon":    "--separator",
		"front testdata/no-such-file.csv":   "no such file",
		"front testdata":                    "directory",
		"slove":                             "solve",
		"serve --addr 127.0.0.1:not-a-port": "--addr",
	} {
		if stdout, stderr, status := run(t, steps, strings.Fields(args)...); status == 0 || stdout != "" || !strings.Contains(stderr, want) {
			t.Errorf("%s: status %d, output %q, error %q; want an error with %q", args, status, stdout, stderr, want)
		}
	}
}

func TestAmbiguityNamesTheFlagThatSettlesIt(t *testing.T) {
	const file = "a\tb\n1,250\t2\n3\t1\n"
	if _, stderr, status := run(t, file, "front", "-"); status == 0 || !strings.Contains(stderr, `"1,250" in row 1`) || !strings.Contains(stderr, "--decimal") {
		t.Errorf("status %d, %q", status, stderr)
	}
	for decimal, want := range map[string]int{"comma": 2, "point": 1} {
		if o := runJSON(t, file, "front", "-", "--decimal", decimal); o.Front != want {
			t.Errorf("with a decimal %s: %+v", decimal, o)
		}
	}
}

func TestLabelsCannotDriveTheTerminal(t *testing.T) {
	stdout, stderr, _ := run(t, "n,a,b\n\x1b[2Jp,1,2\nq,\x1b[2J,1\nr,2,1\n", "front", "-")
	if strings.Contains(stdout+stderr, "\x1b") || !strings.Contains(stdout, "[2Jp") {
		t.Errorf("got %q and %q", stdout, stderr)
	}
}
