// Package figure lays out a result as a figure for a paper or a slide, and words its
// caption. Package encode makes the files.
package figure

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/output/export"
)

// OfJob answers the scene's question, as the command does, and draws the answer.
func OfJob(j paper.Job) (*paper.Figure, error) {
	var model answer.Model
	options, err := paper.OptionsOf(j.Scene.Print)
	if err != nil {
		return nil, err
	}
	space, err := model.Space(j.Scene, nil)
	if err == nil && j.Front > 0 {
		space, err = model.Sample(j.Scene, j.Front, j.Others)
	}
	if err != nil {
		return nil, err
	}
	result, err := model.Answer(space, j.Scene.Question, false, nil)
	if err != nil {
		return nil, err
	}
	compared, err := model.Comparison(space.Cloud, j.Scene, nil)
	if err != nil {
		return nil, err
	}
	return New(export.Report{Scene: j.Scene, Result: result, Comparison: compared}, options)
}

// New draws a report.
func New(r export.Report, o paper.Options) (*paper.Figure, error) {
	if len(r.Result.Front) == 0 {
		return nil, errors.New("there are no points to draw")
	}
	size := cmp.Or(o.Size, paper.Presets[0].Size)
	scale := mm / size.Magnification()
	w, h := size.W*scale, size.H*scale
	growth := 0.0
	if size.Grows {
		growth = max(0, paper.Tallest-size.H) * scale
	}

	// Panels take their room from the growth, and then up to half of the height, if that leaves the plot enough.
	whole, below := h, newPanels(r.Fronts, w-2*border, growth+min(h/2, h-2*leastArea))
	h, growth = h-max(0, below.height-growth), max(0, growth-below.height)

	s := newSubject(r, o, below, w, h)
	head := s.newHeading(w - 2*border)
	// A heading of more than a few lines takes its room from the growth, if it can.
	extra := max(0, min(head.bottom-0.2*h, growth))
	top := head.bottom + spacing/2
	l := s.arrange(surface.Rect{X: border, Y: top, W: w - 2*border, H: h + extra - top - border}, growth-extra)
	if l == nil {
		return nil, fmt.Errorf("%s leaves no room for the points beside the title, the legend and the axes' names; enlarge the figure or shorten those", size)
	}
	if height := l.height + below.height; height > whole+1e-6 {
		size.H = math.Ceil(height/scale - 1e-6)
	}

	l.countBeyond()
	f := &paper.Figure{Cropped: s.beyond > 0, Notes: l.notes()}
	f.Extent, f.Title, f.Caption = paper.Extent{Size: size, W: w, H: size.H * scale}, cmp.Or(tidy(o.Title), s.title()), l.caption()
	new(surface.Path).Rect(surface.Rect{W: f.W, H: f.H}).Paint(f, surface.Style{Fill: theme.Paper})
	head.draw(f, w/2)
	l.draw(f)
	l.drawPanels(f, l.height, w-2*border)
	f.Missing = MissingGlyphs(&f.Drawing)
	return f, nil
}
