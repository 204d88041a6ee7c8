// Package assign has the two pages of homework: the form on which a lecturer sets it, and the
// sheet from which a student works and hands in.
package assign

import (
	"slices"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/practice/taskpage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/homework"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

const noExam = "This is practice, and no exam. The page can solve any of it, and a hand-in does not prove who did the work."

// A Form is where a lecturer picks the tasks.
type Form struct {
	env  ui.Env
	set  homework.Set
	open func(set, task string)
}

// NewForm returns the form of a new set, whose number comes from the clock. open shows a page of Practice.
func NewForm(env ui.Env, open func(set, task string)) *Form {
	return &Form{env: env, set: homework.Set{Number: 10_000 + int(env.Now()%90_000)}, open: open}
}

func (f *Form) pick(name string, on bool) {
	before := f.set
	f.set.Tasks = slices.DeleteFunc(slices.Clone(task.All), func(t task.Task) bool { return t.Name == name && !on || t.Name != name && !before.Has(t.Name) })
}

// link holds the set and nothing of the lecturer's own scene.
func (f *Form) link() string {
	if len(f.set.Tasks) == 0 {
		return ""
	}
	s := scene.New()
	s.Mode, s.Homework = scene.Practice, f.set.String()
	fragment, _ := new(scene.Encoder).Link(s) // only a table can be too large
	return f.env.Address() + "#" + fragment
}

// Render returns the page.
func (f *Form) Render(frame taskpage.Frame) g.Node {
	choices := func(title string, programs bool) g.Node {
		return h.FieldSet(h.Legend(g.Text(title)), g.Map(task.All, func(t task.Task) g.Node {
			return g.If(t.Program == programs, ui.Checkbox(t.Title, f.set.Has(t.Name), ui.Check("set-"+t.Name, func(on bool) { f.pick(t.Name, on) })))
		}))
	}
	link := f.link()
	empty := ui.Unavailable(link == "")
	return page(frame,
		ui.Heading("1. Pick the tasks"),
		ui.Box("choices", choices("Exercises", false), choices("Programs", true)),
		ui.Heading("2. Send one link to the class"),
		ui.Para("idea", "Each student types a name or number, gets exercises of their own, and downloads a file to hand in. Nothing is uploaded."),
		h.Textarea(h.ID("homework-link"), h.Rows("3"), h.ReadOnly(), h.Aria("label", "The link"), h.Placeholder("The link appears once you pick a task."), h.Value(link)),
		ui.Box("buttons",
			ui.Button("primary", "Copy link", ui.Click("copy-homework", func() { f.env.CopyText(link) }), empty),
			ui.Button("", "See it as a student", ui.Click("preview", func() { f.open(f.set.String(), "") }), empty)),
		ui.Heading("3. Mark the files"),
		ui.Para("idea", "Drop them all on this page for a gradebook. Every answer is checked anew, and every program is run."),
		ui.Para("notes", noExam))
}

func page(frame taskpage.Frame, children ...g.Node) g.Node {
	return h.Section(h.Class("stage"), h.Aria("label", "Homework"), frame.Bar, ui.Box("scroller", ui.Box("homework", children...)))
}
