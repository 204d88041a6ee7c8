package marking

import (
	"cmp"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/practice/taskpage"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/teach/gradebook"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// Render returns the gradebook, and beside it the reason for one mark.
func (m *Marking) Render(f taskpage.Frame) g.Node {
	section := func(children ...g.Node) g.Node {
		return h.Section(h.Class("stage"), h.Aria("label", "Gradebook"), f.Bar, g.Group(children))
	}
	if len(m.book.Rows)+len(m.unread) == 0 {
		return section(ui.Box("dropzone", ui.Heading("Drop the hand-ins here"),
			ui.Para("idea", "All at once, and plain Starlark programs too. They are marked in this browser, and nothing is uploaded."),
			ui.Button("primary", "Choose files", ui.Click("choose-files", m.env.PickFile))))
	}
	made, all := m.progress()
	return g.Group{
		section(h.Div(h.Class("scroller"), h.TabIndex("0"), h.Role("region"), h.Aria("label", "Marks"), m.table())),
		h.Div(h.Class("marking"), stage.Panel(f.View,
			taskpage.Say("", m.Spoken(), "").Render("outcome"),
			g.If(!m.done(), h.Progress(h.Aria("label", "Marks made"), h.Max(strconv.Itoa(max(1, all))), h.Value(strconv.Itoa(made)))),
			ui.Box("buttons",
				ui.Button("primary", "Download CSV", ui.Unavailable(!m.done()), ui.Click("gradebook-csv", func() { m.downloads.Bytes("gradebook.csv", "text/csv", m.book.CSV()) })),
				ui.Button("", "Add files", ui.Click("choose-files", m.env.PickFile)),
				ui.Button("", "Clear", ui.Click("clear-gradebook", m.clear))),
			m.reason())),
	}
}

func (m *Marking) table() g.Node {
	tasks, flags := m.book.Tasks(), m.book.Flags()
	column := func(name string) g.Node { return h.Th(h.Scope("col"), g.Text(name)) }
	var rows g.Group
	for i, r := range m.book.Rows {
		rows = append(rows, h.Tr(
			h.Th(h.Scope("row"), h.Title(r.File), g.Text(cmp.Or(r.Student, r.File)), g.If(flags[i] != "", h.Small(g.Text(flags[i])))),
			g.Map(tasks, func(t task.Task) g.Node { return h.Td(m.cell(i, r.Mark(t.Name))) }),
			h.Td(g.If(r.Err == nil, g.Textf("%d / %d", r.Right(), len(r.Marks))))))
	}
	return h.Table(h.ID("gradebook"), h.THead(h.Tr(column("Name"), g.Map(tasks, func(t task.Task) g.Node { return column(t.Name) }), column("Right"))), h.TBody(rows))
}

func (m *Marking) cell(row int, mark *gradebook.Mark) g.Node {
	switch {
	case mark == nil:
		return nil
	case mark.Verdict == "":
		return g.Text("…")
	}
	return ui.Button("verdict", string(mark.Verdict), h.Data("verdict", string(mark.Verdict)), ui.State("pressed", mark == m.mark),
		ui.Click("mark-"+strconv.Itoa(row+1)+"-"+mark.Task, func() { m.row, m.mark = m.book.Rows[row], mark }))
}

func (m *Marking) reason() g.Node {
	if m.mark == nil {
		return ui.Para("aside", "Click a mark for its reason, and for the student's program.")
	}
	block := func(text string) g.Node {
		return g.If(text != "", h.Code(h.Class("block"), h.TabIndex("0"), g.Text(text)))
	}
	return h.Div(h.ID("reason"), h.Class("more"), ui.Heading(cmp.Or(m.row.Student, m.row.File)+": "+m.mark.Task), ui.Para("aside", m.row.File),
		ui.Para("", cmp.Or(m.mark.Reason(), "Right.")), block(m.mark.Call), block(m.mark.Source))
}
