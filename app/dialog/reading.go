package dialog

import (
	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/table"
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
	r := &c.source.Reading
	return g.Group{
		ui.Para("idea", "A change reads "+c.source.File.Name()+" again."),
		c.option("separator", "Separator", &r.Separator, separators),
		c.option("header", "Header row", &r.Header, []ui.Option{{Label: "detect"}, {Value: "yes", Label: "yes"}, {Value: "no", Label: "no"}}),
	}
}

func (c *reading) option(id, label string, setting *string, options []ui.Option) g.Node {
	return ui.Row(label, ui.Menu(label, *setting, options, ui.Choose(id, func(value string) {
		*setting = value
		c.Close()
		c.Loader.Read(c.source)
	})))
}
