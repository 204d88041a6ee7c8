// Package layers turns a result into the one list of layers that the screen and the printed
// figure both draw. They differ in theme, in layout and in which layers they switch off.
package layers

import (
	"slices"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// A Layer is one part of a plot. It is a comparable value that holds all it draws from,
// besides the plot's space, groups, frame and theme. So it is its own repaint key.
type Layer interface {
	// Draw draws the layer. The pen notes the room that labels must keep clear.
	Draw(p *Pen)
	// Keys returns the legend's entries for what Draw draws.
	Keys(p plot.Plot) []plot.Key
}

// Content is what the layers are made from.
type Content struct {
	Result *answer.Result // a backdrop needs none
	Image  *plot.Image    // of the dominated points, if there are too many for marks
	Label  int            // the column that names the centers, as in a scene
	Hidden Set
	answer.Comparison

	Focus      int // the number of a cluster to bring out, or 0
	Glide      Glide
	Proof      Proof
	WidestOnly bool // of the discs, for a picture that is about the radius
}

// A Stack is all the layers, from the bottom up. The backdrop does not depend on the question,
// so the screen keeps it on a canvas that no slider repaints.
type Stack struct{ Backdrop, Overlay List }

// A List is an array, so that it can be compared. A layer that is switched off is nil.
type List [12]Layer

// Of returns the layers of some content.
func Of(c Content) Stack {
	r, unless := clusters{c.Result, c.Glide}, c.Hidden.unless
	return Stack{
		Backdrop: List{
			unless(Region, region{}),
			unless(Dominated, dominated{c.Image, c.Fronts != nil}),
			unless(Staircase, staircase{}),
			unless(GroupFronts, groupFronts{c.Fronts}),
			alsoInPlay{c.Also},
		},
		Overlay: List{
			unless(Discs, discs{r, c.Focus, c.WidestOnly}),
			unless(Spokes, spokes{clusters: r}),
			front{r},
			unless(Link, link{r}),
			centers{r},
			leftOut{c.Result},
			unless(Edits, edits{frontOnly: !c.Hidden.Shows(Dominated)}),
			c.Proof,
			baseline{c.Baseline, c.Label},
			unless(Names, names{clusters: r, column: c.Label}),
			unless(Knee, knee{}),
		},
	}
}

// Draw draws the layers, clipped to the plot's area.
func (l List) Draw(p *Pen) {
	p.Clip(p.Area)
	defer p.Unclip()
	for _, layer := range l {
		if layer != nil {
			layer.Draw(p)
		}
	}
}

// Draw draws all the layers on one surface.
func (s Stack) Draw(p *Pen) {
	s.Backdrop.Draw(p)
	s.Overlay.Draw(p)
}

// Keys returns the legend.
func (s Stack) Keys(p plot.Plot) (keys []plot.Key) {
	for _, layer := range slices.Concat(s.Backdrop[:], s.Overlay[:]) {
		if layer != nil {
			keys = append(keys, layer.Keys(p)...)
		}
	}
	return keys
}

// keyIf returns a key if its marks are drawn.
func keyIf(drawn bool, label string, m surface.Mark) []plot.Key {
	if !drawn {
		return nil
	}
	return []plot.Key{{Label: label, Mark: m}}
}

// unlisted is embedded by a layer that needs no entry in the legend.
type unlisted struct{}

func (unlisted) Keys(plot.Plot) []plot.Key { return nil }
