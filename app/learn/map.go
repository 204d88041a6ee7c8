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

func (p *progress) count() (n int) {
	for _, c := range course.Chapters {
		if p.has(c) {
			n++
		}
	}
	return n
}

// next returns the first chapter that is not done, or else the ending.
func (p *progress) next() page {
	if i := slices.IndexFunc(course.Chapters, func(c *course.Chapter) bool { return !p.has(c) }); i >= 0 {
		return page{chapter: i + 1}
	}
	return page{chapter: ending()}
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
	if !roams(m.doc.Scene().View) {
		return nil
	}
	at, done, all := m.page(), m.progress.count(), len(course.Chapters)
	entry := func(chapter int, id, mark, title string, done bool) g.Node {
		return h.Li(h.Button(h.Type("button"), ui.Click(id, func() { m.turn(page{chapter: chapter}) }),
			g.If(chapter == at.chapter, h.Aria("current", "page")), g.If(done, h.Data("done", "true")),
			ui.Span("mark", mark), h.Span(g.Text(title)), g.If(done, ui.Span("unseen", ", done"))))
	}
	var entries g.Group
	for i, c := range course.Chapters {
		entries = append(entries, entry(i+1, "chapter-"+c.Name, c.Number(), c.Title, m.progress.has(c)))
	}
	start, tally := "Start the course", strconv.Itoa(all)+" short chapters"
	if done > 0 {
		start, tally = "Go on", strconv.Itoa(done)+" of "+strconv.Itoa(all)+" done"
	}
	return h.Nav(h.ID("map"), h.Aria("label", "Chapters"), g.If(m.mapOpen, h.Data("open", "true")),
		ui.Box("map-head",
			ui.Box("map-title", ui.Heading(course.Title), ui.Span("counts", tally)),
			ui.Button("", "Chapters", ui.Click("map-toggle", func() { m.mapOpen = !m.mapOpen }), ui.State("expanded", m.mapOpen)),
			g.If(at.chapter == home, ui.Button("primary", start, ui.Click("start", func() { m.turn(m.progress.next()) })))),
		h.Ol(entries, entry(ending(), "chapter-"+endName, "★", "The end", false)),
		ui.Box("map-foot",
			g.If(at.chapter != home, ui.Button("link", "Just the algorithms", ui.Click("to-player", func() { m.turn(page{chapter: home}) }))),
			ui.Button("link", "Print the course", ui.Click("print", m.env.PrintPage))),
	)
}
