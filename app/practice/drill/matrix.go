package drill

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/teach/exercise"
)

// maxDecided ends an attempt's decisions, long after it has used too many.
const maxDecided = 40

// submit decides the selected cell, or says that it holds λ*.
func (d *Drill) submit(final bool) {
	if a := d.attempt; d.pointed != exercise.Nobody && (final || len(a.picks) < maxDecided) {
		d.set(Attempt{a.Exercise, append(slices.Clip(a.decided()), d.pointed), final})
	}
}

// choose selects a cell, which takes back a wrong claim.
func (d *Drill) choose(cell int) {
	d.pointed, d.revealed = cell, false
	if a := d.attempt; !a.solved() {
		d.set(Attempt{a.Exercise, a.decided(), false})
	}
}

func (d *Drill) cellID(cell int) string {
	i, j := d.attempt.Pair(cell)
	return "cell-" + strconv.Itoa(i+1) + "-" + strconv.Itoa(j+1)
}

func (d *Drill) matrixKeys() []ui.Keymap {
	move := func(k host.Key) {
		e := d.attempt.Exercise
		cell := e.Cell(0, 1)
		if d.pointed != exercise.Nobody {
			cell = d.pointed + map[string]int{"ArrowLeft": -1, "ArrowRight": 1, "ArrowUp": -len(e.Points), "ArrowDown": len(e.Points)}[k.Name]
		}
		if e.Holds([]int{cell}) {
			d.choose(cell)
			d.env.Focus(d.cellID(cell))
		}
	}
	return []ui.Keymap{{Title: "Exercise", Keys: []ui.Key{
		{Label: "Arrows", Help: "Select an entry", Names: []string{"ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"}, When: outsideChoice, Do: move},
		{Label: "D", Help: "Decide it", Names: []string{"d"}, When: outsideChoice, Do: func(host.Key) { d.submit(false) }},
		{Label: "C", Help: "Say that it is λ*", Names: []string{"c"}, When: outsideChoice, Do: func(host.Key) { d.submit(true) }},
	}}}
}

func (d *Drill) matrix() g.Node {
	a := d.shown()
	bounds := a.Bounds(a.decided())
	head := g.Group{h.Td()}
	var rows g.Group
	for i := range len(a.Points) - 1 {
		head = append(head, h.Th(h.Scope("col"), g.Text(strconv.Itoa(i+2))))
		cells := g.Group{h.Th(h.Scope("row"), g.Text(strconv.Itoa(i+1)))}
		for j := 1; j < len(a.Points); j++ {
			cells = append(cells, h.Td(g.Iff(j > i, func() g.Node { return d.cell(a, a.Cell(i, j), bounds) })))
		}
		rows = append(rows, h.Tr(cells))
	}
	unselected, style := ui.Unavailable(d.pointed == exercise.Nobody), "primary"
	if d.Solved() {
		style = ""
	}
	return ui.Box("entries",
		h.Table(h.ID("entries"), h.Aria("label", "The distance from the row's point to the column's"), h.THead(h.Tr(head)), h.TBody(rows)),
		ui.Box("buttons",
			ui.Button(style, "Decide it", ui.Click("decide", func() { d.submit(false) }), unselected),
			ui.Button("", "It is λ*", ui.Click("check", func() { d.submit(true) }), unselected)))
}

func (d *Drill) cell(a Attempt, cell int, bounds exercise.Bounds) g.Node {
	entry, class, known := a.Entry(cell), "entry", ""
	switch {
	case entry <= bounds.Lo:
		class, known = "entry small", ", too small"
	case entry >= bounds.Hi:
		class, known = "entry covers", ", covers"
	}
	selected := cell == d.pointed
	if a.checked {
		selected = cell == a.picks[len(a.picks)-1]
	}
	return ui.Button(class, exercise.Length(entry), ui.Click(d.cellID(cell), func() { d.choose(cell) }),
		h.Aria("label", exercise.Length(entry)+known), ui.State("pressed", selected))
}
