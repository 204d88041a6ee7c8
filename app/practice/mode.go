// Package practice is the mode in which a student does the work: puzzles, exercises, programs
// and homework. It holds the puzzles, and leads to the pages in the packages under it.
package practice

import (
	"errors"
	"slices"

	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/practice/assign"
	"github.com/paretoscope/paretoscope/app/practice/drill"
	"github.com/paretoscope/paretoscope/app/practice/editor"
	"github.com/paretoscope/paretoscope/app/practice/marking"
	"github.com/paretoscope/paretoscope/app/practice/taskpage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/exercise"
	"github.com/paretoscope/paretoscope/internal/teach/homework"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// Mode is Practice.
type Mode struct {
	env       ui.Env
	doc       *document.Document
	downloads *files.Downloads
	drafts    *taskpage.Drafts

	puzzles *puzzles
	form    *assign.Form
	marking *marking.Marking
	sheet   *assign.Sheet // of the scene's homework, if it has one

	at   address
	page page // nil for a puzzle
}

// An address is what decides which page is shown.
type address struct {
	task, homework, student string
	variant                 int
}

// A page is a task or one of the pages of homework. It may also have any of Update, Leave,
// Keys and Spoken, and a task has Solved.
type page interface{ Render(taskpage.Frame) g.Node }

// New returns the mode for a document.
func New(env ui.Env, doc *document.Document) *Mode {
	downloads := files.NewDownloads(env, nil) // of small files, none of them a scene
	m := &Mode{env: env, doc: doc, downloads: downloads, drafts: taskpage.NewDrafts(env), puzzles: newPuzzles(env, doc), marking: marking.New(env, downloads)}
	m.form = assign.NewForm(env, m.open)
	return m
}

// open shows a task or another page, of a homework or of none. For neither it shows a puzzle.
func (m *Mode) open(set, name string) {
	m.doc.Change(func(s *scene.Scene) {
		s.Mode, s.Homework, s.Task, s.Variant = scene.Practice, set, name, 0
		m.Enter(&s.View)
	})
	m.env.Show("task") // on a phone, the button that led here may be far down
}

// Enter implements app.Mode. It leaves the user's points, which Explore has just solved, for a puzzle.
func (*Mode) Enter(v *scene.View) {
	if v.Puzzle == 0 && !v.Lock && v.Task == "" && v.Homework == "" {
		v.Puzzle = 1
	}
	v.Demo = scene.Demo{}
}

// Leave implements app.Mode.
func (m *Mode) Leave() {
	switch p := m.page.(type) {
	case nil:
		m.puzzles.Leave()
	case *editor.Editor:
		p.Leave()
	}
}

// Update implements app.Mode.
func (m *Mode) Update() {
	s := m.doc.Scene()
	at := address{task: s.Task, homework: s.Homework, variant: s.Variant}
	if at.homework != m.at.homework {
		m.openSheet(at.homework)
	}
	if m.sheet != nil {
		at.student = m.sheet.Student
	}
	if at != m.at {
		m.Leave()
		m.at, m.page = at, m.pageAt(at)
	}
	switch p := m.page.(type) {
	case nil:
		m.puzzles.Update()
	case *editor.Editor:
		p.Update(s.Present)
	}
}

func (m *Mode) openSheet(text string) {
	m.sheet = nil
	if text == "" {
		return
	}
	set, err := homework.ParseSet(text)
	if err != nil {
		m.env.FailUntilDismissed("This homework cannot be opened. " + words.Sentence(err.Error()))
		return
	}
	m.sheet = assign.NewSheet(m.env, set, m.drafts, m.downloads, m.open)
}

// inHomework reports whether the page is a homework's sheet or one of its tasks. A chapter's
// button may open another task meanwhile.
func (m *Mode) inHomework(name string) bool {
	return m.sheet != nil && (name == "" || m.sheet.Set.Has(name))
}

func (m *Mode) pageAt(at address) page {
	t, isTask := task.Find(at.task)
	assigned := m.inHomework(at.task)
	switch {
	case at.task == task.SetHomework:
		return m.form
	case at.task == task.Gradebook:
		return m.marking
	case assigned && (at.task == "" || at.student == ""):
		return m.sheet
	case !isTask:
		return nil
	case t.Program:
		return m.editorOf(t.Name, assigned)
	case assigned:
		return drill.New(m.env, m.sheet.Exercise(t.Name), m.sheet.Draft(t.Name), true)
	}
	return drill.New(m.env, exercise.New(t.Name, at.variant), taskpage.Draft{}, false)
}

// editorOf starts solve with the student's own decide, which it needs.
func (m *Mode) editorOf(name string, assigned bool) page {
	draft := func(name string) taskpage.Draft { return m.drafts.At(name) }
	if assigned {
		draft = m.sheet.Draft
	}
	helpers := ""
	if name == task.Solve {
		helpers, _ = draft(task.Decide).Get()
	}
	return editor.New(m.env, name, draft(name), helpers)
}

// Keys implements app.Mode.
func (m *Mode) Keys() []ui.Keymap {
	switch p := m.page.(type) {
	case nil:
		return m.puzzles.Keys()
	case interface{ Keys() []ui.Keymap }:
		return p.Keys()
	}
	return nil
}

// Spoken implements app.Mode.
func (m *Mode) Spoken() string {
	switch p := m.page.(type) {
	case nil:
		return m.puzzles.Spoken()
	case interface{ Spoken() string }:
		return p.Spoken()
	}
	return ""
}

// Exportable implements app.Mode.
func (m *Mode) Exportable() document.Outcome {
	if m.page == nil {
		return m.puzzles.Exportable()
	}
	o := m.doc.Outcome()
	o.Err = errors.New("this page has no result to export")
	return o
}

// Unsaved reports whether leaving the page would lose a student's work.
func (m *Mode) Unsaved() bool { return m.drafts.Unsaved() }

// Receive marks files that are hand-ins or programs, and passes any others on. Their names
// tell, or for several files the start of the first, as a course system may have renamed them.
func (m *Mode) Receive(all []host.File, other func(host.File)) {
	s := m.doc.Scene()
	mark := func() {
		m.open(s.Homework, task.Gradebook)
		m.marking.Add(all, s.Homework)
	}
	switch {
	case s.Mode == scene.Practice && s.Task == task.Gradebook || slices.ContainsFunc(all, marking.IsWork):
		mark()
	case len(all) == 1:
		other(all[0])
	default:
		all[0].Start(100, func(text string, _ error) { // the other reader reports a failure
			if homework.IsHandIn(text) {
				mark()
			} else {
				other(all[0])
			}
		})
	}
}
