package app

import (
	"errors"
	"fmt"
	"strings"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/words"
)

// A source is a file with the way it is read.
type source struct {
	file    host.File
	reading host.Reading
}

// A loader tracks the reading of files.
type loader struct {
	job
	name     string // of the file being read
	progress float64

	opened *source // the latest file that was read,
	table  *table.Table
	failed *source // and a later one that could not be
	typed  string  // in the Open dialog
}

// current returns the file that the reading options apply to, or nil.
func (l *loader) current(s scene.Scene) *source {
	if l.failed == nil && s.Table != nil && s.Table == l.table {
		return l.opened
	}
	return l.failed
}

// OpenFile reads a file, and shows it if that succeeds.
func (a *App) OpenFile(f host.File) {
	if !a.scene.Lock {
		a.read(source{file: f})
	}
}

// Paste opens pasted text: a link, a scene or a table.
func (a *App) Paste(text string) {
	if _, fragment, ok := strings.Cut(text, "#"); ok && strings.HasPrefix(text, "http") && scene.Is([]byte(fragment)) {
		if a.OpenLink(fragment) {
			a.saver.last = scene.Scene{} // no address holds it, so it needs saving
		}
	} else if strings.TrimSpace(text) != "" {
		a.OpenFile(a.host.TextFile("Pasted table", text))
	}
}

// OpenLink opens the scene in a URL's fragment, and reports whether it did.
// A fragment that is no scene at all is someone's anchor, and is left alone.
func (a *App) OpenLink(fragment string) bool {
	if !strings.HasPrefix(fragment, "pareto") && !strings.Contains(fragment, "=") {
		return false
	}
	s, err := scene.Decode([]byte(fragment), scene.MaxStored)
	if err != nil {
		a.fail("The link cannot be opened, as " + err.Error() + ".")
		return false
	}
	a.saver.linked = false // the address already holds the new link
	if !a.open(s) {
		return false
	}
	if a.saver.last, a.saver.linked = s, true; s.Embed || s.Lock {
		a.history = history{} // undo must not lead out of a teacher's scene
	}
	return true
}

func (a *App) read(src source) {
	l := &a.loader
	l.stop()
	a.dialog, a.notice = "", notice{}
	l.name, l.progress = src.file.Name(), 0
	l.cancel = src.file.Open(src.reading, func(done float64) { l.progress = done }, func(s scene.Scene, err error) {
		if l.cancel = nil; err != nil {
			a.readFailed(src, err)
			return
		}
		// A table arrives with the default view, and a scene file with its own.
		if s.View == scene.New().View {
			s.View = a.scene.View
			s.Mode, s.Step = scene.Explore, 0
		}
		if s.Embed, s.Hide = a.scene.Embed, a.scene.Hide; a.open(s) {
			l.opened, l.table, l.typed = &src, s.Table, ""
		}
	})
}

func (a *App) readFailed(src source, err error) {
	if ambiguity := new(table.AmbiguityError); errors.As(err, &ambiguity) {
		a.askDecimal(err, func(d table.Decimal) {
			src.reading.Decimal = d
			a.read(src)
		})
		return
	}
	a.fail(fmt.Sprintf("%s cannot be read. %s", table.Shorten(src.file.Name(), 60), words.Sentence(err.Error())),
		choice{"Reading options", func() { a.loader.failed, a.dialog = &src, "reading" }})
}

func (a *App) fileAction(action string, e host.Event) {
	l := &a.loader
	switch action {
	case "pick":
		a.dialog = ""
		a.host.PickFile()
	case "type":
		l.typed = e.Value
	case "paste":
		a.dialog = ""
		a.Paste(l.typed)
	case "cancel":
		l.stop()
	case "options":
		l.failed, a.dialog = nil, "reading"
	case "reread":
		if src := l.current(a.scene); src != nil {
			again := *src
			switch e.Arg {
			case "separator":
				again.reading.Separator = e.Value
			case "header":
				again.reading.Header = e.Value
			case "sheet":
				again.reading.Sheet = e.Value
			}
			l.failed = nil
			a.read(again)
		}
	}
}
