package cli

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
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
		"serve --addr 127.0.0.1:0 -k 3":      "none is given",
		"serve --addr 127.0.0.1:0 no.csv":    "no.csv",
	} {
		stdout, stderr, status := run(t, "", strings.Fields(strings.Replace(args, "DIR", dir, 1))...)
		if _, err := os.Stat(dir); status != 1 || stdout != "" || !strings.Contains(stderr, want) || err == nil {
			t.Errorf("%s: status %d, %q, %q", args, status, stdout, stderr)
		}
	}
}
