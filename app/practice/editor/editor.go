// Package editor is the page on which a student writes one function, has it judged, and runs it
// on points of their own.
package editor

import (
	"hash/crc32"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/practice/taskpage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/teach/program"
)

// An Editor is one function being written.
type Editor struct {
	env      ui.Env
	name     string
	function program.Function
	draft    taskpage.Draft
	starter  string

	source string
	hints  int // how many are shown

	job    ui.Job
	report *program.Report // of the trials
	judged string          // the source that it is of
	own    *playground
	onOwn  bool // the student's points are shown, and not the report
}

// New returns the page of a function. Its starter follows some helpers, which may be "".
func New(env ui.Env, name string, draft taskpage.Draft, helpers string) *Editor {
	e := &Editor{env: env, name: name, function: program.Functions[name], draft: draft, own: newPlayground(env, name), onOwn: true}
	e.starter = strings.TrimLeft(strings.TrimRight(helpers, " \n")+"\n\n", "\n") + e.function.Starter
	source, ok := draft.Get()
	if !ok {
		source = e.starter
	}
	e.source = source
	return e
}

func digest(source string) string {
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(source))), 36) + " "
}

// Status says in a word or two how far a draft is. It is for the student alone: marking runs the trials anew.
func Status(draft taskpage.Draft) string {
	source, ok := draft.Get()
	if !ok {
		return "not started"
	}
	note, _ := draft.Beside("verdict").Get()
	if verdict, ok := strings.CutPrefix(note, digest(source)); ok {
		return verdict
	}
	return "not checked"
}

// Solved reports whether the source as it stands has passed the trials.
func (e *Editor) Solved() bool {
	return e.report != nil && e.report.Verdict == program.Right && e.judged == e.source
}

// Update follows the student's points, and a draft that another tab has changed.
func (e *Editor) Update(present bool) {
	if source, ok := e.draft.Get(); ok {
		e.source = source
	}
	e.own.update(present)
}

// Leave stops what is running.
func (e *Editor) Leave() {
	e.job.Stop()
	e.own.leave()
}

// Keys returns the keys of the plot, and the help on those that the editor takes for itself.
func (e *Editor) Keys() []ui.Keymap {
	return append(e.own.view.Keys(), ui.Keymap{Title: "Editor", Keys: []ui.Key{
		{Label: "Ctrl Enter", Help: "Check the program"},
		{Label: "Tab", Help: "Indent; after Esc, leave the editor"},
		{Ctrl: true, Names: []string{"z"}, Do: func(host.Key) { e.own.doc.Undo() }}, // and not the user's scene, which is out of sight
		{Ctrl: true, Names: []string{"Z", "y"}, Do: func(host.Key) { e.own.doc.Redo() }},
	}})
}

// Spoken returns the feedback.
func (e *Editor) Spoken() string {
	if e.onOwn {
		return e.own.view.Spoken(e.feedback().String() + " " + e.own.spoken())
	}
	return e.feedback().String()
}

func (e *Editor) write(source string) {
	e.source = source
	e.draft.Set(source)
}

func (e *Editor) reset() {
	mine := e.source
	e.write(e.starter)
	e.env.Fail("The starter is back.", ui.Choice{Label: "Bring my program back", Do: func() { e.write(mine) }})
}

func (e *Editor) checkOrStop() {
	if e.job.Running() {
		e.job.Stop()
		return
	}
	source := e.source
	e.own.leave()
	start(e.env, &e.job, program.Job{Function: e.name, Source: source}, func(r *program.Report) {
		e.report, e.judged = r, source
		e.onOwn = !hasPicture(r)
		e.draft.Beside("verdict").Set(digest(source) + string(r.Verdict))
	})
}

// start has a job done, and tells the user if it cannot be.
func start(env ui.Env, running *ui.Job, job program.Job, done func(*program.Report)) {
	running.Begin(env.Judge([]program.Job{job}, func(r program.Report, err error) {
		running.End()
		if err != nil {
			env.Fail("The program cannot be run. " + words.Sentence(err.Error()))
			return
		}
		done(&r)
	}))
}

func (e *Editor) feedback() taskpage.Feedback {
	switch {
	case e.job.Running():
		return taskpage.Say("", "Running the trials…", "")
	case e.report == nil:
		return taskpage.Say("", "Not checked yet.", "The trials have ties, duplicates and edge cases, and then count your steps against O("+e.function.Bound+").")
	}
	f := describe(e.report)
	if e.judged != e.source {
		f.Mood, f.Finding = "", "Before your last change: "+f.Finding
	}
	return f
}

func describe(r *program.Report) taskpage.Feedback {
	switch {
	case r.Verdict == program.Right:
		return taskpage.Say("right", "Right.", r.Message)
	case r.Verdict == program.Slow && r.Line > 0:
		return taskpage.Say("wrong", "Slow.", r.Message+" Line "+strconv.Itoa(r.Line)+" takes the most.")
	case r.Line > 0:
		return taskpage.Say("wrong", "Error in line "+strconv.Itoa(r.Line)+".", r.Message)
	}
	return taskpage.Say("wrong", words.Sentence(string(r.Verdict)), r.Message)
}

// Render returns the editor and, beside it, the plot.
func (e *Editor) Render(f taskpage.Frame) g.Node {
	style, label := "primary", "Check"
	if e.job.Running() {
		label = "Stop"
	} else if e.Solved() {
		style = ""
	}
	return g.Group{
		h.Section(h.Class("stage writing"), h.Aria("label", "Your program"), f.Bar,
			h.P(h.Class("asked"), h.Code(g.Text(e.function.Signature)), g.Text(" "+e.function.Asks)),
			e.text(),
			ui.Box("under",
				ui.Box("buttons", ui.Button(style, label, ui.Click("check", e.checkOrStop), h.Title("Ctrl Enter")), f.Next,
					ui.Button("quiet", "Back to the starter", ui.Click("start-over", e.reset), ui.Unavailable(e.source == e.starter))),
				e.feedback().Render("outcome"))),
		h.Section(h.Class("panel findings"), h.Aria("label", "Results"), e.results(e.env.Theme(f.View.Present)), ui.Box("more", e.help(), f.Foot)),
	}
}

// text is a plain textarea beside its line numbers. It is as tall as its text, so the two scroll as one.
func (e *Editor) text() g.Node {
	count := strings.Count(e.source, "\n") + 1
	var numbers strings.Builder
	for line := range count {
		numbers.WriteString(strconv.Itoa(line+1) + "\n")
	}
	line, class := 0, "marked faulty"
	if e.report != nil && e.judged == e.source {
		line = e.report.Line
	}
	if own, faulty := e.own.line(e.source); e.onOwn && own > 0 {
		line = own
		if !faulty {
			class = "marked"
		}
	}
	return ui.Box("editor", ui.Box("lines",
		g.If(line > 0, h.Div(h.ID("marked-line"), h.Class(class), h.Style("--line-at:"+strconv.Itoa(line-1)))),
		h.Div(h.Class("numbers"), h.Aria("hidden", "true"), g.Text(numbers.String())),
		h.Textarea(ui.Text("source", func(text string, _ bool) { e.write(text) }), h.Value(e.source), h.Data("code", "check"),
			h.Aria("label", "Your program. Tab indents; press Escape and then Tab to leave."), h.Rows(strconv.Itoa(count+2)), h.MaxLength(strconv.Itoa(program.MaxSource)),
			g.Attr("wrap", "off"), g.Attr("spellcheck", "false"), g.Attr("autocapitalize", "off"), g.Attr("autocorrect", "off"), h.AutoComplete("off"))))
}

func (e *Editor) help() g.Node {
	hints := e.function.Hints
	return g.Group{
		h.Ol(h.ID("hints"), g.If(e.hints == 0, h.Hidden("")), g.Map(hints[:e.hints], func(hint string) g.Node { return h.Li(g.Text(hint)) })),
		ui.Button("link", "Give me a hint ("+strconv.Itoa(len(hints)-e.hints)+" left)", ui.Click("hint", func() { e.hints++ }), ui.Unavailable(e.hints == len(hints))),
		ui.Disclosure("language", "Starlark, if you know Python", ui.Para("idea",
			"It has def, if, for, while, recursion, lists, tuples, dicts and sets, and sorted, reversed, min, max, len, range, zip, enumerate and print. "+
				"It has no import, **, is, sum, f-strings or a < b < c; an error tells you what to write instead. Your program is saved in this browser as you type.")),
	}
}
