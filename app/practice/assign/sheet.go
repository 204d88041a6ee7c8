package assign

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/practice/drill"
	"github.com/paretoscope/paretoscope/app/practice/editor"
	"github.com/paretoscope/paretoscope/app/practice/taskpage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/teach/exercise"
	"github.com/paretoscope/paretoscope/internal/teach/homework"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// A Sheet is one homework, as a student sees it.
type Sheet struct {
	Set     homework.Set
	Student string // "" until they have given a name

	env       ui.Env
	drafts    *taskpage.Drafts
	downloads *files.Downloads
	open      func(set, task string)

	naming    bool // the name is being typed
	typed     string
	instances map[string]*exercise.Exercise
}

// NewSheet returns the sheet of a set, for the student who last worked on it in this browser.
func NewSheet(env ui.Env, set homework.Set, drafts *taskpage.Drafts, downloads *files.Downloads, open func(set, task string)) *Sheet {
	s := &Sheet{Set: set, env: env, drafts: drafts, downloads: downloads, open: open}
	s.typed, _ = drafts.At(set.String()).Get()
	s.begin()
	return s
}

// begin takes the typed name. Work is kept by name, so a second student in one browser starts
// afresh, and the first finds theirs again.
func (s *Sheet) begin() {
	s.Student = homework.CleanName(s.typed)
	s.naming, s.instances = s.Student == "", map[string]*exercise.Exercise{}
	if s.naming {
		return
	}
	s.drafts.At(s.Set.String()).Set(s.Student)
	for _, t := range s.Set.Tasks {
		if !t.Program {
			s.instances[t.Name] = s.Set.Exercise(s.Student, t.Name)
		}
	}
}

// Exercise returns the student's instance.
func (s *Sheet) Exercise(name string) *exercise.Exercise { return s.instances[name] }

// Draft returns where the student's work on a task is kept.
func (s *Sheet) Draft(name string) taskpage.Draft {
	return s.drafts.At(s.Set.String(), name, strconv.Quote(homework.Identity(s.Student)))
}

// Title names the homework.
func (s *Sheet) Title() string { return "Homework " + strconv.Itoa(s.Set.Number) }

func (s *Sheet) download() {
	in := homework.New(s.Set, s.Student)
	for _, t := range s.Set.Tasks {
		if !t.Program {
			in.Answers[t.Name] = drill.Load(s.instances[t.Name], s.Draft(t.Name)).Answer()
		} else if source, ok := s.Draft(t.Name).Get(); ok {
			in.Sources[t.Name] = source
		}
	}
	s.downloads.Bytes(in.FileName(), "text/plain", []byte(in.String()))
}

func (s *Sheet) status(t task.Task) string {
	if t.Program {
		return editor.Status(s.Draft(t.Name))
	}
	return drill.Load(s.instances[t.Name], s.Draft(t.Name)).Status()
}

// Render returns the page.
func (s *Sheet) Render(frame taskpage.Frame) g.Node {
	leave := ui.Button("link", "Leave the homework", ui.Click("leave-homework", func() { s.open("", "") }))
	if s.naming {
		return page(frame, s.nameField(), ui.Para("notes", noExam), leave)
	}
	right := 0
	var rows g.Group
	for _, t := range s.Set.Tasks {
		status := s.status(t)
		if status == "right" {
			right++
		}
		rows = append(rows, h.Li(h.Button(h.Type("button"), ui.Click("open-"+t.Name, func() { s.open(s.Set.String(), t.Name) }),
			ui.Span("", t.Title), h.Span(h.Class("verdict"), h.Data("verdict", status), g.Text(status)))))
	}
	rename := func() {
		s.naming = true
		s.env.Focus("student")
	}
	return page(frame,
		ui.Box("titled", ui.Heading(s.Student), ui.Button("link", "Change the name", ui.Click("rename", rename))),
		h.Ol(h.ID("tasks"), rows),
		ui.Box("buttons", ui.Button("primary", "Download the hand-in", ui.Click("hand-in", s.download)),
			h.Span(h.ID("score"), h.Class("counts"), g.Textf("%d of %d right", right, len(s.Set.Tasks)))),
		ui.Para("idea", "Your work is saved in this browser, and nothing is uploaded. Download the file when you are done, and hand it in as your lecturer asks."),
		ui.Para("notes", noExam), leave)
}

func (s *Sheet) nameField() g.Node {
	about := "It goes into your hand-in, and picks your own exercises. Type it as your lecturer asks."
	if s.Student != "" {
		about = "Another name gets other exercises and an empty sheet. The work under “" + s.Student + "” stays, and comes back with that name."
	}
	take := func(text string, live bool) {
		s.typed = text
		if !live {
			s.begin()
		}
	}
	return g.Group{
		h.H2(h.Label(h.For("student"), g.Text("Your name or student number"))),
		ui.Box("buttons",
			h.Input(h.Type("text"), ui.Text("student", take), h.Value(s.typed), h.MaxLength(strconv.Itoa(homework.MaxName)), h.AutoComplete("name")),
			ui.Button("primary", "Start", ui.Click("begin", s.begin), ui.Unavailable(homework.CleanName(s.typed) == ""))),
		ui.Para("idea", about),
	}
}
