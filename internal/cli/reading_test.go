package cli

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

const published = "testdata/published/"

func TestPublishedTables(t *testing.T) {
	var messages []struct {
		Warns     string
		MayRefuse string `json:"may_refuse"`
	}
	fixture.Must(0, json.Unmarshal(fixture.Must(os.ReadFile(published+"expected.json")), &messages))
	for i, c := range fixture.Cases(t, published) {
		args := slices.Concat([]string{"solve", c.File, "-k", "2"}, c.Flags)
		_, stderr, status := run(t, "", args...)
		if want := messages[i].Warns + messages[i].MayRefuse; !strings.Contains(strings.ToLower(stderr), want) {
			t.Errorf("%s: got %q, want a message with %q", c.File, stderr, want)
		}
		if status != 0 && messages[i].MayRefuse != "" {
			continue
		}
		if o := runJSON(t, "", args...); o.Points != c.Points || o.Skipped != c.Skipped || o.Front != c.Front || !fixture.Close(o.Radius, c.Radius["2"]) {
			t.Errorf("got %+v, want %+v", o, c)
		}
	}
}

func TestEncodingFlag(t *testing.T) {
	if got := runJSON(t, "", "front", published+"sjis.json", "--encoding", "shift_jis").Rows[0].Label; got != "甲" {
		t.Errorf("got the label %q", got)
	}
	if _, stderr, _ := run(t, "", "front", "absent.csv", "--encoding", "klingon"); !strings.Contains(stderr, `--encoding: there is no encoding "klingon"`) {
		t.Errorf("got %q", stderr)
	}
}

func TestAWarningsFilterRemovesItsCause(t *testing.T) {
	for file, filter := range map[string]string{"pruned.csv": "state != PRUNED", "filtered.xlsx": "hidden_row != yes"} {
		if _, stderr, _ := run(t, "", "front", published+file); !strings.Contains(stderr, "--where '"+filter+"'") {
			t.Errorf("%s: got %q", file, stderr)
		}
		if _, stderr, status := run(t, "", "front", published+file, "--where", filter); status != 0 || strings.Contains(stderr, "on the front") {
			t.Errorf("%s, filtered: got %q", file, stderr)
		}
	}
}

// The scene was written by version 1, which skipped the rows in bold and in
// seconds. It moves one point and deletes another.
func TestAVersion1SceneKeepsItsAnswer(t *testing.T) {
	o := runJSON(t, "", "front", "testdata/v1-skipped.paretoscope")
	if want := []row{{2, 20, 8, "b"}, {4, 35, 5, "d"}, {6, 60, 2, "f"}}; !slices.Equal(o.Rows, want) || o.Skipped != 2 {
		t.Errorf("got %+v", o)
	}
}

func TestALargeFileIsReadWhole(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	const rows = 400_000
	var file strings.Builder
	for i := range rows {
		fmt.Fprintf(&file, "\nrun%d,%d,%d", i, 2*rows-i, 3*rows-i)
	}
	path := filepath.Join(t.TempDir(), "large.csv")
	fixture.Must(0, os.WriteFile(path, []byte("name,a,b"+file.String()), 0o600))
	if o := runJSON(t, "", "front", path); o.Points != rows || !slices.Equal(o.Rows, []row{{rows, rows + 1, 2*rows + 1, "run399999"}}) {
		t.Errorf("got %+v", o)
	}
}

func TestColumns(t *testing.T) {
	const file = "id;name;took;loss\n4;a;1m30s;1,250\n9;;500 ms;NA\n5;c;oops;0,5\n"
	const want = `3 rows, 4 columns

number  name  kind    unit  min  max   missing  default
1       id    id            4    9     0
2       name  text                     1        label
3       took  number  s     0.5  90    1        x
4       loss  number        0.5  1.25  1        y

took, row 1: "1m30s" is read as 90 s
loss, row 1: "1,250" is read as 1.25
`
	if stdout, stderr, _ := run(t, file, "columns", "-"); stdout != want || !strings.Contains(stderr, "seconds") {
		t.Errorf("got\n%s%s", stdout, stderr)
	}
	stdout, _, _ := run(t, file, "columns", "-", "--format", "json", "--decimal", "point")
	var list struct{ Columns []map[string]any }
	fixture.Must(0, json.Unmarshal([]byte(stdout), &list))
	if got := fmt.Sprint(list.Columns[1], list.Columns[3]["max"], list.Columns[2]["example"]); got != "map[default:label kind:text max:<nil> min:<nil> missing:1 name:name number:2 unit:] 1250 map[cell:1m30s row:1 value:90]" {
		t.Errorf("got %s", got)
	}
	if stdout, stderr, _ := run(t, "name,x\na,1\nb,2\n", "columns", "-"); !strings.HasPrefix(stdout, "2 rows, 2 columns") {
		t.Errorf("a table with nothing to plot: got %q, %q", stdout, stderr)
	}
}

func TestVersion(t *testing.T) {
	if stdout, _, status := run(t, "", "--version"); status != 0 || stdout != "paretoscope version "+version()+"\n" || !strings.ContainsAny(stdout, "0123456789") {
		t.Errorf("got %q", stdout)
	}
}
