package figure

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A layout gives everything in a figure its place.
type layout struct {
	*subject
	plot.Frame
	box          surface.Rect // the area with its axes
	axes         [2]axis
	room         *room
	centerPlaces []surface.Pixel // of those that can be told apart, or of all if they are few
	labels       []label
	cost         float64 // of the labels' places
	key          key
	height       float64 // the figure's
	naming       naming
}

// A naming is a way to say which row each center is.
type naming int

const (
	unnamed naming = iota
	byName
	byKey
	byNumber
)

const (
	leastArea  = 15 * mm // on either side
	mostNamed  = 24      // centers with their names beside them
	mostKeyed  = 400
	mostLabels = 60
)

// A headroom is a margin at the better end of x and of y, to make room for labels.
type headroom [2]float64

// cost weighs looser axes against longer leaders.
func (h headroom) cost() float64 { return 2 * (h[0] + h[1]) }

// headrooms lists those that are tried, by rising cost.
var headrooms = []headroom{{0, 0}, {0, 2.5 * mm}, {3 * mm, 0}, {3 * mm, 3 * mm}, {7 * mm, 7 * mm}}

// arrange lays out a plot and its centers' names in a box, which may grow by some height.
// Short names go beside their centers if they can, and others in a key, inside the axes or
// else outside. The last resort is numbers alone. It returns nil if the box cannot hold
// even the axes.
func (s *subject) arrange(box surface.Rect, growth float64) *layout {
	if !s.Shows(Names) {
		return s.newLayout(box, headroom{})
	}
	long := slices.ContainsFunc(s.names, func(name string) bool { return Width(name, smallType) > 0.45*box.W })
	if len(s.names) > 0 && len(s.names) <= mostNamed && !long {
		if named := s.labelled(box, s.names, byName); len(named) > 0 {
			return named[0]
		}
	}
	numbered := s.numbered(box, len(s.names) > 0)
	if numbered == nil || len(s.names) == 0 || numbered.naming == byKey {
		return numbered
	}
	return cmp.Or(s.keyOutside(box, growth), numbered)
}

// labelled returns, best first, layouts that have a text beside each center that has one.
func (s *subject) labelled(box surface.Rect, texts []string, n naming) []*layout {
	var layouts []*layout
	for _, margin := range headrooms {
		if len(layouts) > 0 && layouts[0].cost < margin.cost()+nearEnough*float64(len(layouts[0].labels)) {
			break // no more room could pay for itself
		}
		if l := s.newLayout(box, margin); l != nil && l.label(texts) {
			l.naming, l.cost = n, l.cost+margin.cost()
			layouts = append(layouts, l)
			sort.SliceStable(layouts, func(i, j int) bool { return layouts[i].cost < layouts[j].cost })
		}
	}
	return layouts
}

// numbered lays out a plot with its centers' numbers. If not all of them fit, it sets
// every second, fifth or tenth and so on, by which a reader can count to the rest.
// If keyed, it adds the key where there is room inside the axes.
func (s *subject) numbered(box surface.Rect, keyed bool) *layout {
	for round := 0; ; round++ {
		every := []int{1, 2, 5}[round%3] * int(math.Pow10(round/3))
		if every > len(s.centers) {
			return s.newLayout(box, headroom{})
		}
		if len(s.centers)/every > mostLabels {
			continue
		}
		texts := make([]string, len(s.centers))
		for n := every; n <= len(texts); n += every {
			texts[n-1] = strconv.Itoa(n)
		}
		layouts := s.labelled(box, texts, byNumber)
		for _, l := range layouts {
			if keyed && l.keyInside() {
				return l
			}
		}
		if len(layouts) > 0 {
			return layouts[0]
		}
	}
}

// keyOutside puts the key beside the plot if the figure is wide, and else below: in
// columns if those leave the plot most of its height, or else run in.
func (s *subject) keyOutside(box surface.Rect, growth float64) *layout {
	rest := box
	k := newKey(s.names, 1, max(0.36*box.W, box.W-1.3*box.H))
	rest.W -= k.box.W + gutter
	if rest.W >= 1.1*box.H && k.box.H <= box.H {
		k.box.X, k.box.Y = box.Right()-k.box.W, box.Y
	} else {
		k, rest = lowestKey(s.names, box.W), box
		if runIn := runInKey(s.names, box.W); k.box.H > growth+0.4*box.H && runIn.box.H < k.box.H {
			k = runIn
		}
		rest.H = min(box.H, box.H+growth-k.box.H-spacing)
		if rest.H < 0.45*box.H {
			return nil
		}
		k.box.X, k.box.Y = box.Center().X-k.box.W/2, rest.Bottom()+spacing
	}
	l := s.numbered(rest, false)
	if l != nil {
		l.naming, l.key, l.height = byKey, k, max(box.Bottom(), k.box.Bottom())+border
	}
	return l
}

// newLayout places the axes and the marks in a box, or returns nil if they do not fit.
func (s *subject) newLayout(box surface.Rect, margin headroom) *layout {
	l := &layout{subject: s, height: box.Bottom() + border}
	s.yield()
	if !l.frame(box, margin) {
		return nil
	}
	for _, c := range s.centers {
		if at, last := l.Pixel(c), len(l.centerPlaces)-1; last < 0 || len(s.centers) <= mostDiscs || !at.Near(l.centerPlaces[last], centerRadius/2) {
			l.centerPlaces = append(l.centerPlaces, at)
		}
	}
	l.room = newRoom(l.Area)
	for _, kind := range s.series {
		for _, p := range kind.points {
			l.room.fill(around(l.Pixel(p), kind.marker.reach()))
		}
	}
	if s.Shows(Staircase) {
		l.reserveStaircase()
	}
	return l
}

// reserveStaircase keeps labels off the steps, which run from each front point towards
// the worse side of both axes.
func (l *layout) reserveStaircase() {
	worst, _ := l.Bounds(0)
	edge := l.Pixel(worst)
	previous := surface.Pixel{X: edge.X, Y: l.Pixel(l.outline[0]).Y}
	for _, p := range l.outline {
		at := l.Pixel(p)
		corner := surface.Pixel{X: previous.X, Y: at.Y}
		l.room.fill(segment{previous, corner}.bounds())
		l.room.fill(segment{corner, at}.bounds())
		previous = at
	}
	l.room.fill(segment{previous, surface.Pixel{X: previous.X, Y: edge.Y}}.bounds())
}

// radii returns the discs' half-axes.
func (l *layout) radii() (rx, ry float64) {
	return plot.Plot{Frame: l.Frame, Space: l.result.Space}.Radii(l.result.Disc)
}

func (l *layout) draw(s surface.Surface) {
	l.drawAxes(s)
	s.Clip(l.Area)
	if l.discs {
		var discs surface.Path
		rx, ry := l.radii()
		for _, at := range l.centerPlaces {
			discs.Disc(l.result.Metric, at, rx, ry)
		}
		discs.Paint(s, discStyle)
	}
	stairs := l.Shows(Staircase)
	for _, kind := range l.series {
		if stairs && !kind.behind {
			l.Staircase(l.result.Front).Paint(s, stairStyle)
			stairs = false
		}
		l.drawSeries(s, kind)
	}
	s.Unclip()
	l.drawLabels(s)
	l.key.draw(s)
}

// mostPixels bounds the image of a dense cloud, and so the size of the file.
const mostPixels = 160_000

func (l *layout) drawSeries(s surface.Surface, kind series) {
	if kind.binned {
		l.yield()
		density := min(0.6, math.Sqrt(mostPixels/l.Area.W/l.Area.H))
		image := plot.Bin(l.result.Cloud, l.Frame, plot.Theme{Muted: 0x666b73ff, Scale: 1.2}, density)
		s.Image(l.Area, &image.Bitmap)
		return
	}
	places := make([]surface.Pixel, len(kind.points))
	for i, p := range kind.points {
		places[i] = l.Pixel(p)
	}
	kind.marker.draw(s, places...)
}
