package cli

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/export"
)

// addOutputFlags adds the flags that say how rows are printed, and has them checked
// before any file is read.
func addOutputFlags(cmd *cobra.Command) {
	format := cmd.Flags().String("format", "table", "the output's `format`: table, csv or json")
	cmd.PreRunE = func(*cobra.Command, []string) error {
		if formats[*format] == nil {
			return fmt.Errorf("--format must be one of table, csv, json, not %q", *format)
		}
		return nil
	}
}

var formats = map[string]func(export.Report, io.Writer, export.Set) error{
	"table": export.Report.Text, "csv": export.Report.CSV, "json": export.Report.JSON,
}

func (e Env) print(cmd *cobra.Command, r export.Report, set export.Set) error {
	return formats[cmd.Flag("format").Value.String()](r, e.Out, set)
}
