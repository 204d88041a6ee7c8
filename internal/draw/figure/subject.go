package figure

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/output/export"
)

// A subject is what a figure shows, wherever on the paper that comes to be. Its points are on the plane.
type subject struct {
	paper.Options
	scene  scene.Scene
	result *answer.Result
	answer.Comparison
	panels panels
	w, h   float64 // about the size of the plot's area

	lo, hi  algo.Point // the worst and the best corner of what is shown
	beyond  int        // the dominated points that lie outside it
	centers []algo.Point
	names   []string // of the centers, by number; none if the rows have no labels
	discs   bool     // they show

	content  layers.Content
	estimate plot.Frame // about the frame that the layout will choose
}

func newSubject(r export.Report, o paper.Options, p panels, w, h float64) *subject {
	s := &subject{Options: o, scene: r.Scene, result: r.Result, Comparison: r.Comparison, panels: p, w: w - 12*mm, h: h - 14*mm}
	if s.Fronts != nil { // staircases cannot be followed through a cloud
		s.Hidden |= layers.Dominated
	}
	s.measure()
	s.nameCenters()
	// The layout names the centers itself, and a figure does without the aids to exploring.
	s.content = layers.Content{Result: r.Result, Comparison: r.Comparison, Label: r.Scene.Label}
	s.content.Hidden = s.Hidden | layers.Names | layers.Region | layers.Spokes | layers.Link
	if p.fronts != nil {
		s.content.Hidden |= layers.GroupFronts
	}
	if s.beyond == len(r.Result.Points)-r.Result.FrontRows {
		s.content.Hidden |= layers.Dominated
	}
	x, y := axis{Axis: r.Result.Axes[0]}, axis{Axis: r.Result.Axes[1]}
	x.fit(s.lo.X, s.hi.X, s.w, 0)
	y.fit(s.lo.Y, s.hi.Y, s.h, 0)
	s.estimate = frameOf(surface.Rect{W: s.w, H: s.h}, x, y)
	s.discs = o.Hidden.Shows(layers.Discs) && layers.HasDiscs(s.plotIn(s.estimate, nil), r.Result)
	if !s.discs {
		s.content.Hidden |= layers.Discs
	}
	s.bin(s.estimate)
	return s
}

func (s *subject) plotIn(f plot.Frame, on surface.Surface) plot.Plot {
	return plot.Plot{Surface: on, Theme: theme, Frame: f, Space: s.result.Space, Grouping: s.Groups}
}

// What bounds the size of a file.
const (
	mostDots   = 10_000 // dominated points that get a dot each
	mostMarks  = 3000   // that get their group's mark, which takes more bytes
	mostPixels = 160_000
)

// bin makes the image of the dominated points in a frame, if they are too many for marks.
func (s *subject) bin(f plot.Frame) {
	n := len(s.result.Points) - s.result.FrontRows
	if s.content.Hidden.Shows(layers.Dominated) && (n > mostDots || n > mostMarks && s.Groups != nil) {
		density := min(0.6, math.Sqrt(mostPixels/f.Area.W/f.Area.H))
		s.content.Image, _ = plot.Binning{Cloud: s.result.Cloud, Groups: s.Groups, Frame: f, Theme: theme, Density: density}.Image(nil) // only a report can fail
	}
}

// measure finds the corners of what is shown: all points, unless a few far-off ones would
// make the front too small to read.
func (s *subject) measure() {
	least := s.frontCorner()
	for _, i := range s.compared() {
		least.X, least.Y = min(least.X, s.result.Points[i].X), min(least.Y, s.result.Points[i].Y)
	}
	s.lo, s.hi = least, algo.Point{X: s.result.Front[len(s.result.Front)-1].X, Y: s.result.Front[0].Y}
	if !s.Hidden.Shows(layers.Dominated) {
		return
	}
	s.extendTo(algo.Point{X: math.Inf(-1), Y: math.Inf(-1)})
	if !s.Uncropped && s.squeezed() {
		limit := algo.Point{X: s.cut(func(p algo.Point) float64 { return p.X }), Y: s.cut(func(p algo.Point) float64 { return p.Y })}
		s.lo = least
		s.extendTo(algo.Point{X: min(limit.X, least.X), Y: min(limit.Y, least.Y)})
	}
}

// frontCorner returns the worst corner of the box around the front.
func (s *subject) frontCorner() algo.Point {
	return algo.Point{X: s.result.Front[0].X, Y: s.result.Front[len(s.result.Front)-1].Y}
}

// squeezed reports whether the front comes out flat, or so short that its centers run together.
func (s *subject) squeezed() bool {
	front := s.frontCorner()
	w, h := s.w*(s.hi.X-front.X)/(s.hi.X-s.lo.X), s.h*(s.hi.Y-front.Y)/(s.hi.Y-s.lo.Y)
	needed := 2 * centerRadius * float64(max(2, min(len(s.result.Clusters), 6)))
	return len(s.result.Front) > 1 && (math.Hypot(w, h) < needed || min(w, h) < mm)
}

// cut returns the worst coordinate to show on an axis. It gives the front a quarter of the
// axis if it can, but leaves out at most about a fifth of the points, and none unless that
// halves the axis.
func (s *subject) cut(coordinate func(algo.Point) float64) float64 {
	const sampleSize = 2000
	var sample []float64
	for i := 0; i < len(s.result.Points); i += 1 + len(s.result.Points)/sampleSize {
		sample = append(sample, coordinate(s.result.Points[i]))
	}
	slices.Sort(sample)
	worst, best := coordinate(s.lo), coordinate(s.hi)
	limit := min(best-4*(best-coordinate(s.frontCorner())), sample[min((len(sample)+4)/5, len(sample)-1)])
	if best-limit > (best-worst)/2 {
		return worst
	}
	return limit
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
