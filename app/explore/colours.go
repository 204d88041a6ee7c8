package explore

import (
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// columnUses lists what the colour menu can do with a column besides colouring by it. An option's
// value is the use's name, a hyphen and the column's number.
var columnUses = []struct{ name, heading, label string }{
	{"per", "Compare groups' fronts", "Front per "},
	{"min", "Count a further column, lower is better", "Also min "},
	{"max", "Count a further column, higher is better", "Also max "},
}

// colourMenu chooses the column that groups the rows, or adds a further objective.
func (t *tools) colourMenu() g.Node {
	s := t.doc.Scene()
	chosen := s.Get("color")
	if s.Per {
		chosen = "per-" + chosen
	}
	var sections g.Group
	for _, use := range columnUses {
		var options []ui.Option
		for i, column := range t.table.Columns {
			if use.name == "per" || column.Numeric() && i != s.Selection.X && i != s.Selection.Y {
				o := columnOption(t.table, i)
				options = append(options, ui.Option{Value: use.name + "-" + o.Value, Label: use.label + o.Label})
			}
		}
		if options != nil {
			sections = append(sections, h.OptGroup(g.Attr("label", use.heading), ui.Options(chosen, options)))
		}
	}
	colours := prefixed("Colour: ", columnOptions(t.table, "by cluster"), chosen)
	return ui.Menu("Colour or compare by", chosen, colours, ui.Choose("color", t.useColumn), sections)
}

func (t *tools) useColumn(value string) {
	use, number, found := strings.Cut(value, "-")
	if !found {
		number = value
	}
	n, err := strconv.Atoi(number)
	if err != nil || n < 0 {
		return
	}
	t.doc.Change(func(s *scene.Scene) {
		if use == "min" || use == "max" {
			s.Also = s.Also.Without(n - 1).With(scene.Objective{Column: n - 1, Maximize: use == "max"})
		} else {
			s.Color, s.Per = n-1, use == "per"
		}
	})
}

// objectiveChips lists the further objectives, each with a button that takes it back.
func (t *tools) objectiveChips() (chips g.Group) {
	for i, o := range t.doc.Scene().Also.List() {
		text := "also " + o.Goal() + " " + table.Shorten(t.table.Columns[o.Column].Name, 40)
		remove := func() { t.doc.Change(func(s *scene.Scene) { s.Also = s.Also.Without(o.Column) }) }
		chips = append(chips, chip("unalso-"+strconv.Itoa(i+1), text, remove))
	}
	return chips
}
