package export

import (
	"fmt"
	"slices"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Trim says what to keep back when a scene is passed on. The zero value keeps nothing back.
type Trim struct {
	Columns bool // that are not in use
	Rows    bool // that are not plotted
}

// Contents says what of a table leaves with its scene.
type Contents struct {
	Name          string
	Rows, Columns int

	HiddenColumns []string
	HiddenRows    int
	UnusedColumns []string // but for the hidden ones
	UnplottedRows int      // filtered out, skipped or deleted
}

// ContentsOf describes the table of a scene, whose points are c.
func ContentsOf(s scene.Scene, c *answer.Cloud) Contents {
	plotted := len(c.Points)
	for plotted > 0 && c.ID(plotted-1) >= s.Table.Len() { // added by hand
		plotted--
	}
	return contentsOf(s, s.Table.Len()-plotted)
}

func contentsOf(s scene.Scene, unplotted int) Contents {
	t, used := s.Table, s.UsedColumns()
	c := Contents{Name: t.Name, Rows: t.Len(), Columns: len(t.Columns), HiddenColumns: t.HiddenColumns(), UnplottedRows: unplotted}
	c.HiddenRows, _ = t.HiddenRows()
	for i, column := range t.Columns {
		if !column.Aside && !slices.Contains(used, i) {
			c.UnusedColumns = append(c.UnusedColumns, column.Name)
		}
	}
	return c
}

// Apply returns a scene that has the same answer as s, whose points are c, and what its table holds.
func (trim Trim) Apply(s scene.Scene, c *answer.Cloud, report pace.Func) (_ scene.Scene, _ Contents, err error) {
	unplotted := ContentsOf(s, c).UnplottedRows
	if trim.Rows && unplotted > 0 {
		ids := make([]int, len(c.Points))
		for i := range ids {
			ids[i] = c.ID(i)
		}
		unplotted = 0
		s, err = s.OnlyRows(ids, report.Part(0, 0.5))
	}
	if trim.Columns && err == nil {
		s, err = s.OnlyUsedColumns(report.Part(0.5, 1))
	}
	if err != nil {
		return scene.Scene{}, Contents{}, err
	}
	return s, contentsOf(s, unplotted), nil
}

// Table names the table with its size, as in `3 rows and 5 columns of "a.csv"`.
func (c Contents) Table() string {
	return fmt.Sprintf("%s and %s of %q", words.Count(c.Rows, "row"), words.Count(c.Columns, "column"), table.Shorten(c.Name, 60))
}

// Hidden lists the parts that the file hides, or returns "".
func (c Contents) Hidden() string {
	return listParts(c.HiddenColumns, words.Count(len(c.HiddenColumns), "hidden column"), c.HiddenRows, words.Count(c.HiddenRows, "hidden row"))
}

// Unused lists the parts that the answer does not need, or returns "".
func (c Contents) Unused() string {
	return listParts(c.UnusedColumns, words.Count(len(c.UnusedColumns), "unused column"),
		c.UnplottedRows, words.Count(c.UnplottedRows, "filtered, skipped or deleted row"))
}

func listParts(columns []string, ofColumns string, rows int, ofRows string) string {
	var parts []string
	if len(columns) > 0 {
		parts = append(parts, ofColumns+" ("+table.Quoted(columns)+")")
	}
	if rows > 0 {
		parts = append(parts, ofRows)
	}
	if parts == nil {
		return ""
	}
	return words.List(parts, len(parts))
}
