package tab

import (
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/app"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
)

// Size is every canvas's.
var Size = surface.Pixel{X: 800, Y: 600}

// A Tab is a page in a fake browser.
type Tab struct {
	*Browser
	App     *app.App
	Session *Storage
	Files   map[string]string // downloads, by name
	Painted []string          // canvases, by the last frame
	Focused string
	Shown   string // the element that was last scrolled into view

	Interrupted int // how many pieces of sliced work were cancelled half-way

	t        *testing.T
	entries  []host.Entry
	at       int
	alarms   []*alarm
	jobs     []*job
	sheet    *ui.Sheet
	page     *element // parsed from the sheet when it is first needed
	canvases map[string]canvas
}

type canvas struct {
	key     any
	picture string
}

// NewBrowser returns a profile that has never seen the page.
func NewBrowser() *Browser { return &Browser{Storage: NewStorage(), Media: host.Media{Wide: true}} }

// Start opens the page in a new profile, with the settings of a version 1 link, or with none.
func Start(t *testing.T, settings string) *Tab {
	if settings != "" {
		settings = "paretoscope=1&" + settings
	}
	return NewBrowser().Visit(t, settings)
}

// Visit opens a new tab at a fragment.
func (b *Browser) Visit(t *testing.T, fragment string) *Tab {
	tab := &Tab{Browser: b, Session: NewStorage(), Files: map[string]string{}, t: t, entries: []host.Entry{{Fragment: fragment}}}
	tab.load()
	return tab
}

func (b *Tab) load() {
	b.alarms, b.jobs, b.canvases = nil, nil, map[string]canvas{}
	b.App = app.New(fake{b})
	b.Frame()
}

// Reload loads the page again.
func (b *Tab) Reload() *Tab {
	b.App.Flush()
	b.load()
	return b
}

// Frame updates and draws the page, as a browser does after an event.
func (b *Tab) Frame() {
	b.t.Helper()
	b.App.Update()
	sheet, err := b.App.Render()
	if err != nil {
		b.t.Fatal(err)
	}
	b.sheet, b.page, b.Painted = sheet, nil, nil
	sheet.Paint(fake{b})
	maps.DeleteFunc(b.canvases, func(id string, _ canvas) bool { return !b.Has(id) })
	b.App.Drawn()
}

// Pass lets time pass.
func (b *Tab) Pass(d time.Duration) {
	end := b.now + d
	for len(b.alarms) > 0 {
		next := slices.MinFunc(b.alarms, func(x, y *alarm) int { return int(x.at - y.at) })
		if next.at > end {
			break
		}
		b.alarms = slices.DeleteFunc(b.alarms, func(a *alarm) bool { return a == next })
		b.now = max(b.now, next.at)
		next.ring()
		b.App.Update()
	}
	b.now = max(b.now, end)
	b.Frame()
}

// Wait lets everything end that takes a moment: saving, reading, solving and announcing.
func (b *Tab) Wait() { b.Pass(2 * time.Second) }

// Idle reports whether the page is waiting for nothing.
func (b *Tab) Idle() bool { return len(b.alarms) == 0 }

// Fragment returns the address's.
func (b *Tab) Fragment() string { return b.entries[b.at].Fragment }

// Follow follows a link to another fragment of the page.
func (b *Tab) Follow(fragment string) {
	fake{b}.Push(host.Entry{Fragment: fragment})
	b.Go(0)
}

// Go moves through the history: −1 is Back. It fails the test if that leaves the page.
func (b *Tab) Go(steps int) {
	b.t.Helper()
	b.at += steps
	if b.at < 0 || b.at >= len(b.entries) {
		b.t.Fatal("that leaves the page")
	}
	b.App.Navigated()
	b.Frame()
}

// Drop drops files on the page as a person does, each a name and a text. They are read only once time passes.
func (b *Tab) Drop(namesAndTexts ...string) {
	var all []host.File
	for file := range slices.Chunk(namesAndTexts, 2) {
		all = append(all, fake{b}.TextFile(file[0], file[1]))
	}
	b.App.OpenFiles(host.Reading{Suggest: true}, all...)
	b.Frame()
}

// Open gives #file a file named file.csv as a script does, and waits for it.
func (b *Tab) Open(text string) {
	b.App.OpenFiles(host.Reading{}, fake{b}.TextFile("file.csv", text))
	b.Wait()
}

// Paste pastes a text on the page, and waits for it.
func (b *Tab) Paste(text string) {
	b.App.Paste(text)
	b.Wait()
}
