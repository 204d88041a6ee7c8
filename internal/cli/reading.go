package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/reader"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/workbook"
)

// addReadingFlags adds the flags that say how a file is read.
func addReadingFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.String("sheet", "", "a workbook's `sheet`: a name or a 1-based number\n(default: the first with a table)")
	f.String("separator", "", "the separator's `name`: comma, semicolon, tab, pipe,\nspace or aligned (default: detected)")
	f.String("header", "", "whether a row names the columns, `yes|no` (default: detected)")
	f.String("decimal", "", "the decimal `mark`: point or comma (default: detected)")
}

func (e Env) open(path, name string, o reader.Options) (scene.Scene, error) {
	in, size := e.In, int64(0)
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return scene.Scene{}, errors.Unwrap(err)
		}
		defer func() { _ = file.Close() }() // it was only read
		in = file
	}
	if file, ok := in.(*os.File); ok {
		if info, err := file.Stat(); err == nil {
			size = info.Size()
		}
	}
	data, err := reader.ReadAll(in, size)
	if err != nil {
		return scene.Scene{}, err
	}
	return scene.Open(name, data, o)
}

func readerOptions(cmd *cobra.Command) (reader.Options, error) {
	o := reader.Options{Workbook: workbook.Read}
	o.Sheet, _ = given(cmd, "sheet")
	if name, ok := given(cmd, "separator"); ok {
		if o.Separator = table.ParseSeparator(name); o.Separator == 0 {
			return o, fmt.Errorf("--separator must be one of comma, semicolon, tab, pipe, space, aligned, not %q", name)
		}
	}
	if o.Header, _ = given(cmd, "header"); !slices.Contains([]string{"", "yes", "no"}, o.Header) {
		return o, fmt.Errorf("--header must be yes or no, not %q", o.Header)
	}
	return o, nil
}

// reportReading passes on what the reader has to say of the plotted table.
func (e Env) reportReading(c *answer.Cloud) {
	if c.Table == nil {
		return
	}
	for _, note := range c.Table.Notes {
		e.warn("note: %s", note)
	}
}
