package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/output/publish"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/web"
)

func TestPublishingRefusesBeforeItBuildsOrWrites(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "site")
	for args, want := range map[string]string{
		"export":                             "the folder to write to",
		"export DIR a.csv b.csv":             "at most one file",
		"export DIR -k 3":                    "none is given",
		"export testdata/ties.csv DIR":       "comes first",
		"export DIR missing.csv":             "missing.csv",
		"export DIR testdata/ties.csv --x z": "--x",
		"export DIR a.csv --only-used all":   "columns, rows or",
		"serve --addr 127.0.0.1:0 -k 3":      "none is given",
		"serve --addr 127.0.0.1:0 no.csv":    "no.csv",
	} {
		stdout, stderr, status := run(t, "", strings.Fields(strings.Replace(args, "DIR", dir, 1))...)
		if _, err := os.Stat(dir); status != 1 || stdout != "" || !strings.Contains(stderr, want) || err == nil {
			t.Errorf("%s: status %d, %q, %q", args, status, stdout, stderr)
		}
	}
}

func TestPublishingSaysWhatTheSiteHolds(t *testing.T) {
	for flags, want := range map[string][2]string{
		"":                    {"name salary a b hidden_row", `warning: the site includes 1 hidden column ("salary") and 1 hidden row`},
		"--only-used columns": {"name a b hidden_row", "warning: the site includes 1 hidden row"},
		"--only-used columns,rows --where hidden_row!=yes": {"name a b", `2 rows and 3 columns of "hidden-parts.xlsx"`},
	} {
		var stderr strings.Builder
		env := Env{Err: &stderr}
		cmd := exportCommand(env)
		check(t, cmd.ParseFlags(strings.Fields(flags)))
		s := fixture.Must(env.published(cmd, "testdata/hidden-parts.xlsx"))
		blank := publish.Files{"index.html": []byte("<!--head--><!--/head--><!--screen--><!--/screen-->")}
		page := string(fixture.Must(publish.Scene(blank, s, ""))["index.html"])
		if strings.Contains(page, "SECRETSHEET") || strings.Contains(page, "testdata") || strings.Contains(page, "salary") != (flags == "") {
			t.Errorf("%s: the page is %s", flags, page)
		}
		if got := strings.Join(s.Table.Names(), " "); got != want[0] || !strings.Contains(stderr.String(), want[1]) {
			t.Errorf("%s: it holds %s, and says\n%s", flags, got, &stderr)
		}
	}
}

func TestAnEarlierExportsTableIsPointedOut(t *testing.T) {
	inFolder(t)
	site := web.Site{"index.html": {2}, "scene.new.gz": {2}}
	check(t, web.Site{"index.html": {1}, "scene.old.gz": {1}}.Export("."))
	check(t, site.Export("."))
	var stderr strings.Builder
	Env{Err: &stderr}.warnOfEarlierScenes(".", site)
	if said := stderr.String(); !strings.Contains(said, "scene.old.gz still holds") || strings.Contains(said, "new") {
		t.Errorf("it says %q", said)
	}
}

func TestCSVSaysThatItHoldsHiddenColumns(t *testing.T) {
	for format := range formats {
		stdout, stderr, _ := run(t, "", "front", "testdata/hidden-parts.xlsx", "--format", format)
		if strings.Contains(stdout, "99001") != strings.Contains(stderr, `includes 1 hidden column ("salary")`) || stdout == "" {
			t.Errorf("%s: %s%s", format, stderr, stdout)
		}
	}
}
