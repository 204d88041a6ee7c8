package learn

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/memo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// fingerReach is how near a handle, in a figure's pixels, a finger takes it.
const fingerReach = 32

// A figure is one of the course's, as the reader has left it.
type figure struct {
	*course.Figure
	state    course.State
	dragging bool
	used     bool // the reader has let go of it, or of one of its sliders
	drawn    memo.Last[course.State, course.Drawing]
}

func newFigures() map[*course.Figure]*figure {
	figures := map[*course.Figure]*figure{}
	for _, f := range course.Figures {
		figures[f] = &figure{Figure: f, state: f.Start}
	}
	return figures
}

func markup(n g.Node) string {
	var b strings.Builder
	_ = n.Render(&b) // a Builder takes all that it is given
	return b.String()
}

// drawing is kept as text, as the page is rendered at every frame of a lesson's motion.
func (f *figure) drawing() course.Drawing {
	return f.drawn.Must(f.state, func() course.Drawing {
		d := f.Figure.Render(f.state)
		d.SVG = g.Raw(markup(d.SVG))
		return d
	})
}

// gesture lets a mouse press anywhere. A finger drags only a handle, so that the page
// can still be scrolled, and elsewhere it taps.
func (f *figure) gesture(e host.Pointer) host.Claim {
	at := surface.Pixel{X: e.At.X * course.Width / e.Size.X, Y: e.At.Y * course.Height / e.Size.Y}
	onHandle := slices.ContainsFunc(f.drawing().Handles, func(handle surface.Pixel) bool { return handle.Near(at, fingerReach) })
	switch {
	case e.Kind == host.Down && (onHandle || !e.Touch):
		f.dragging = true
	case e.Kind == host.Up && (f.dragging || e.Touch):
		f.dragging, f.used = false, true
	case e.Kind == host.Cancel:
		f.dragging = false
		return host.Ignored
	case e.Kind != host.Move || !f.dragging && (e.Touch || !f.Hover):
		return host.Ignored
	}
	f.state = f.Drag(f.state, at)
	if f.dragging {
		return host.Held
	}
	return host.Taken
}

// Render returns the picture, its sentence and its sliders.
func (f *figure) Render(more ...g.Node) g.Node {
	d, id := f.drawing(), "figure-"+f.Name
	binding := h.ID(id)
	if f.Draggable() {
		binding = ui.Gestures(id, f.gesture)
	}
	var knobs g.Group
	for i, k := range f.Knobs {
		class, text := "knob", k.Text(f.state[i])
		if k.Quiet {
			class += " quiet"
		}
		set := func(value int, e host.Event) {
			f.state[i], f.used = max(k.Min, min(value, k.Max)), f.used || !e.Live
		}
		knobs = append(knobs, h.Label(h.Class(class), h.Span(g.Text(k.Label)),
			ui.Slider(k.Min, k.Max, f.state[i], ui.Slide(id+"-"+strconv.Itoa(i+1), set), h.Aria("valuetext", text)),
			h.Span(h.Aria("hidden", "true"), g.Text(text))))
	}
	return h.Figure(ui.Box("picture", binding, d.SVG), knobs, g.Group(more), h.FigCaption(h.ID(id+"-says"), h.Aria("live", "polite"), d.Sentence))
}
