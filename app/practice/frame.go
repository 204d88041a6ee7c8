package practice

import (
	"math"
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/practice/taskpage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// Render implements app.Mode.
func (m *Mode) Render() g.Node {
	v := m.doc.Scene().View
	if m.page == nil {
		return m.puzzles.Render(g.If(!v.Lock && !v.Embed, m.entrances()))
	}
	f := taskpage.Frame{View: v, Bar: m.bar(v)}
	if t, ok := task.Find(v.Task); ok {
		f.Next = m.next(t, v)
		f.Foot = g.If(!v.Embed, ui.Button("link", "Read the chapter", ui.Click("chapter-of-task", func() {
			m.doc.Change(func(s *scene.Scene) {
				s.Mode, s.Chapter, s.Part, s.Figure, s.Demo = scene.Learn, t.Chapter, 0, "", scene.Demo{On: true}
			})
		})))
	}
	return m.page.Render(f)
}

// entrances lead from a puzzle to the rest of Practice.
func (m *Mode) entrances() g.Node {
	entrance := func(id, name, title, about string) g.Node {
		return h.Button(h.Type("button"), ui.Click(id, func() { m.open("", name) }), h.Strong(g.Text(title)), ui.Span("aside", about))
	}
	return h.Nav(h.Class("entrances"), h.Aria("label", "More practice"),
		entrance("exercises", task.MarkFront, "Exercises", "Six algorithms by hand"),
		entrance("programs", task.Front, "Write it yourself", "Code four of them"),
		entrance("set-homework", task.SetHomework, "Homework", "Set it and mark it"))
}

// bar leads to the other pages: those of the homework, or all.
func (m *Mode) bar(v scene.View) g.Node {
	if v.Hides("tools") {
		return nil
	}
	option := func(value, label string) g.Node {
		return h.Option(h.Value(value), g.If(value == v.Task, h.Selected()), g.Text(label))
	}
	group := func(label string, tasks []task.Task, programs bool) g.Node {
		tasks = slices.DeleteFunc(slices.Clone(tasks), func(t task.Task) bool { return t.Program != programs })
		return g.If(len(tasks) > 0, h.OptGroup(g.Attr("label", label), g.Map(tasks, func(t task.Task) g.Node { return option(t.Name, t.Title) })))
	}
	menu := func(set string, tasks []task.Task, first, last g.Node) g.Node {
		return h.Select(h.Aria("label", "Task"), h.Value(v.Task), ui.Choose("task", func(name string) { m.open(set, name) }),
			first, group("Exercises", tasks, false), group("Write it yourself", tasks, true), last)
	}
	switch {
	case m.sheet != nil && m.page == page(m.sheet):
		return ui.Box("lesson-bar task-bar", ui.Heading(m.sheet.Title()))
	case m.inHomework(v.Task):
		return ui.Box("lesson-bar task-bar", menu(v.Homework, m.sheet.Set.Tasks, nil, nil),
			ui.Button("", m.sheet.Title(), ui.Click("sheet", func() { m.open(v.Homework, "") })))
	}
	t, isTask := task.Find(v.Task)
	return ui.Box("lesson-bar task-bar",
		menu("", task.All, option("", "Puzzles"),
			h.OptGroup(g.Attr("label", "Homework"), option(task.SetHomework, "Set homework"), option(task.Gradebook, "Mark hand-ins"))),
		g.If(isTask && !t.Program, ui.Span("counts", "No. "+words.Int(v.Variant%math.MaxInt32+1))))
}

// next is the button that leads on: to another instance of an exercise, or to the next task.
func (m *Mode) next(t task.Task, v scene.View) g.Node {
	style := ""
	if p, ok := m.page.(interface{ Solved() bool }); ok && p.Solved() {
		style = "primary"
	}
	set, tasks := "", task.All
	if m.inHomework(t.Name) {
		set, tasks = v.Homework, m.sheet.Set.Tasks
	}
	after := slices.Index(tasks, t) + 1
	switch {
	case set == "" && !t.Program:
		return ui.Button(style, "Another", ui.Click("another", func() { m.doc.Change(func(s *scene.Scene) { s.Variant = v.Variant%math.MaxInt32 + 1 }) }))
	case after < len(tasks):
		return ui.Button(style, "Next task", ui.Click("next-task", func() { m.open(set, tasks[after].Name) }))
	}
	return g.If(set != "", ui.Button(style, "Hand it in", ui.Click("next-task", func() { m.open(set, "") })))
}
