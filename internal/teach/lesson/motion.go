package lesson

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A Moment is what a player shows: a step, perhaps still on the way from another.
type Moment struct {
	Step   int
	From   int     // the step shown before
	Left   float64 // the share of the way from there that is still to go
	Asking bool    // a question is open, so nothing may hint at its answer
}

// pictures returns the picture of a moment, and the one that it moves away from.
func (r *Recording) pictures(m Moment) (now, before Picture) {
	now = r.Steps[m.Step].Picture
	now.Ghost = now.Ghost && !r.Quiz
	if m.Asking && r.Steps[m.Step+1].Ask.Point.Exists() {
		now.Before, now.After, now.Gaps, now.Link = nil, nil, nil, Link{}
	}
	if m.Left == 0 {
		return now, now
	}
	return now, r.Steps[m.From].Picture
}

// blend returns the value that has a share of the way left from before to now.
func blend(before, now, left float64) float64 {
	if left == 0 || math.IsInf(before-now, 0) || math.IsNaN(before-now) {
		return now
	}
	return now + (before-now)*left
}

func blendPixels(before, now surface.Pixel, left float64) surface.Pixel {
	return surface.Pixel{X: blend(before.X, now.X, left), Y: blend(before.Y, now.Y, left)}
}

// glide returns where a mark is on its way between two points. Between front points
// it follows the front, as a disc that slides does.
func (p painter) glide(before, now algo.Site) surface.Pixel {
	if !before.Exists() {
		return p.at(now)
	}
	from, fromFront := p.Space.Position(before.Index)
	to, toFront := p.Space.Position(now.Index)
	if !fromFront || !toFront || from == to {
		return blendPixels(p.at(before), p.at(now), p.left)
	}
	position := blend(float64(from), float64(to), p.left)
	i := min(int(position), max(from, to)-1)
	return blendPixels(p.at(p.Space.Measured[i+1]), p.at(p.Space.Measured[i]), position-float64(i))
}

// movingCenter returns where center i is, and the radius of its disc. A new disc
// slides out of the one that was being searched, or else grows in place.
func (p painter) movingCenter(i int) (at surface.Pixel, radius float64) {
	c, before := p.Centers[i], p.before
	switch {
	case slices.Contains(before.Centers, c):
		return p.at(c), blend(max(0, before.Radius), p.Radius, p.left)
	case len(before.Centers) == len(p.Centers):
		return p.glide(before.Centers[i], c), blend(max(0, before.Radius), p.Radius, p.left)
	case before.Reach.Shown && len(before.Centers)+1 == len(p.Centers):
		return p.glide(before.Reach.From, c), blend(before.Reach.Radius, p.Radius, p.left)
	}
	return p.at(c), blend(0, p.Radius, p.left)
}

// movingReach returns where the disc being searched is, and its radius.
func (p painter) movingReach() (at surface.Pixel, radius float64) {
	if before := p.before.Reach; before.Shown {
		return p.glide(before.From, p.Reach.From), blend(before.Radius, p.Reach.Radius, p.left)
	}
	return p.at(p.Reach.From), blend(0, p.Reach.Radius, p.left)
}

// movingTag returns where a tag is, on its way from the point that had its name.
func (p painter) movingTag(tag Tag) surface.Pixel {
	if i := slices.IndexFunc(p.before.Tags, func(t Tag) bool { return t.Text == tag.Text }); i >= 0 {
		return p.glide(p.before.Tags[i].Site, tag.Site)
	}
	return p.at(tag.Site)
}

// movingEnd returns how far a link has got. A new one grows from its start.
func (p painter) movingEnd(link Link) surface.Pixel {
	if p.before.Link.From == link.From && p.before.Link != (Link{}) {
		return p.glide(p.before.Link.To, link.To)
	}
	if slices.Contains(p.before.Gaps, link) {
		return p.at(link.To)
	}
	return p.glide(link.From, link.To)
}
