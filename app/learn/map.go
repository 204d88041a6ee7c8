package learn

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// progressKey holds the names of the chapters that are done, with spaces between.
const progressKey = "course"

// progress is the chapters that the reader has done, in this browser.
type progress struct {
	env  ui.Env
	done []string
}

// load adds what storage holds. Where that is blocked, marks last for the visit.
func (p *progress) load() {
	stored, _ := p.env.Shared().Get(progressKey)
	for name := range strings.FieldsSeq(stored) {
		p.add(name)
	}
}

func (p *progress) add(name string) {
	if !slices.Contains(p.done, name) {
		p.done = append(p.done, name)
	}
}

func (p *progress) has(c *course.Chapter) bool { return slices.Contains(p.done, c.Name) }

// undone returns the chapters that are not done, the ending among them.
func (m *Mode) undone() []*course.Chapter {
	return slices.DeleteFunc(slices.Clone(m.course.Chapters), func(c *course.Chapter) bool { return c.Name != course.Last && m.progress.has(c) })
}

// markDone ticks a chapter off. An embed saves nothing in the visitor's browser.
func (m *Mode) markDone(c *course.Chapter) {
	p := &m.progress
	p.load()
	p.add(c.Name)
	if !m.doc.Scene().Embed {
		_ = m.env.Shared().Set(progressKey, strings.Join(p.done, " ")) // the autosave reports full or blocked storage
	}
}

func (m *Mode) clearMarks() {
	m.progress.done = nil
	clear(m.tried)
	_ = m.env.Shared().Remove(progressKey) // blocked storage holds none
}

// courseMap lists the chapters. A projector has no room for it unless it is asked for.
func (m *Mode) courseMap() g.Node {
	if !roams(m.doc.Scene().View) || !m.loaded() {
		return nil
	}
	open, all := chapterOf(m.current()), len(m.course.Numbered())
	entry := func(c *course.Chapter) g.Node {
		mark, done := strconv.Itoa(c.Number), m.progress.has(c)
		if c.Name == course.Last {
			mark = "★"
		}
		return h.Li(h.Button(h.Type("button"), ui.Click("chapter-"+c.Name, func() { m.turn(c.Parts[0]) }),
			g.If(c == open, h.Aria("current", "page")), g.If(done, h.Data("done", "true")),
			ui.Span("mark", mark), h.Span(m.shortTitle(c)), g.If(done, ui.Span("unseen", ", done"))))
	}
	start, tally := "Start the course", strconv.Itoa(all)+" short chapters"
	if done := len(m.course.Chapters) - len(m.undone()); done > 0 {
		start, tally = "Go on", strconv.Itoa(done)+" of "+strconv.Itoa(all)+" done"
	}
	return h.Nav(h.ID("map"), h.Aria("label", "Chapters"), g.If(m.mapOpen, h.Data("open", "true")),
		ui.Box("map-head",
			ui.Box("map-title", ui.Heading(course.Title), ui.Span("counts", tally)),
			ui.Button("", "Chapters", ui.Click("map-toggle", func() { m.mapOpen = !m.mapOpen }), ui.State("expanded", m.mapOpen)),
			g.If(open == nil, ui.Button("primary", start, ui.Click("start", func() { m.turn(m.undone()[0].Parts[0]) })))),
		h.Ol(g.Map(m.course.Chapters, entry)),
		ui.Box("map-foot",
			g.If(open != nil, ui.Button("link", "Just the algorithms", ui.Click("to-player", func() { m.turn(nil) }))),
			ui.Button("link", "Print the course", ui.Click("print", m.env.PrintPage)),
			ui.Checkbox("Print its answer key", !m.withoutKey, ui.Check("print-key", func(on bool) { m.withoutKey = !on }))),
	)
}
