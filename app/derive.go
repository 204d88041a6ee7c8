package app

import (
	"fmt"
	"time"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// The work, in operations, that a chosen algorithm may take: within a frame while
// something is dragged, and a second or two afterwards.
const (
	frameWork = 3e5
	maxWork   = 2e8
)

// settleDelay is the pause after which rough drawing gives way to exact.
const settleDelay = 180 * time.Millisecond

// shown is what the scene comes to. Deriving it again is cheap.
type shown struct {
	space  *answer.Space // the points that are drawn and solved
	whole  *answer.Space // all of them, when space is a sketch or a sample
	rough  bool          // space is a sketch
	result *answer.Result
	curve  []float64
	aside  string // why the chosen algorithm did not run
	err    error
}

func (a *App) derive() (v shown) {
	s := a.scene
	if a.editing {
		v.space, v.whole = a.model.Sketch(s)
	}
	if v.rough = v.space != nil; !v.rough {
		v.whole, v.err = a.model.Space(s)
		if v.space = v.whole; v.err == nil && a.sampled(v.whole) {
			v.space, v.err = a.model.Sample(s, lesson.SampleFront, lesson.SampleOthers)
		}
	}
	if v.err != nil {
		v.space, _ = new(answer.Model).Space(scene.New()) // an empty scene cannot fail
		v.whole = v.space
	}

	charted := v.space
	if v.rough {
		charted = v.whole
	}
	v.curve, _ = a.model.Curve(charted, s.Metric) // it fails only if k = 1 overflows, and then is not drawn

	q := s.Question
	q.Algorithm, v.aside = a.algorithmFor(v.space)
	if s.Mode == scene.Practice {
		q.Lambda = scene.Optional{}
	}
	var err error
	if v.result, err = a.model.Answer(v.space, q, a.editing); err != nil {
		v.result, v.err = v.space.Choose(q, nil), err
	}
	return v
}

func (a *App) sampled(whole *answer.Space) bool {
	return a.scene.Mode == scene.Learn && a.scene.Sample && len(whole.Points) > lesson.MaxPoints
}

// algorithmFor returns the chosen algorithm, or the default with the reason why.
func (a *App) algorithmFor(space *answer.Space) (name, aside string) {
	s := a.scene
	switch work := space.Work(s.Algorithm, s.K); {
	case s.Algorithm == "auto" || s.Mode != scene.Explore:
		return "auto", ""
	case s.Lambda.Set:
		return "auto", "With λ given, the greedy decides. Move k to run the chosen algorithm."
	case s.Algorithm == "linear" && s.K != 1:
		return "auto", fmt.Sprintf("The bisector finds one center only, so the fast path solved k = %d.", s.K)
	case work > maxWork:
		return "auto", "That algorithm would freeze the page at this size, so the fast path solved it. The command line runs it at any size."
	case work > frameWork && a.editing:
		return "auto", ""
	}
	return s.Algorithm, ""
}

// hurry sets editing or moving until the user pauses. A point that is held keeps
// editing set until it is let go.
func (a *App) hurry(flag *bool) {
	*flag = true
	a.settler.start(a, settleDelay, func() {
		a.moving = false
		a.editing = a.editing && a.pointer.dragging()
	})
}

func (a *App) settle() {
	a.settler.stop()
	a.editing, a.moving = false, false
}

func (a *App) theme() plot.Theme {
	t := plot.Light
	if a.dark {
		t = plot.Dark
	}
	if a.scene.Present && a.wide {
		t.Scale = 1.5
	}
	return t
}

// frame returns the plot's frame at the size that it was last painted in.
func (a *App) frame() plot.Frame {
	size, t, s := a.sizes["plot"], a.theme(), a.scene
	if s.Mode == scene.Learn {
		right, bottom := lesson.Find(s.Lesson).Margins(size.X, size.Y, t)
		return a.camera.Frame(plot.Area(size.X-right, size.Y-bottom, t), false, false)
	}
	return a.camera.Upright(plot.Area(size.X, size.Y, t), s.Axes)
}

// fit points the camera at all points, or at the front.
func (a *App) fit(frontOnly bool) {
	a.settle()
	a.camera = plot.Fit(a.derive().whole, frontOnly)
}

func (a *App) zoom(about plot.Pixel, factor float64) {
	a.camera = a.camera.Moved(a.frame(), about, about, factor)
	a.hurry(&a.moving)
}

// announce tells screen readers, once the text has held still for a moment.
func (a *App) announce(text string) {
	if text != a.toAnnounce {
		a.toAnnounce = text
		a.announcer.start(a, 700*time.Millisecond, func() { a.announced = text })
	}
}
