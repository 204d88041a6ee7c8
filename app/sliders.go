package app

import (
	"math"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// kMax returns the end of the k slider: the front's size, but no more than a hand
// can pick from. A larger k, typed in, stretches the slider.
func (a *App) kMax(v shown) int {
	if a.kHeld > 0 {
		return a.kHeld
	}
	k, h := a.scene.K, len(v.whole.Front)
	if !v.rough {
		h = len(v.space.Front)
	}
	if k > answer.CurveLength {
		return max(k, min(2*k, h))
	}
	return max(k, 2, min(h, answer.CurveLength))
}

// The λ slider's positions, and how near the optimum a dragged thumb snaps to it.
const (
	trackLength = 400
	snapWithin  = 6
)

// A track maps the λ slider to radii. The optimum falls about as 1/k, so the track
// is a power law that leaves room for the small radii of a large front.
type track struct{ top, power float64 }

func trackOf(v shown) track {
	t := track{1, 1.5}
	if len(v.curve) > 0 && v.curve[0] > 0 {
		t.top = min(v.curve[0]*1.25, math.MaxFloat64)
	}
	if len(v.curve) > 30 {
		t.power = 2.5
	}
	return t
}

func (t track) radius(position int) float64 {
	return t.top * math.Pow(float64(position)/trackLength, t.power)
}

func (t track) position(radius float64) int {
	return int(math.Round(trackLength * math.Pow(min(1, radius/t.top), 1/t.power)))
}

func (a *App) slide(which string, e host.Event) {
	position, err := strconv.Atoi(e.Value)
	if which == "optimum" {
		a.scene.Lambda = scene.Optional{}
	}
	if err != nil {
		return
	}
	if a.settle(); e.Live {
		a.hurry(&a.editing)
	}
	v := a.derive()
	if which == "k" {
		if a.kHeld = a.kMax(v); !e.Live {
			a.kHeld = 0
		}
		a.setK(position)
		return
	}
	t := trackOf(v)
	if !e.Live && position == t.position(v.result.Disc) {
		return // the thumb was let go where it is shown
	}
	// A key moves one step, and would never escape a wide snap.
	reach := 0
	if e.Pointer {
		reach = snapWithin
	}
	a.scene.Lambda = scene.Some(t.radius(position))
	if off := position - t.position(v.result.Optimum); max(off, -off) <= reach && (position > 0 || v.result.Optimum == 0) {
		a.scene.Lambda = scene.Optional{}
	}
}

// setK asks for the optimum with k centers.
func (a *App) setK(k int) {
	if k = max(1, min(k, scene.MaxK)); k != a.scene.K {
		a.puzzle.restart(k)
	}
	a.scene.K, a.scene.Lambda = k, scene.Optional{}
}
