package cli

import (
	"encoding/csv"
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/teach/homework"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/student"
)

type markResult struct {
	File, Task, Flag, Message string
	Verdict                   program.Verdict
	Points                    [][2]float64
	Line                      int
}

// markFiles marks files in the order of their names.
func markFiles(t *testing.T, files map[string]string, flags ...string) string {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.WriteFile(name, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	stdout, stderr, status := run(t, "", slices.Concat([]string{"mark"}, slices.Sorted(maps.Keys(files)), flags)...)
	if status != 0 {
		t.Fatal(stderr)
	}
	return stdout
}

func markJSON(t *testing.T, files map[string]string, flags ...string) []markResult {
	t.Helper()
	var o struct{ Results []markResult }
	if err := json.Unmarshal([]byte(markFiles(t, files, append(flags, "--format", "json")...)), &o); err != nil {
		t.Fatal(err)
	}
	return o.Results
}

func TestMarkGivesAClassItsDue(t *testing.T) {
	files, due := student.Class(fixture.Must(homework.ParseSet("7-mark-front,greedy,witnesses,matrix,hop,farthest-first,front,decide,solve,farthest")), 3)
	got := map[string][]program.Verdict{}
	for _, r := range markJSON(t, files) {
		got[r.File] = append(got[r.File], r.Verdict)
	}
	if !maps.EqualFunc(got, due, slices.Equal) {
		t.Errorf("got %v, want %v", got, due)
	}
}

func TestMarkTakesEachFunctionThatAProgramDefines(t *testing.T) {
	var got []string
	for _, r := range markJSON(t, map[string]string{
		"a": student.Source("front", program.Wrong) + student.Source("solve", program.Right),
		"b": "def farthest(front, k):\n    return front[0] ** 2\n",
		"c": "def front(points):\n    while True: points += points\n",
		"d": "\x00\xff",
		"e": "paretoscope-hand-in=1\nhomework=1-front\nname=A\nfront=\n|def fr",
	}, "missing", ".") {
		got = append(got, strings.Join([]string{r.File, r.Task, string(r.Verdict), strings.Repeat("p", len(r.Points)), strings.Repeat("l", r.Line)}, " "))
	}
	want := []string{"a front wrong pp ", "a decide right  ", "a solve right  ", "b farthest error  ll", "c front error p ll", "d  error  ", "e  error  ", "missing  error  ", ".  error  "}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func handIn(set, name string) string {
	h := homework.New(fixture.Must(homework.ParseSet(set)), name)
	h.Answers["greedy"] = h.Set.Exercise(name, "greedy").Solution()
	return h.String()
}

func TestMarkFlagsAnotherSetAndRecomputes(t *testing.T) {
	files := map[string]string{
		"a": handIn("2-greedy", "Ada"), "b": handIn("1-greedy", "Bo"),
		"c": strings.Replace(handIn("1-greedy", "Bo"), "name=Bo", "name=Cy", 1),
	}
	r := markJSON(t, files)
	if !strings.Contains(r[0].Flag, "another set") || r[1].Flag != "" || r[1].Verdict != program.Right || r[2].Verdict != program.Wrong {
		t.Errorf("%+v", r)
	}
	r = markJSON(t, files, "--homework", "http://127.0.0.1/#paretoscope=3&mode=practice&homework=2-greedy&example=none")
	if r[0].Flag != "" || !strings.Contains(r[1].Flag, "another set") {
		t.Errorf("%+v", r)
	}
	files["d"] = handIn("1-greedy", " bo")
	if table := markFiles(t, files); strings.Count(table, "2 files have this name") != 2 || !strings.Contains(table, "c, greedy: Point") {
		t.Error(table)
	}
}

func TestMarkKeepsNamesTextInTheCSV(t *testing.T) {
	for name, want := range map[string]string{
		"=1+1": "'=1+1", "@x": "'@x", "-5": "'-5", "007": "'007", "3-4": "'3-4", "1e5": "'1e5", "1234567890123456": "'1234567890123456",
		"20261234": "20261234", `O'Neil, "Jo"`: `O'Neil, "Jo"`, "Žiga": "Žiga", "E": "E",
	} {
		text := markFiles(t, map[string]string{"=file": handIn("1-greedy", name)}, "--format", "csv")
		rows := fixture.Must(csv.NewReader(strings.NewReader(text)).ReadAll())
		if !slices.Equal(rows[1], []string{want, "'=file", "right", "1", "1", ""}) {
			t.Errorf("%s: %q", name, rows)
		}
	}
}

// The fixture is of format 1, and is never edited.
func TestMarkReadsTheFirstFormat(t *testing.T) {
	text := string(fixture.Must(os.ReadFile(filepath.Join("..", "teach", "homework", "testdata", "version1.hand-in.txt"))))
	results := markJSON(t, map[string]string{"unix": text, "windows": "\ufeff" + strings.ReplaceAll(text, "\n", "\r\n")})
	if len(results) != 20 || slices.ContainsFunc(results, func(r markResult) bool { return r.Verdict != program.Right }) {
		t.Errorf("%+v", results)
	}
}
