package dialog

import (
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// Reading lets the user overrule the reader's guesses about a file.
func (d *Dialogs) Reading(src files.Source) { d.show("Reading options", &reading{d, src}) }

type reading struct {
	*Dialogs
	source files.Source
}

func (c *reading) Render() g.Node {
	separators := []ui.Option{{Label: "detect"}}
	for _, s := range table.Separators {
		separators = append(separators, ui.Option{Value: s.String(), Label: s.String()})
	}
	encodings := []ui.Option{{Label: "detect"}}
	for _, e := range reader.Encodings {
		encodings = append(encodings, ui.Option{Value: e.Name, Label: e.Label})
	}
	r := &c.source.Reading
	return g.Group{
		ui.Para("idea", "A change reads "+c.source.File.Name()+" again."),
		c.option("separator", "Separator", &r.Separator, separators),
		c.option("header", "Header row", &r.Header, []ui.Option{{Label: "detect"}, {Value: "yes", Label: "yes"}, {Value: "no", Label: "no"}}),
		c.option("encoding", "Encoding", &r.Encoding, encodings),
		// A file that could not be read has no list of its tables to pick from.
		ui.Row("Sheet", h.Input(h.Type("text"), h.Value(r.Sheet), h.Placeholder("name or number"),
			h.Aria("label", "Sheet, or table of a document"), c.bind("sheet-name", &r.Sheet))),
	}
}

func (c *reading) option(id, label string, setting *string, options []ui.Option) g.Node {
	return ui.Row(label, ui.Menu(label, *setting, options, c.bind(id, setting)))
}

func (c *reading) bind(id string, setting *string) g.Node {
	return ui.Choose(id, func(value string) {
		*setting = strings.TrimSpace(value)
		c.Close()
		c.Loader.Read(c.source)
	})
}
