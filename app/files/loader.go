// Package files takes files into the page and out of it.
package files

import (
	"fmt"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/model/suggest"
)

// A Source is a file with the way it is read.
type Source struct {
	File    host.File
	Reading host.Reading
}

// A Loader opens what the user picks, drops or pastes.
type Loader struct {
	// ShowOptions lets the user say how a file is to be read.
	ShowOptions func(Source)

	env ui.Env
	doc *document.Document

	job  ui.Job
	name string // of the file being read

	source    Source // the latest file that was read
	table     *table.Table
	suggested *suggest.TradeOff // that it was opened on, if it was on a suggestion
}

// NewLoader returns a loader that opens files in a document.
func NewLoader(env ui.Env, doc *document.Document) *Loader { return &Loader{env: env, doc: doc} }

// Source returns the file of the scene's table, if it can be read again.
func (l *Loader) Source() (Source, bool) {
	s := l.doc.Scene()
	return l.source, s.Table != nil && s.Table == l.table && !s.Lock
}

// Paste opens pasted text: a link, a scene or a table.
func (l *Loader) Paste(text string) {
	address, fragment, _ := strings.Cut(strings.TrimSpace(text), "#")
	switch {
	case strings.TrimSpace(text) == "" || !l.doc.MayOpen():
	case strings.Contains(address, "http") && !strings.Contains(address, "\n") && scene.Is([]byte(fragment)):
		if s, ok := FromLink(l.env, fragment); ok {
			l.doc.Open(s)
		}
	default:
		l.Read(Source{File: l.env.TextFile("Pasted table", text), Reading: host.Reading{Suggest: true}})
	}
}

// Read reads a file, and shows it if that succeeds.
func (l *Loader) Read(src Source) {
	if !l.doc.MayOpen() {
		return
	}
	l.env.Dismiss()
	l.name = src.File.Name()
	l.job.Begin(src.File.Open(src.Reading, func(done float64) { l.job.Done = done }, func(s scene.Scene, err error) {
		l.job.End()
		if err != nil {
			l.failed(src, err)
		} else {
			l.show(src, s)
		}
	}))
}

func (l *Loader) show(src Source, s scene.Scene) {
	view, plain := l.doc.Scene().View, isPlainTable(src.File.Name(), s)
	if s.View == scene.New().View { // a table arrives with the default view, and a scene file with its own
		s.Present = view.Present
	}
	if plain { // the next table is likely for the same paper
		s.Print.Size = l.doc.Scene().Print.Size
	}
	s.Embed, s.Hide = view.Embed, view.Hide
	l.source, l.table, l.suggested = src, s.Table, nil
	if plain && src.Reading.Suggest {
		l.suggested = new(suggest.Of(s))
	}
	l.doc.Open(s)
}

// isPlainTable reports whether a file's scene has no settings but those that reading a table gives.
func isPlainTable(name string, s scene.Scene) bool {
	if s.Table == nil || strings.HasSuffix(name, ".paretoscope") {
		return false
	}
	plain := suggest.Of(s).Apply(scene.FromTable(s.Table))
	plain.Label, plain.Selection.Decimal = s.Label, s.Selection.Decimal
	return s == plain
}

// OnSuggestion reports whether a scene's table was opened on the best suggestion, and still shows that.
func (l *Loader) OnSuggestion(s scene.Scene) bool {
	return l.suggested != nil && s.Table == l.table && suggest.Of(s) == *l.suggested
}

func (l *Loader) failed(src Source, err error) {
	if document.AskDecimal(l.env, err, func(mark table.Decimal) {
		src.Reading.Decimal = mark
		l.Read(src)
	}) {
		return
	}
	l.env.Fail(fmt.Sprintf("%s cannot be read. %s", table.Shorten(src.File.Name(), 60), words.Sentence(err.Error())),
		ui.Choice{Label: "Reading options", Do: func() { l.ShowOptions(src) }})
}

// Reading reports whether a file is being read.
func (l *Loader) Reading() bool { return l.job.Running() }

// Render shows the progress of the file being read.
func (l *Loader) Render() g.Node {
	return g.If(l.Reading(), ui.Progress("reading", "Reading "+l.name+"…", l.job.Done, l.job.Stop))
}

// SheetMenu lets the user pick among the tables of the scene's file. It is nil if
// there is only one.
func (l *Loader) SheetMenu() g.Node {
	src, ok := l.Source()
	if !ok || len(l.table.Sheets) < 2 {
		return nil
	}
	var options []ui.Option
	for _, sheet := range l.table.Sheets {
		options = append(options, ui.Option{Value: sheet, Label: sheet})
	}
	label := "Table"
	if strings.Contains(strings.ToLower(src.File.Name()), ".xls") {
		label = "Sheet"
	}
	return ui.Row(label, ui.Menu(label, l.table.Sheet, options, ui.Choose("sheet", func(sheet string) {
		src.Reading.Sheet = sheet
		l.Read(src)
	})))
}
