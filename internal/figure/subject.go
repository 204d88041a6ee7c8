package figure

import (
	"cmp"
	"math"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/export"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// A subject is what a figure shows, wherever on the paper that comes to be. Its points
// are on the plane, and their number is bounded by the figure's size.
type subject struct {
	Options
	scene  scene.Scene
	result *answer.Result
	groups *answer.Groups // or nil
	w, h   float64        // about the size of the plot's area

	lo, hi  algo.Point // the worst and the best corner of what is shown
	beyond  int        // the dominated points that lie outside it
	centers []algo.Point
	names   []string // of the centers, by number; none if the rows have no labels
	outline []algo.Point
	discs   bool
	series  []series // in the order of drawing
	sampled bool     // some marks stand for several points, of whatever groups
}

const (
	mostDiscs  = 100
	leastShare = 0.25
)

func newSubject(r export.Report, o Options, w, h float64) *subject {
	s := &subject{Options: o, scene: r.Scene, result: r.Result, groups: r.Groups, w: w - 12*mm, h: h - 14*mm}
	s.measure()
	s.nameCenters()
	s.gather()
	// A disc is worth drawing if it shows beyond its center's mark.
	shows := func(unit, lo, hi, length float64) bool {
		return s.result.Disc*math.Abs(unit)/(hi-lo)*length > centerRadius
	}
	s.discs = o.Shows(Discs) && len(s.centers) > 0 && len(s.centers) <= mostDiscs &&
		(shows(s.result.Unit.X, s.lo.X, s.hi.X, s.w) || shows(s.result.Unit.Y, s.lo.Y, s.hi.Y, s.h))
	return s
}

// measure finds the corners of what is shown: all points, unless far-off ones would
// squeeze the front flat, or until its centers run together. Then an axis of which the
// front has less than leastShare is cut to give it that.
func (s *subject) measure() {
	first, last := s.result.Front[0], s.result.Front[len(s.result.Front)-1]
	front := algo.Point{X: first.X, Y: last.Y}
	s.lo, s.hi = front, algo.Point{X: last.X, Y: first.Y}
	if !s.Shows(Dominated) {
		return
	}
	s.extendTo(algo.Point{X: math.Inf(-1), Y: math.Inf(-1)})
	extent := algo.Point{X: s.hi.X - front.X, Y: s.hi.Y - front.Y}
	w, h := s.w*extent.X/(s.hi.X-s.lo.X), s.h*extent.Y/(s.hi.Y-s.lo.Y)
	needed := 2 * centerRadius * float64(max(2, min(len(s.result.Clusters), 6)))
	if !s.Uncropped && extent.X > 0 && (math.Hypot(w, h) < needed || min(w, h) < mm) {
		s.lo = front
		s.extendTo(algo.Point{X: s.hi.X - extent.X/leastShare, Y: s.hi.Y - extent.Y/leastShare})
	}
}

// extendTo moves the worst corner out to hold the points that are no worse than a limit,
// and counts the others.
func (s *subject) extendTo(limit algo.Point) {
	for _, p := range s.result.Points {
		if p.X < limit.X || p.Y < limit.Y {
			s.beyond++
			continue
		}
		if p.X < s.lo.X {
			s.lo.X = p.X
		}
		if p.Y < s.lo.Y {
			s.lo.Y = p.Y
		}
	}
}

// centerID returns the id of the center with a number.
func (s *subject) centerID(number int) int {
	return s.result.ID(s.result.Center(s.result.Numbered(number)))
}

// nameCenters names a center by its label, and by its row too if that does not tell it from the others.
func (s *subject) nameCenters() {
	uses := map[string]int{}
	for n := range s.result.Clusters {
		s.centers = append(s.centers, s.result.Points[s.result.Center(s.result.Numbered(n+1))])
		if len(s.result.Clusters) <= mostKeyed {
			name := tidy(s.scene.LabelOf(s.centerID(n + 1)))
			s.names = append(s.names, name)
			uses[name]++
		}
	}
	if uses[""] == len(s.names) {
		s.names = nil
	}
	for n, name := range s.names {
		row := "row " + strconv.Itoa(s.centerID(n+1)+1)
		if name == "" {
			s.names[n] = row
		} else if uses[name] > 1 {
			s.names[n] += " (" + row + ")"
		}
	}
}

func (s *subject) axisName(i int) string {
	return cmp.Or(tidy(s.AxisNames[i]), tidy(s.scene.AxisName(i)))
}
