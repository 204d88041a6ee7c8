package course

import (
	"math"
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

	draw func(p *pen, s State) (sentence string)
	drag func(s State, at surface.Pixel) State // nil if only sliders change it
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
