// Package marking is the page that turns dropped files into a gradebook.
package marking

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/app/files"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/teach/gradebook"
	"github.com/paretoscope/paretoscope/internal/teach/homework"
	"github.com/paretoscope/paretoscope/internal/teach/program"
)

// maxWorkers bounds the programs that run at once, as each may take a few hundred megabytes.
const maxWorkers = 8

// A Marking is a gradebook being filled. It goes on while the user looks at other pages.
type Marking struct {
	env       ui.Env
	downloads *files.Downloads

	book    gradebook.Book
	unread  []host.File
	reading ui.Job
	waiting []*gradebook.Mark // for a worker
	workers []ui.Job
	set     string // the homework that the page was last on

	row  *gradebook.Row // of the mark whose reason is shown
	mark *gradebook.Mark
}

// New returns an empty gradebook.
func New(env ui.Env, downloads *files.Downloads) *Marking {
	return &Marking{env: env, downloads: downloads}
}

// IsWork reports whether a file's name says that it is a hand-in or a program.
func IsWork(f host.File) bool {
	name := strings.ToLower(f.Name())
	return strings.Contains(name, ".hand-in") || strings.HasSuffix(name, ".star") || strings.HasSuffix(name, ".py")
}

// Add marks more files. If some are of the given set, that is the one that they should all be of.
func (m *Marking) Add(more []host.File, set string) {
	if m.workers == nil {
		m.workers = make([]ui.Job, max(1, min(m.env.Processors(), maxWorkers)))
	}
	m.set, m.unread = set, append(m.unread, more...)
	m.resume()
}

// resume starts whatever can be started.
func (m *Marking) resume() {
	if len(m.unread) > 0 && !m.reading.Running() {
		m.read(m.unread[0])
	}
	for i := range m.workers {
		if len(m.waiting) > 0 && !m.workers[i].Running() {
			m.judge(&m.workers[i])
		}
	}
}

func (m *Marking) read(f host.File) {
	m.reading.Begin(f.Start(homework.MaxBytes+1, func(text string, err error) {
		m.reading.End()
		m.unread = m.unread[1:]
		m.waiting = append(m.waiting, m.book.Add(f.Name(), text, err)...)
		if slices.ContainsFunc(m.book.Rows, func(r *gradebook.Row) bool { return r.Set == m.set }) {
			m.book.Set = m.set
		}
		m.resume()
	}))
}

// judge gives a worker several programs, as starting one costs about as much as judging one.
// The shares shrink towards the end, so that all workers finish together.
func (m *Marking) judge(worker *ui.Job) {
	share := 1 + len(m.waiting)/(2*len(m.workers))
	marks := m.waiting[:share]
	m.waiting = m.waiting[share:]
	worker.Begin(m.env.Judge(gradebook.Jobs(marks), func(r program.Report, err error) {
		if err != nil { // which is not the student's fault, so it is no mark
			worker.End()
			m.waiting = append(m.waiting, marks...)
			m.env.Fail("The programs cannot be run. "+words.Sentence(err.Error()), ui.Choice{Label: "Try again", Do: m.resume})
			return
		}
		marks[0].Report = r
		marks = marks[1:]
		if len(marks) == 0 {
			worker.End()
			m.resume()
		}
	}))
}

func (m *Marking) clear() {
	m.reading.Stop()
	for i := range m.workers {
		m.workers[i].Stop()
	}
	*m = *New(m.env, m.downloads)
}

// progress returns how many marks are made, and how many there are so far.
func (m *Marking) progress() (made, all int) {
	for _, r := range m.book.Rows {
		for _, mark := range r.Marks {
			all++
			if mark.Verdict != "" {
				made++
			}
		}
	}
	return made, all
}

func (m *Marking) done() bool {
	made, all := m.progress()
	return made == all && len(m.unread) == 0
}

// Spoken says how far the marking is.
func (m *Marking) Spoken() string {
	if !m.done() {
		return "Marking " + words.Count(len(m.book.Rows)+len(m.unread), "file") + "…"
	}
	flagged := len(slices.DeleteFunc(m.book.Flags(), func(flag string) bool { return flag == "" }))
	return words.Count(len(m.book.Rows), "file") + " marked, " + words.Int(flagged) + " flagged."
}
