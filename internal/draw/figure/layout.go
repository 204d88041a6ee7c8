package figure

import (
	"cmp"
	"math"
	"slices"
	"sort"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/draw/layers"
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
	wanted       []layers.Label // by layers, besides the centers' names
	annotations  []label        // those that found a place
	cost         float64        // of the labels' places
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
	if !s.Hidden.Shows(layers.Names) {
		return s.unlabelled(box)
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

func (s *subject) unlabelled(box surface.Rect) *layout {
	l := s.newLayout(box, headroom{})
	if l != nil {
		l.annotate()
	}
	return l
}

// labelled returns, best first, layouts that have a text beside each center that has one.
func (s *subject) labelled(box surface.Rect, texts []string, n naming) []*layout {
	var layouts []*layout
	for _, margin := range headrooms {
		if len(layouts) > 0 && layouts[0].cost < margin.cost()+nearEnough*float64(len(layouts[0].labels)) {
			break // no more room could pay for itself
		}
		if l := s.newLayout(box, margin); l != nil && l.label(texts) {
			l.annotate()
			l.naming, l.cost = n, l.cost+margin.cost()+10*mm*float64(len(l.wanted)-len(l.annotations))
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
			return s.unlabelled(box)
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
	if !l.frame(box, margin) {
		return nil
	}
	for _, c := range s.centers {
		if at, last := l.Pixel(c), len(l.centerPlaces)-1; last < 0 || len(s.centers) <= mostLabels || !at.Near(l.centerPlaces[last], centerRadius/2) {
			l.centerPlaces = append(l.centerPlaces, at)
		}
	}
	l.room = newRoom(l.Area)
	pen := &layers.Pen{Plot: l.plot(new(surface.Recording)), Reserve: l.room.fill}
	layers.Of(s.content).Draw(pen)
	l.wanted = pen.Labels
	return l
}

// countBeyond makes the count of the points out of view exact, as the axes' margins may hold some.
func (l *layout) countBeyond() {
	if l.beyond == 0 {
		return
	}
	l.beyond = 0
	for _, p := range l.result.Points {
		if !l.Area.Has(l.Pixel(p)) {
			l.beyond++
		}
	}
}

func (l *layout) plot(on surface.Surface) plot.Plot { return l.plotIn(l.Frame, on) }

func (l *layout) draw(s surface.Surface) {
	l.drawAxes(s)
	l.bin(l.Frame)
	layers.Of(l.content).Draw(&layers.Pen{Plot: l.plot(s)})
	l.drawLabels(s)
	l.key.draw(s)
}
