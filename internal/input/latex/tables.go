package latex

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/grid"
)

// rules are the commands that draw a line between rows, with the number of their arguments.
var rules = map[string]int{
	"hline": 0, "toprule": 0, "midrule": 0, "bottomrule": 0, "shline": 0, "tableline": 0, "specialrule": 3, "Xhline": 1,
}

// spacers print nothing between rows.
var spacers = map[string]int{
	"cline": 1, "cmidrule": 1, "cdashline": 1, "hhline": 1, "hdashline": 0, "addlinespace": 0, "noalign": 1, "arrayrulecolor": 1, "label": 1,
}

// isStructure reports whether a command lays a table out, however the document redefines it.
func isStructure(name string) bool {
	_, isRule := rules[name]
	_, isSpacer := spacers[name]
	return isRule || isSpacer || name == `\` || name == "begin" || name == "end" || name == "caption"
}

// floats are the environments within which a caption names a table.
var floats = strings.Fields("table table* sidewaystable sidewaystable* wraptable subtable figure figure*")

var errOpen = errors.New(`a LaTeX table is cut short: it has no \end`)

// Tables returns the tables of a document, or the one table of bare rows.
func Tables(document string) ([]*grid.Grid, error) {
	source, err := typeset(document)
	if err != nil {
		return nil, err
	}
	p := &parser{rest: source}
	if !strings.Contains(p.rest, `\begin{`) {
		g, err := p.table("", nil)
		return []*grid.Grid{g}, err
	}
	var grids []*grid.Grid
	formulas := strings.Contains(p.rest, "tabular") // and so its arrays are matrices
	unnamed, caption := 0, ""                       // the first grid that a caption below would name, and a caption above
	for {
		_, after, found := strings.Cut(p.rest, `\`)
		if !found {
			return grids, nil
		}
		var name string
		name, p.rest = command(after)
		if name == "captionof" {
			p.argument()
			name = "caption"
		}
		if name != "begin" && name != "end" && name != "caption" {
			continue
		}
		arg := p.argument()
		switch n, isTable := environments[arg]; {
		case name == "caption" && caption == "" && unnamed < len(grids):
			title := Text(arg)
			for _, g := range grids[unnamed:] {
				g.Title = cmp.Or(g.Title, title)
			}
			unnamed = len(grids)
		case name == "caption":
			unnamed, caption = len(grids), Text(arg)
		case arg == "array" && formulas:
		case name == "begin" && isTable:
			var args []string
			args, p.rest = arguments(p.rest, n)
			g, err := p.table(arg, decimalMarks(strings.Join(args[min(n-1, len(args)):], ""), 0))
			if err != nil {
				return nil, err
			}
			g.Title = cmp.Or(g.Title, caption)
			grids = append(grids, g)
		case slices.Contains(floats, arg):
			unnamed, caption = len(grids), ""
		}
	}
}

type parser struct {
	rest   string // the source that is not yet read
	budget grid.Budget
}

func (p *parser) argument() string {
	var args []string
	args, p.rest = arguments(p.rest, 1)
	return strings.Join(args, "")
}

// table reads rows up to the end of an environment, or of the source if it has no name.
func (p *parser) table(environment string, marks []string) (*grid.Grid, error) {
	g := grid.New(&p.budget)
	for done := false; !done; {
		if p.betweenRows(g) {
			continue
		}
		sources, end := p.row()
		if end == "" && environment != "" {
			return nil, errOpen
		}
		done = end != `\`
		cells := make([]grid.Cell, len(sources))
		for i, source := range sources {
			cells[i] = cell(source)
		}
		if slices.ContainsFunc(cells, func(c grid.Cell) bool { return c.Text != "" }) {
			if err := g.AddAligned(joinDecimals(cells, marks)); err != nil {
				return nil, err
			}
		}
	}
	return g, nil
}

// betweenRows takes a rule, a space or a caption off the source, if one comes next.
func (p *parser) betweenRows(g *grid.Grid) bool {
	after, ok := strings.CutPrefix(trimSpace(p.rest), `\`)
	if !ok {
		return false
	}
	name, after := command(after)
	lineArguments, isRule := rules[name]
	spaceArguments, isSpacer := spacers[name]
	switch {
	case isRule:
		g.Rule()
		_, p.rest = arguments(after, lineArguments)
	case isSpacer:
		if strings.HasPrefix(after, "(") { // \cmidrule(lr){2-3}
			_, after, _ = strings.Cut(after, ")")
		}
		_, p.rest = arguments(after, spaceArguments)
	case name == "caption":
		p.rest = after
		g.Title = Text(p.argument())
	case name == "endfirsthead", name == "endhead", name == "endfoot", name == "endlastfoot":
		p.rest = after
		g.KeepHeaderOnly() // the rest so far is what a long table repeats on each page
	default:
		return false
	}
	return true
}

// row returns the source of each cell in the next row, and the command that ends
// it: a backslash, "end", or nothing at the end of the source.
func (p *parser) row() (cells []string, end string) {
	s, start, depth := p.rest, 0, 0
	for i := 0; i < len(s); i++ {
		switch s[i] {
		case '{':
			depth++
		case '}':
			depth = max(0, depth-1)
		case '&':
			if depth == 0 {
				cells, start = append(cells, s[start:i]), i+1
			}
		case '\\':
			name, after := command(s[i+1:])
			switch {
			case name == "begin":
				depth++
			case name == "end" && depth > 0:
				depth--
			case name == "end":
				p.rest = after
				return append(cells, s[start:i]), name
			case depth == 0 && (name == `\` || name == "tabularnewline" || name == "cr"):
				_, p.rest = arguments(after, 0)
				return append(cells, s[start:i]), `\`
			}
			i = len(s) - len(after) - 1
		}
	}
	p.rest = ""
	return append(cells, s[start:]), ""
}

var dashes = strings.NewReplacer("---", "—", "--", "–")

func cell(source string) grid.Cell {
	span := func(name string) int {
		_, after, found := strings.Cut(source, name)
		if !found {
			return 1
		}
		args, _ := arguments(after, 1)
		n, _ := strconv.Atoi(strings.TrimSpace(strings.Join(args, "")))
		return n
	}
	return grid.Cell{Text: dashes.Replace(Text(source)), Columns: span(`\multicolumn`), Rows: span(`\multirow`)}
}
