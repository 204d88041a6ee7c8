package figure

import (
	"cmp"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
)

// A series is points that are drawn alike.
type series struct {
	points []algo.Point
	marker marker
	name   string // of its kind in the legend, or ""
	swatch marker // as drawn there
	group  int    // its place in the list of groups plus one, or 0
	behind bool   // it lies under the staircase
	binned bool   // it is drawn as an image of the cloud, and points only says where that has ink
}

const (
	mostDots = 10_000   // dominated points that get a dot each
	finest   = 0.2 * mm // points closer than this are one on paper
)

// gather sorts the points into series.
func (s *subject) gather() {
	r := s.result
	var front, leftOut, centers, pins, edited []int
	s.outline = []algo.Point{r.Front[0].Point}
	for at, site := range r.Front {
		s.yieldAt(at)
		switch c, covered := r.ClusterAt(at); {
		case !covered && len(r.Clusters) > 0:
			leftOut = append(leftOut, site.Index)
		case !covered || r.Clusters[c].Center != at:
			front = append(front, site.Index)
		case r.Pinned(c):
			pins = append(pins, r.Center(c))
		default:
			centers = append(centers, r.Center(c))
		}
		last := s.outline[len(s.outline)-1]
		if site.X-last.X > (s.hi.X-s.lo.X)/s.w*finest || last.Y-site.Y > (s.hi.Y-s.lo.Y)/s.h*finest {
			s.outline = append(s.outline, site.Point)
		}
	}
	for _, edit := range s.scene.Edits.List() {
		if i, ok := r.IndexOf(edit.ID); ok && s.scene.Edited(edit.ID) && (s.Shows(Dominated) || r.OnFront(i)) {
			edited = append(edited, i)
		}
	}

	if s.Shows(Dominated) {
		s.addDominated()
	}
	if s.groups == nil {
		s.add(series{name: "front", marker: dot(frontBlue, 0.55*mm).scaled(shrinkage(len(front), 40, 0.58))}, s.thin(front, finest))
	} else {
		front = append(front, leftOut...)
		s.addGroups(series{name: "front"}, s.sample(front, 1.2*mm, 150), frontOfGroup)
	}
	s.add(series{name: "not covered", marker: leftOutMarker}, s.thin(leftOut, 1.5*leftOutMarker.radius))
	ring := editedMarker
	if slices.ContainsFunc(edited, func(i int) bool { return slices.Contains(centers, i) || slices.Contains(pins, i) }) {
		ring.radius = centerRadius + 0.5*mm // or the center's mark would hide it
	}
	s.add(series{name: "edited by hand", marker: ring, swatch: editedMarker}, s.thin(edited, 3*finest))
	s.addCenters("pinned center", pinMarker, s.thin(pins, finest))
	s.addCenters("center", centerMarker, s.thin(centers, 3*finest))
}

// shrinkage returns a factor for marks that falls from 1 to least as their number passes roomy.
func shrinkage(n, roomy int, least float64) float64 {
	return max(least, min(1, math.Pow(float64(roomy)/float64(n), 0.3)))
}

// add adds a series of the points with these indices, if there are any.
func (s *subject) add(kind series, indices []int) {
	if len(indices) == 0 {
		return
	}
	kind.swatch = cmp.Or(kind.swatch, kind.marker)
	kind.swatch.radius = max(kind.swatch.radius, 0.4*mm)
	for _, i := range indices {
		kind.points = append(kind.points, s.result.Points[i])
	}
	s.series = append(s.series, kind)
}

// addCenters marks centers. Among groups the mark is hollow, and holds that of the center's group.
func (s *subject) addCenters(name string, m marker, indices []int) {
	factor := shrinkage(len(s.centers), 15, 0.55)
	if s.groups == nil {
		s.add(series{name: name, marker: m.scaled(factor)}, indices)
		return
	}
	m.style.Fill = white
	s.add(series{name: name, marker: m.scaled(1.3 * factor), swatch: m}, indices)
	s.addGroups(series{}, indices, func(m marker) marker { return frontOfGroup(m).scaled(0.85 * factor) })
}

func (s *subject) addDominated() {
	kind := series{name: "dominated", behind: true}
	indices := s.result.Dominated()
	n := len(s.result.Points) - s.result.FrontRows - s.beyond
	if s.groups != nil {
		factor := shrinkage(n, int(s.w*s.h/(18*mm*mm)), 0.72)
		s.addGroups(kind, s.sample(indices, 0.9*mm, mostMarks), func(m marker) marker { return dominatedOfGroup(m).scaled(factor) })
		return
	}
	kind.marker, kind.binned = dot(crowdGrey, 0.45*mm).scaled(shrinkage(n, int(s.w*s.h/(30*mm*mm)), 0.4)), n > mostDots
	if kind.binned {
		s.add(kind, s.thin(indices, 2*cell))
	} else {
		s.add(kind, s.thin(indices, finest/2))
	}
}

// thin returns the indices of the points in view, with only one in each square of a side.
// Which one is as good as random, so the order of the rows favours no group.
func (s *subject) thin(indices []int, side float64) []int {
	if len(indices) == 0 {
		return nil
	}
	across, down := int(s.w/side)+1, int(s.h/side)+1
	slot := func(x, lo, hi float64, n int) int {
		if share := (x/2 - lo/2) / (hi/2 - lo/2); share > 0 {
			return int(min(share, 1) * float64(n-1))
		}
		return 0
	}
	draw := func(i int32) uint32 { return uint32(i) * 2654435761 } // Fibonacci hashing
	squares := make([]int32, across*down)                          // an index plus one
	for step, i := range indices {
		s.yieldAt(step)
		if p := s.result.Points[i]; p.X >= s.lo.X && p.Y >= s.lo.Y {
			square := &squares[slot(p.Y, s.lo.Y, s.hi.Y, down)*across+slot(p.X, s.lo.X, s.hi.X, across)]
			if draw(int32(i+1)) > draw(*square) {
				*square = int32(i + 1)
			}
		}
	}
	var kept []int
	for _, square := range squares {
		if square > 0 {
			kept = append(kept, int(square-1))
		}
	}
	slices.Sort(kept)
	return kept
}
