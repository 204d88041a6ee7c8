// Package figure lays out a result as a figure for a paper or a slide, and words its
// caption. It needs no font, so the page can run it; package encode makes PDF and PNG.
package figure

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/output/export"
)

// A Figure is a drawing, and what its author should know of it.
type Figure struct {
	Drawing
	Cropped bool     // far-off rows are out of view, which Options.Uncropped would show
	Notes   []string // on what the figure had to leave out
}

// New draws a report.
func New(r export.Report, o Options) (*Figure, error) {
	return pace.Yielding(o.Pace, func(yield func()) (*Figure, error) { return compose(r, o, yield) })
}

func compose(r export.Report, o Options, yield func()) (*Figure, error) {
	if len(r.Result.Front) == 0 {
		return nil, errors.New("there are no points to draw")
	}
	size := cmp.Or(o.Size, Presets[0].Size)
	scale := mm / size.magnification()
	w, h := size.W*scale, size.H*scale
	growth := 0.0
	if size.Grows {
		growth = max(0, tallest-size.H) * scale
	}

	s := newSubject(r, o, w, h, yield)
	head := s.newHeading(w - 2*border)
	// A heading of more than a few lines takes its room from the growth, if it can.
	extra := max(0, min(head.bottom-0.2*h, growth))
	top := head.bottom + spacing/2
	l := s.arrange(surface.Rect{X: border, Y: top, W: w - 2*border, H: h + extra - top - border}, growth-extra)
	if l == nil {
		return nil, fmt.Errorf("%s leaves no room for the points beside the title, the legend and the axes' names; enlarge the figure or shorten those", size)
	}
	if grown := math.Ceil(l.height/scale - 1e-6); l.height > h+1e-6 {
		size.H = grown
	}

	f := &Figure{Cropped: s.beyond > 0, Notes: l.notes()}
	f.Paper, f.Title, f.Caption = Paper{size, w, size.H * scale}, cmp.Or(tidy(o.Title), s.title()), l.caption()
	new(surface.Path).Rect(surface.Rect{W: f.W, H: f.H}).Paint(f, surface.Style{Fill: white})
	head.draw(f, w/2)
	l.draw(f)
	return f, nil
}
