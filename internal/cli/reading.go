package cli

import (
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/input/libraries"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// addReadingFlags adds the flags that say how a file is read.
func addReadingFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.String("sheet", "", "a workbook's `sheet` or a document's table: a name or a\n1-based number (default: the first with numbers)")
	f.String("separator", "", "the separator's `name`: comma, semicolon, tab, pipe,\nspace or aligned (default: detected)")
	f.String("header", "", "whether a row names the columns, `yes|no` (default: detected)")
	f.String("decimal", "", "the decimal `mark`: point or comma (default: detected)")
	f.String("encoding", "", "the text's `encoding`, such as shift_jis, gbk or windows-1251\n(default: UTF-8, UTF-16 or else Windows-1252)")
}

// openFile returns a file's scene, and whether the file is a saved scene and not a table.
func (e Env) openFile(path, name string, o reader.Options) (s scene.Scene, saved bool, err error) {
	data, err := e.readFile(path)
	if err != nil {
		return s, false, err
	}
	saved = scene.Is(data)
	s, err = scene.Open(name, data, o)
	return s, saved, err
}

func readerOptions(cmd *cobra.Command) (reader.Options, error) {
	o := reader.Options{Libraries: libraries.All()}
	o.Encoding, _ = given(cmd, "encoding")
	if o.Encoding != "" {
		if _, err := o.Charset(o.Encoding); err != nil {
			return o, fmt.Errorf("--encoding: %w", err)
		}
	}
	o.Sheet, _ = given(cmd, "sheet")
	if name, ok := given(cmd, "separator"); ok {
		o.Separator = table.ParseSeparator(name)
		if o.Separator == 0 {
			return o, fmt.Errorf("--separator must be one of comma, semicolon, tab, pipe, space, aligned, not %q", name)
		}
	}
	o.Header, _ = given(cmd, "header")
	if !slices.Contains([]string{"", "yes", "no"}, o.Header) {
		return o, fmt.Errorf("--header must be yes or no, not %q", o.Header)
	}
	return o, nil
}

// reportReading passes on what the reader has to say of the plotted table.
func (e Env) reportReading(c *answer.Cloud) {
	if c.Table == nil {
		return
	}
	e.printNotes(c.Table)
	cautions, _ := c.Cautions(nil) // only a report can fail
	for _, caution := range cautions {
		var filters string
		for _, value := range caution.Values {
			filters += " --where " + shellWord(columnRef(c.Table, caution.Column)+" "+caution.Op+" "+value)
		}
		e.warn("warning: %s. To leave such rows out, add%s", caution.Text, filters)
	}
}

func (e Env) printNotes(t *table.Table) {
	for _, note := range t.Notes {
		e.warn("note: %s", note)
	}
}
