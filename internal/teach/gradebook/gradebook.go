// Package gradebook marks hand-ins and plain programs. It checks the exercises itself, and
// lists the programs as jobs for its caller, who runs them where they can do no harm.
package gradebook

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/teach/homework"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// A Book has a row for each file. The zero value is empty.
type Book struct {
	Set  string // the one that was set; if "", that of most hand-ins is taken for it
	Rows []*Row
}

// A Row is one file's marks.
type Row struct {
	File    string
	Student string // "" for a plain program
	Set     string // likewise
	Err     error  // why it has no marks
	Marks   []*Mark
}

// A Mark is that of one task. An exercise's failing case is its instance.
type Mark struct {
	Task           string
	Source         string
	program.Report // without a verdict until its job is done
}

// Add gives a row to a file's text, or to the error of reading it. A text need not go on past
// homework.MaxBytes + 1. It returns the marks that wait for their jobs.
func (b *Book) Add(file, text string, err error) (waiting []*Mark) {
	row := &Row{File: file, Err: err}
	b.Rows = append(b.Rows, row)
	switch {
	case err != nil:
	case len(text) > homework.MaxBytes:
		row.Err = errors.New("it is too large for a hand-in or a program")
	case homework.IsHandIn(text):
		row.markHandIn(text)
	default:
		for _, name := range program.Defined(text) {
			row.Marks = append(row.Marks, &Mark{Task: name, Source: text})
		}
		if row.Marks == nil {
			row.Err = errors.New("it is not a hand-in, and defines none of front, decide, solve and farthest")
		}
	}
	return slices.DeleteFunc(slices.Clone(row.Marks), func(m *Mark) bool { return m.Verdict != "" })
}

func (r *Row) markHandIn(text string) {
	h, err := homework.Parse(text)
	if err != nil {
		r.Err = err
		return
	}
	r.Student, r.Set = h.Student, h.Set.String()
	for _, t := range h.Set.Tasks {
		m := &Mark{Task: t.Name, Source: h.Sources[t.Name]}
		r.Marks = append(r.Marks, m)
		switch answer := h.Answers[t.Name]; {
		case len(answer) == 0 && strings.TrimSpace(m.Source) == "":
			m.Verdict, m.Message = program.Wrong, "Not attempted."
		case !t.Program:
			e := h.Set.Exercise(h.Student, t.Name)
			m.Verdict = program.Right
			if !e.Check(answer).Right() {
				m.Verdict, m.Message, m.Points = program.Wrong, e.Explain(answer), e.Points
			}
		}
	}
}

// Jobs returns what must be run for marks that wait.
func Jobs(waiting []*Mark) []program.Job {
	jobs := make([]program.Job, len(waiting))
	for i, m := range waiting {
		jobs[i] = program.Job{Function: m.Task, Source: m.Source}
	}
	return jobs
}

// Reason returns the mark's message, with its line if it has one.
func (m *Mark) Reason() string {
	switch {
	case m.Line == 0:
		return m.Message
	case m.Verdict == program.Slow:
		return fmt.Sprintf("%s Line %d takes the most.", m.Message, m.Line)
	}
	return fmt.Sprintf("Line %d: %s", m.Line, m.Message)
}

// Mark returns the row's mark for a task, or nil.
func (r *Row) Mark(name string) *Mark {
	if i := slices.IndexFunc(r.Marks, func(m *Mark) bool { return m.Task == name }); i >= 0 {
		return r.Marks[i]
	}
	return nil
}

// Right returns how many of the row's marks are.
func (r *Row) Right() (count int) {
	for _, m := range r.Marks {
		if m.Verdict == program.Right {
			count++
		}
	}
	return count
}

// Tasks returns those that any row has a mark for, in the order of the course.
func (b *Book) Tasks() []task.Task {
	return slices.DeleteFunc(slices.Clone(task.All), func(t task.Task) bool {
		return !slices.ContainsFunc(b.Rows, func(r *Row) bool { return r.Mark(t.Name) != nil })
	})
}

// expected returns the set that the hand-ins should be of. Of sets with equally many, it is
// the first to have that many.
func (b *Book) expected() string {
	if b.Set != "" {
		return b.Set
	}
	counts, most := map[string]int{}, ""
	for _, r := range b.Rows {
		if r.Set != "" {
			counts[r.Set]++
			if counts[r.Set] > counts[most] {
				most = r.Set
			}
		}
	}
	return most
}

// Flags returns, for each row, what the lecturer should look at, or "".
func (b *Book) Flags() []string {
	expected, files := b.expected(), map[[2]string]int{}
	key := func(r *Row) [2]string { return [2]string{r.Set, homework.Identity(r.Student)} }
	for _, r := range b.Rows {
		files[key(r)]++
	}
	flags := make([]string, len(b.Rows))
	for i, r := range b.Rows {
		switch {
		case r.Err != nil:
			flags[i] = words.Sentence(r.Err.Error())
		case r.Set == "":
		case r.Set != expected:
			flags[i] = "It is of another set: " + r.Set + ", not " + expected + "."
		case files[key(r)] > 1:
			flags[i] = words.Int(files[key(r)]) + " files have this name in them."
		}
	}
	return flags
}
