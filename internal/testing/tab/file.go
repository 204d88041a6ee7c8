package tab

import (
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/input/libraries"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/model/suggest"
)

// A textFile is read once time passes, as a worker would answer later.
type textFile struct {
	name, text string
	clock      host.Clock
}

func (f textFile) Name() string { return f.name }

func (f textFile) Open(o host.Reading, _ func(float64), done func(scene.Scene, error)) func() {
	return f.clock.After(0, func() {
		s, err := scene.Open(f.name, []byte(f.text), reader.Options{
			Header: o.Header, Separator: table.ParseSeparator(o.Separator), Sheet: o.Sheet, Encoding: o.Encoding, Libraries: libraries.All(),
		})
		if err == nil && o.Suggest && !scene.Is([]byte(f.text)) {
			s = suggest.Opening(s)
		}
		if o.Decimal != "" {
			s.Selection.Decimal = o.Decimal
		}
		if err == nil && s.Table != nil {
			_, err = s.Table.Points(s.Selection, nil)
		}
		done(s, err)
	})
}

func (f textFile) Start(bytes int, done func(string, error)) func() {
	return f.clock.After(0, func() { done(f.text[:min(len(f.text), bytes)], nil) })
}
