package course

import (
	"math"
	"slices"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// Every figure is laid out once, at this size, and scaled whole to fit a phone, a
// projector or a sheet of paper.
const (
	Width  = 400
	Height = 300
)

// A State holds the value of each of a figure's knobs.
type State [3]int

// A Knob is a whole number that a figure depends on. All that dragging can do, a
// slider for each knob can do too.
type Knob struct {
	Label    string
	Min, Max int
	Quiet    bool // dragging is the natural way to set it, so its slider is for the keyboard only

	format func(int) string // nil writes the number itself
}

// Text writes a value of the knob.
func (k Knob) Text(value int) string {
	if k.format == nil {
		return strconv.Itoa(value)
	}
	return k.format(value)
}

// A Figure is a picture of its state, with a sentence that says what it shows.
type Figure struct {
	Name  string // as links spell it
	Title string
	Knobs []Knob
	Start State
	Still State // makes the point without a reader's help, as on paper
	Hover bool  // it follows a pointer that is not pressed
	Steps int   // of a picture proof. Its first knob is then the step, from 0 to Steps.

	draw func(p *pen, s State) (sentence string)
	drag func(s State, at surface.Pixel) State // nil if only sliders change it
}

// stepKnob is the first knob of a picture proof.
func stepKnob(steps int) Knob {
	return Knob{Label: "Step", Max: steps, format: func(step int) string { return strconv.Itoa(step) + " of " + strconv.Itoa(steps) }}
}

// Figures lists all that a chapter can show.
var Figures = []*Figure{
	&dominateFigure, &staircaseFigure, costFigure("sweep-cost", "The cost of sort and sweep", sweepCost),
	&chooseFigure, &coverFigure, &tieFigure,
	&boxFigure, &escapeFigure,
	&slideFigure, &aheadFigure, costFigure("greedy-cost", "The cost of a decision", greedyCost), &apartFigure, &witnessesFigure,
	&shrinkFigure, &cellsFigure, &settleFigure, &halveFigure, &blockFigure, &borderFigure, &roundsFigure,
	costFigure("matrix-cost", "The cost of the matrix search", matrixCost),
	&offersFigure, &budgetsFigure, &triesFigure, costFigure("sorting", "The tries against one plain sort", sortingCost),
	&fenceFigure, &suspectsFigure, &dropFigure, &levelFigure, &verifyFigure, &beforeFigure,
	costFigure("next-cost", "The cost of one hop", nextCost),
	&footprintsFigure, &groupsFigure, costFigure("multiple", "Groups of k and of 32k", multipleCost),
	&thresholdsFigure, &openFigure, &listsFigure, costFigure("parametric-cost", "The cost of parametric search", parametricCost),
	&balanceFigure, costFigure("bisector-cost", "The cost of one center", bisectorCost),
	&endsFigure, &spreadFigure, &shareFigure, costFigure("farthest-cost", "The cost of farthest-first", farthestCost),
	&gridFigure, costFigure("approx-cost", "The cost of the (1 + ε) search", approxCost),
	&pileFigure, &rivalsFigure, &tailsFigure,
}

// FindFigure returns the figure with a name, or nil.
func FindFigure(name string) *Figure {
	if i := slices.IndexFunc(Figures, func(f *Figure) bool { return f.Name == name }); i >= 0 {
		return Figures[i]
	}
	return nil
}

// Draw draws a state on a surface of Width by Height. It returns the sentence, marked
// up as [Prose] says, and the places that invite dragging.
func (f *Figure) Draw(on surface.Surface, t plot.Theme, s State) (sentence string, handles []surface.Pixel) {
	p := &pen{Surface: on, Theme: t}
	sentence = f.draw(p, f.clamp(s))
	return sentence, p.handles
}

// Draggable reports whether the figure takes pointer input.
func (f *Figure) Draggable() bool { return f.drag != nil }

// Drag returns the state after a press or a drag at a pixel.
func (f *Figure) Drag(s State, at surface.Pixel) State {
	if f.drag == nil {
		return s
	}
	return f.clamp(f.drag(s, at))
}

func (f *Figure) clamp(s State) State {
	for i, k := range f.Knobs {
		s[i] = max(k.Min, min(s[i], k.Max))
	}
	return s
}

func round(x float64) int { return int(math.Round(x)) }

// must is for algo's results on a figure's own input, which is valid in every state.
func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}
