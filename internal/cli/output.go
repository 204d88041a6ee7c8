package cli

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/draw/encode"
	"github.com/paretoscope/paretoscope/internal/output/export"
)

var formats = map[string]func(export.Report, io.Writer, export.Set) error{
	"table": export.Report.Text, "csv": export.Report.CSV, "json": export.Report.JSON,
	"markdown": export.Report.Markdown, "latex": export.Report.LaTeX,
}

// formatOf gives the format that a file's extension calls for.
var formatOf = map[string]string{"csv": "csv", "json": "json", "md": "markdown", "tex": "latex"}

// extension returns what follows the last dot of a file's name, in lower case.
func extension(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

// printTable writes a head, cells in columns, and any remarks as a paragraph under them.
func printTable(w io.Writer, head string, rows [][]string, remarks []string) error {
	out := bufio.NewWriter(w) // a failed write sticks, and Flush reports it
	_, _ = out.WriteString(head)
	_ = export.Aligned(out, slices.Values(rows))
	if len(remarks) > 0 {
		_ = out.WriteByte('\n')
	}
	for _, remark := range remarks {
		_, _ = fmt.Fprintln(out, export.Printable(remark))
	}
	return out.Flush()
}

// printRows makes a command print a set of the rows of a report, and adds the flags that say
// how and where. Those are checked before any file is read.
func (e Env) printRows(cmd *cobra.Command, set export.Set, report func(Env, *cobra.Command, string) (export.Report, error)) {
	format := cmd.Flags().String("format", "", "the output's `format`: table, csv, json, markdown or latex\n(default: by the name given to -o, or table)")
	path := cmd.Flags().StringP("output", "o", "", "the `file` to write (default: standard output)")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		name := cmp.Or(*format, formatOf[extension(*path)], "table")
		write := formats[name]
		if write == nil {
			return fmt.Errorf("--format must be one of table, csv, json, markdown, latex, not %q", *format)
		}
		if slices.Contains(encode.Formats, extension(*path)) {
			return fmt.Errorf("%s writes rows; paretoscope plot draws a figure such as %s", cmd.Name(), *path)
		}
		e, to, err := e.destination(*path, args[0])
		if err != nil {
			return err
		}
		r, err := report(e, cmd, args[0])
		if err != nil {
			return err
		}
		if name == "csv" {
			e.warnOfHiddenColumns(r.Scene)
		}
		return to.write(func(w io.Writer) error { return write(r, w, set) })
	}
}
