package measure

import (
	"math"
	"sort"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
)

// A Standing says how one group's front compares with the pooled front of all groups.
type Standing struct {
	Hypervolume float64 // as a share of the pooled front's
	Epsilon     float64 // the additive indicator, with each axis divided by the pooled front's extent
	Leads       []Run   // its points that are on the pooled front, from the left
}

// A Run is a range of positions on a group's front whose points are neighbours on the pooled front.
type Run struct{ First, Last int }

// Len returns the number of points.
func (r Run) Len() int { return r.Last - r.First + 1 }

// Standings compares some fronts, none of them empty, with the front of all their points.
// A front of g points takes O(g log(h/g)) time, so many groups do not each pay for the pooled h.
func Standings(fronts []algo.Front, pooled algo.Front, report pace.Func) ([]Standing, error) {
	own := boxAround(pooled)
	all := own
	for _, f := range fronts {
		all.lo.X, all.lo.Y = min(all.lo.X, f[0].X), min(all.lo.Y, f[len(f)-1].Y)
	}
	whole, err := hypervolumeFrom(pooled, all, report.Part(0, 0.1))
	if err != nil {
		return nil, err
	}
	standings, share := make([]Standing, len(fronts)), 0.9/float64(len(fronts))
	for i, f := range fronts {
		s, part := &standings[i], report.Part(0.1+float64(i)*share, 0.1+float64(i+1)*share)
		if err := part.Now(0); err != nil {
			return nil, err
		}
		area, err := hypervolumeFrom(f, all, part.Part(0, 0.2))
		if err != nil {
			return nil, err
		}
		s.Hypervolume = min(1, area/whole)
		s.Epsilon, err = epsilon(f, pooled, own.ruler(), part.Part(0.2, 0.7))
		if err != nil {
			return nil, err
		}
		s.Leads, err = leads(f, pooled, part.Part(0.7, 1))
		if err != nil {
			return nil, err
		}
	}
	return standings, nil
}

// A box has its worst corner at lo, and its best at hi.
type box struct{ lo, hi algo.Point }

func boxAround(f algo.Front) box {
	first, last := f[0], f[len(f)-1]
	return box{algo.Point{X: first.X, Y: last.Y}, algo.Point{X: last.X, Y: first.Y}}
}

// A ruler holds half of each axis's unit. Differences of halves cannot overflow.
type ruler algo.Point

// ruler takes the box's sides as units, or 1 for a side of no length.
func (b box) ruler() ruler {
	half := func(lo, hi float64) float64 {
		if length := hi/2 - lo/2; length > 0 {
			return length
		}
		return 0.5
	}
	return ruler{half(b.lo.X, b.hi.X), half(b.lo.Y, b.hi.Y)}
}

func (r ruler) from(origin, p algo.Point) (dx, dy float64) {
	return (p.X/2 - origin.X/2) / r.X, (p.Y/2 - origin.Y/2) / r.Y
}

// hypervolumeFrom returns the area that f dominates, up to the margin beyond a box's worst corner.
func hypervolumeFrom(f algo.Front, b box, report pace.Func) (float64, error) {
	area, left, unit := 0.0, -margin, b.ruler()
	err := report.Each(len(f), func(i int) {
		x, y := unit.from(b.lo, f[i].Point)
		area += (x - left) * (y + margin)
		left = x
	})
	return area, err
}

// epsilon returns the least shift after which f equals or dominates every pooled point.
//
// A point escapes f only by passing an end of it, or by dominating an inner corner of its staircase.
// Along the pooled front, the lead over a corner rises in x and falls in y, so the lesser of the
// two peaks where they cross. That place moves right with the corner.
func epsilon(f, pooled algo.Front, unit ruler, report pace.Func) (float64, error) {
	dx, dy := unit.from(boxAround(f).hi, boxAround(pooled).hi)
	shift, cross := max(dx, dy), 0
	err := report.Each(len(f)-1, func(i int) {
		corner := algo.Point{X: f[i].X, Y: f[i+1].Y}
		cross = gallop(cross, len(pooled), func(j int) bool {
			dx, dy := unit.from(corner, pooled[j].Point)
			return dx >= dy
		})
		for _, p := range pooled[max(0, cross-1):min(cross+1, len(pooled))] {
			if dx, dy := unit.from(corner, p.Point); dx > shift && dy > shift {
				shift = min(dx, dy)
			}
		}
	})
	return min(shift, math.MaxFloat64), err
}

func leads(f, pooled algo.Front, report pace.Func) ([]Run, error) {
	var runs []Run
	at, previous := 0, -2 // positions on the pooled front
	err := report.Each(len(f), func(i int) {
		at = gallop(at, len(pooled), func(j int) bool { return pooled[j].X >= f[i].X })
		if at == len(pooled) || pooled[at].Point != f[i].Point {
			return
		}
		if at == previous+1 {
			runs[len(runs)-1].Last = i
		} else {
			runs = append(runs, Run{i, i})
		}
		previous = at
	})
	return runs, err
}

// gallop returns the first i in [from, n) that is past, or n, in O(log(i − from)) time.
// Every index after one that is past must be past too.
func gallop(from, n int, past func(i int) bool) int {
	step := 8
	for from+step <= n && !past(from+step-1) {
		from, step = from+step, 2*step
	}
	return from + sort.Search(min(step-1, n-from), func(i int) bool { return past(from + i) })
}
