package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/output/export"
	"github.com/paretoscope/paretoscope/web"
)

// addSiteFlags adds the flags that describe a site's scene.
func addSiteFlags(cmd *cobra.Command) {
	addSolveFlags(cmd)
	cmd.Flags().String("title", "", "the `text` of the page's title and heading")
	cmd.Flags().String("only-used", "", "publish only the `parts` of the table that are in use:\ncolumns, rows or columns,rows (default: all of it)")
}

func trimOf(cmd *cobra.Command) (trim export.Trim, err error) {
	parts, ok := given(cmd, "only-used")
	for part := range strings.SplitSeq(strings.ToLower(parts), ",") {
		switch part = strings.TrimSpace(part); {
		case part == "columns":
			trim.Columns = true
		case part == "rows":
			trim.Rows = true
		case ok:
			return trim, fmt.Errorf("--only-used must be columns, rows or columns,rows, not %q", parts)
		}
	}
	return trim, nil
}

// published returns the scene that a site is to hold, and says what of the file that is.
func (e Env) published(cmd *cobra.Command, path string) (scene.Scene, error) {
	trim, err := trimOf(cmd)
	if err != nil {
		return scene.Scene{}, err
	}
	report, err := e.solved(cmd, path)
	if err != nil || report.Scene.Table == nil {
		return report.Scene, err
	}
	s, contents, err := trim.Apply(report.Scene, report.Result.Cloud, nil)
	if err != nil {
		return s, fmt.Errorf("--only-used: %w", err)
	}
	s.Table = s.Table.Stored() // the first screen would show the notes
	e.warn("note: the site holds %s, and every visitor can read them all", contents.Table())
	hidden, unused := contents.Hidden(), contents.Unused()
	if hidden != "" {
		e.warn("warning: the site includes %s", hidden)
	}
	if unused != "" {
		e.warn("note: the site includes %s", unused)
	}
	switch {
	case contents.HiddenRows > 0:
		e.warn("note: to keep those back, add --where '%s != %s' --only-used columns,rows", table.HiddenColumn, table.HiddenMark)
	case unused != "" || hidden != "" && !trim.Columns:
		e.warn("note: to keep back what is not in use, add --only-used columns,rows")
	}
	return s, nil
}

// warnOfEarlierScenes names the scenes that stay in a site's folder from the export before.
func (e Env) warnOfEarlierScenes(dir string, site web.Site) {
	entries, _ := os.ReadDir(dir) // the site was just written there
	for _, entry := range entries {
		if isScene, _ := filepath.Match("scene.*.gz", entry.Name()); isScene && site[entry.Name()] == nil {
			e.warn("warning: %s still holds the data of an earlier export, for visitors who have its page cached; delete it if that must not be public",
				filepath.Join(dir, entry.Name()))
		}
	}
}

// warnOfHiddenColumns is for CSV, the one format that writes the columns that are not in use.
func (e Env) warnOfHiddenColumns(s scene.Scene) {
	if s.Table == nil {
		return
	}
	if hidden := (export.Contents{HiddenColumns: s.Table.HiddenColumns()}).Hidden(); hidden != "" {
		e.warn("warning: the CSV includes %s", hidden)
	}
}
