package figure

import (
	"math"
	"slices"
	"sort"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A label is a center's name or number, set near its mark.
type label struct {
	text   string
	box    surface.Rect
	leader surface.Segment
}

// What a label keeps to.
const (
	clearance  = 0.35 * mm // from marks; from other labels it keeps more
	nearEnough = centerRadius + 1.1*mm
	directions = 24
)

// gaps lists the distances from its mark at which a label is tried.
var gaps = []float64{1.8 * mm, 2.4 * mm, 3.4 * mm, 4.5 * mm, 6 * mm, 8 * mm, 10.5 * mm, 13.5 * mm, 17 * mm, 21 * mm}

// label sets a text beside each center that has one, and reports whether all found a place.
//
// Each in turn takes the cheapest place that is left to it. Whichever came off worst goes
// first in the next round, and the cheapest complete round is kept.
func (l *layout) label(texts []string) bool {
	var order [][]place
	for i, text := range texts {
		if text == "" {
			continue
		}
		places := l.places(layers.Label{At: l.Pixel(l.centers[i]), Text: text})
		if len(places) == 0 {
			return false
		}
		order = append(order, places)
	}
	const rounds = 12
	l.cost = math.Inf(1)
	for range rounds {
		var labels []label
		cost, worst, worstLoss := 0.0, 0, 0.0
		for i, places := range order {
			j := slices.IndexFunc(places, func(p place) bool { return !slices.ContainsFunc(labels, p.clashes) })
			if j < 0 {
				cost, worst = math.Inf(1), i
				break
			}
			labels, cost = append(labels, places[j].label), cost+places[j].cost
			if loss := places[j].cost - places[0].cost; loss > worstLoss {
				worst, worstLoss = i, loss
			}
		}
		if cost < l.cost {
			l.labels, l.cost = labels, cost
		}
		if worst == 0 {
			break // each has its best place
		}
		order = slices.Concat(order[worst:worst+1], order[:worst], order[worst+1:])
	}
	return !math.IsInf(l.cost, 1)
}

// annotate sets the labels that layers asked for, where the centers' own leave room.
func (l *layout) annotate() {
	for _, wanted := range l.wanted {
		places := l.places(wanted)
		if i := slices.IndexFunc(places, func(p place) bool { return !slices.ContainsFunc(slices.Concat(l.labels, l.annotations), p.clashes) }); i >= 0 {
			l.annotations = append(l.annotations, places[i].label)
		}
	}
}

func (a label) clashes(b label) bool {
	wide := a.box.Grow(1.5 * clearance)
	wide.X, wide.W = wide.X-2*clearance, wide.W+4*clearance // so that 1 and 2 do not read as 12
	return wide.Overlaps(b.box) || a.leader.Crosses(b.leader) ||
		a.leader.Enters(b.box.Grow(clearance)) || b.leader.Enters(a.box.Grow(clearance))
}

// A place is where a label could go. Its cost is a length, and mostly that to its mark.
type place struct {
	label
	cost float64
}

// places returns, cheapest first, where a label is clear of every mark.
func (l *layout) places(wanted layers.Label) []place {
	at, text, inside := wanted.At, wanted.Text, l.Area.Grow(-clearance)
	w, h := Width(text, smallType), smallType
	if w > inside.W {
		return nil
	}
	var places []place
	for _, gap := range gaps {
		for turn := range directions {
			dy, dx := math.Sincos(2 * math.Pi * float64(turn) / directions)
			// The box lies beyond the end of the ray, and slides in if it leaves the area.
			box := surface.Rect{X: at.X + gap*dx + (max(-1, min(3*dx, 1))-1)*w/2, Y: at.Y + gap*dy + (dy-1)*h/2, W: w, H: h}
			box.X = max(inside.X+clearance, min(box.X, inside.Right()-w))
			if box.Y < inside.Y || box.Bottom() > inside.Bottom() || !l.room.free(box.Grow(clearance)) {
				continue
			}
			if p, ok := l.assess(wanted, label{text: text, box: box}); ok {
				p.cost = math.Round(p.cost) // so that processors that round a product differently agree
				places = append(places, p)
			}
		}
	}
	sort.SliceStable(places, func(i, j int) bool { return int(places[i].cost-places[j].cost) < 0 })
	return places
}

// assess gives a label a leader if it needs one, and its cost. It fails if a reader could
// take the label for another center's.
func (l *layout) assess(wanted layers.Label, lb label) (place, bool) {
	at := wanted.At
	ray := surface.Segment{A: at, B: lb.box.Nearest(at)}
	gap := ray.Length()
	p := place{lb, gap}
	if wanted.Pointing && gap < nearEnough+mm {
		return p, false
	}
	if gap > nearEnough {
		start := centerRadius
		if wanted.Pointing && !slices.Contains(l.centerPlaces, at) {
			start /= 2
		}
		p.leader = surface.Segment{A: ray.Along(start / gap), B: ray.Along(1 - clearance/2/gap)}
		p.cost += 1.5*mm + 2*l.room.crossed(p.leader)
		if slant := surface.Between(ray.A, ray.B); min(slant.W, slant.H) < gap/10 {
			p.cost += gap / 2 // it would pass for a step or a grid line
		}
	}
	for _, other := range l.centerPlaces {
		if other.Near(at, centerRadius/2) {
			// No leader could tell them apart, but the side that the label is on can.
			if other.Dist2(ray.B) < gap*gap {
				p.cost += 6 * mm
			}
			continue
		}
		near := other.Near(lb.box.Nearest(other), max(nearEnough, min(gap, nearEnough)+mm))
		if near && gap <= nearEnough || p.leader.Enters(surface.Around(other, 0.6*centerRadius)) {
			return p, false
		}
		if near {
			p.cost += 5 * mm
		}
	}
	// Nothing lies on the front's better side, so a label is easiest to read there.
	better := l.Better()
	if wanted.Inward && !wanted.Pointing { // a dominated row's leader should not cross the front
		better = surface.XY(-5*better.X, -5*better.Y)
		p.cost += 4 * mm
	}
	p.cost += mm * (1 - ((ray.B.X-at.X)*better.X+(ray.B.Y-at.Y)*better.Y)/gap/math.Sqrt2)
	if l.onRim(lb.box) {
		p.cost += 2.5 * mm
	}
	return p, true
}

// onRim reports whether a disc's outline runs through a box.
func (l *layout) onRim(box surface.Rect) bool {
	if !l.discs {
		return false
	}
	rx, ry := l.plot(nil).Radii(l.result.Disc)
	return slices.ContainsFunc(l.centerPlaces, func(center surface.Pixel) bool {
		outside := func(p surface.Pixel) bool {
			return l.result.Metric.Distance(algo.Point{}, algo.Point{X: (p.X - center.X) / rx, Y: (p.Y - center.Y) / ry}) > 1
		}
		return !outside(box.Nearest(center)) && slices.ContainsFunc(box.Corners(), outside)
	})
}

func (l *layout) drawLabels(s surface.Surface) {
	var leaders surface.Path
	labels := slices.Concat(l.labels, l.annotations)
	for _, lb := range labels {
		if lb.leader != (surface.Segment{}) {
			leaders.Line(lb.leader.A, lb.leader.B)
		}
	}
	leaders.Paint(s, pen(theme.Muted, 0.4*pt))
	for _, lb := range labels {
		s.Text(lb.box.Center(), lb.text, font(smallType, surface.Middle))
	}
}
