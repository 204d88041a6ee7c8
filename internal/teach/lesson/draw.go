package lesson

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A painter draws one step.
type painter struct {
	plot.Plot
	Picture
	before Picture // the step that this one moves away from
	left   float64 // the share of that way still to go
	metric algo.Metric
	labels *screen.Labels
}

// Paint draws a moment on a plot that [Lesson.Frame] laid out for a surface of a size.
func (r *Recording) Paint(on plot.Plot, size surface.Pixel, m Moment) {
	now, before := r.pictures(m)
	room := r.layout(size.X, size.Y, on.Theme)
	if now.Bar.To > now.Bar.From {
		drawBar(on.Surface, on.Theme, room.bar, now.Bar, before.Bar, m.Left)
	}
	if now.Matrix.Size > 0 {
		r.drawMatrix(on.Surface, on.Theme, room, now)
	}
	painter{on, now, before, m.Left, r.Metric, &screen.Labels{Plot: on}}.paint()
}

func (p painter) paint() {
	if p.Matrix.Size == 0 {
		screen.Axes(p.Plot)
		screen.Legend(p.Plot, p.keys())
		p.Clip(p.Area)
	} else {
		p.Clip(p.Area.Grow(16 * p.Scale)) // no axes show where a disc is cut off
	}
	p.regions()
	p.stairs()
	p.discs()
	p.curves()
	p.points()
	p.links()
	p.marks()
	p.numbers()
	p.Unclip()
}

func (p painter) at(s algo.Site) surface.Pixel { return p.At(s.Index) }

// put marks sites.
func (p painter) put(m surface.Mark, sites []algo.Site) {
	places := make([]surface.Pixel, len(sites))
	for i, s := range sites {
		places[i] = p.at(s)
	}
	m.Draw(p, places...)
}

func (p painter) tone(t Tone) surface.Color { return [...]surface.Color{p.Ink, p.Good, p.Alert}[t] }

// onPlane returns sites as a front on the plane, from left to right.
func (p painter) onPlane(sites []algo.Site) algo.Front {
	f := make(algo.Front, len(sites))
	for i, s := range sites {
		f[i] = algo.Site{Point: p.Space.Points[s.Index], Index: s.Index}
	}
	if len(f) > 1 && f[0].X > f[1].X {
		slices.Reverse(f)
	}
	return f
}

func (p painter) vertical(path *surface.Path, x float64) *surface.Path {
	return path.Line(surface.Pixel{X: x, Y: p.Area.Y}, surface.Pixel{X: x, Y: p.Area.Bottom()})
}

// band tints the plot between two vertical lines.
func (p painter) band(x0, x1 float64) {
	new(surface.Path).Rect(surface.Rect{X: x0, Y: p.Area.Y, W: x1 - x0, H: p.Area.H}).Paint(p, surface.Style{Fill: p.Accent.Fade(0.07)})
}

// regions draws the sweep line, the half-plane being searched and the slabs.
func (p painter) regions() {
	for _, line := range [][2]algo.Site{{p.before.Sweep, p.Sweep}, {p.before.Beyond, p.Beyond}} {
		if line[1].Exists() {
			x := p.glide(line[0], line[1]).X
			p.band(x, p.Area.Right())
			p.vertical(new(surface.Path), x).Paint(p, p.Pen(p.Accent, 1.8))
		}
	}
	if p.Sweep.Exists() && len(p.Found) > 0 {
		top := p.at(p.Found[len(p.Found)-1])
		new(surface.Path).Line(top, surface.Pixel{X: p.Area.X, Y: top.Y}).Paint(p, p.Dashes(p.Ink, 1.5))
		p.labels.Put(surface.Pixel{X: p.Area.X + 1, Y: top.Y}, "height of top", p.Ink, false)
	}
	if p.Slabs {
		if p.Bisector != (Link{}) {
			p.band(p.at(p.Bisector.From).X, p.at(p.Bisector.To).X)
		}
		var lines surface.Path
		for _, c := range p.Centers {
			p.vertical(&lines, p.at(c).X)
		}
		lines.Paint(p, p.Pen(p.Muted.Fade(0.7), 1))
	}
}

// weight fades every group but the one being searched.
func (p painter) weight(group int) float64 {
	if p.Group >= 0 && group != p.Group {
		return 0.28
	}
	return 1
}

// maxStaircases is how many can be told apart. With more groups, only the one being
// searched has its staircase drawn.
const maxStaircases = 5

func (p painter) stairs() {
	if p.Ghost {
		stairs := p.Staircase(p.Space.Front)
		p.Shade(stairs)
		stairs.Paint(p, p.Dashes(p.Muted.Fade(0.7), 1.1))
	}
	for i, skyline := range p.Groups {
		if len(p.Groups) > maxStaircases && i != p.Group {
			continue
		}
		var line surface.Path
		var previous surface.Pixel
		for j, s := range skyline {
			if j > 0 {
				line.To(surface.Pixel{X: previous.X, Y: p.at(s).Y})
			}
			previous = p.at(s)
			line.To(previous)
		}
		line.Paint(p, p.Pen(p.Color(i).Fade(0.75*p.weight(i)), 1.8))
	}
	if !p.Ghost && p.Matrix.Size == 0 {
		stairs := p.Staircase(p.onPlane(p.Found))
		p.Shade(stairs)
		if p.Groups == nil {
			stairs.Paint(p, p.Pen(p.Muted, 1.3))
		} else {
			stairs.Paint(p, p.Pen(p.Ink, 2.2))
		}
	}
}

// centerColor leaves the series' colours to the groups, if there are any.
func (p painter) centerColor(i int) surface.Color {
	if p.Groups != nil {
		return p.Muted
	}
	return p.Color(i)
}

func (p painter) discs() {
	for i := 0; i < len(p.Centers) && p.Radius >= 0; i++ {
		style := p.Tint(p.centerColor(i))
		if p.Rimless {
			style.Stroke, style.Width, style.Dash = p.centerColor(i), 1.6*p.Scale, 5*p.Scale
		}
		at, radius := p.movingCenter(i)
		p.Disc(p.metric, at, radius, style)
	}
	if p.Reach.Shown {
		at, radius := p.movingReach()
		p.Disc(p.metric, at, radius, p.Pen(p.Ink.Fade(0.55), 1.1))
	}
}

func (p painter) curves() {
	if p.Reach.Alpha {
		from, radius := p.movingReach()
		rx, ry := p.Radii(radius)
		var alpha surface.Path
		alpha.Move(surface.Pixel{X: from.X + rx, Y: p.Area.Y})
		for i := range 33 {
			sin, cos := math.Sincos(float64(i) / 32 * math.Pi / 2)
			length := p.metric.Distance(algo.Point{}, algo.Point{X: cos, Y: sin})
			alpha.To(from.Add(rx*cos/length, ry*sin/length))
		}
		alpha.To(surface.Pixel{X: from.X, Y: p.Area.Bottom()})
		alpha.Paint(p, p.Pen(p.Ink, 2.4))
		p.labels.Put(surface.Pixel{X: from.X + rx, Y: p.Area.Y + 28}, "fence", p.Ink, false)
	}
	if b := p.Bisector; b != (Link{}) {
		p.Segment(new(surface.Path), p.at(b.From), p.at(b.To)).Paint(p, p.Dashes(p.Muted, 1))
		var line surface.Path
		for i := -24; i <= 24; i++ {
			line.To(p.Measured(bisectorAt(p.metric, b.From.Point, b.To.Point, float64(i)/48)))
		}
		line.Paint(p, p.Pen(p.Ink, 2.2))
	}
}

// bisectorAt returns the point equally far from a and b on a line parallel to ab,
// offset by a multiple of its length. Along such a line the difference of the two
// distances never falls, in any metric, so bisection finds it.
func bisectorAt(m algo.Metric, a, b algo.Point, offset float64) (q algo.Point) {
	dx, dy := b.X-a.X, b.Y-a.Y
	lo, hi := -2.0, 3.0
	for range 20 {
		t := (lo + hi) / 2
		if q = (algo.Point{X: a.X + t*dx - offset*dy, Y: a.Y + t*dy + offset*dx}); m.Distance(q, a) <= m.Distance(q, b) {
			lo = t
		} else {
			hi = t
		}
	}
	return q
}

// points draws every point: by its group if there are groups, and larger where it
// is known to be on a skyline.
func (p painter) points() {
	all := make([]surface.Pixel, len(p.Space.Points))
	for i := range all {
		all[i] = p.At(i)
	}
	if p.Groups == nil && p.Matrix.Size == 0 {
		p.DominatedMark().Draw(p, all...)
	}
	for i, skyline := range p.Groups {
		members := all[min(i*p.GroupSize, len(all)):min((i+1)*p.GroupSize, len(all))]
		p.Mark(plot.ShapeOf(i), 3, surface.Style{Fill: p.Color(i).Fade(0.45 * p.weight(i))}).Draw(p, members...)
		p.put(p.Mark(plot.ShapeOf(i), 5, p.Solid(p.Color(i).Fade(p.weight(i)))), skyline)
	}
	p.put(p.FrontMark(p.Ink), p.Found)
	if p.Verdict == No {
		p.put(p.LeftOutMark(), slices.DeleteFunc(slices.Clone(p.Space.Measured), func(s algo.Site) bool { return s.X <= p.Covered.X }))
	}
}

func (p painter) links() {
	for _, link := range append(slices.Clip(p.Gaps), p.Link) {
		if link.From == link.To {
			continue
		}
		a, b := p.at(link.From), p.movingEnd(link)
		p.Segment(new(surface.Path), a, b).Paint(p, p.Pen(p.tone(link.Tone), 2.2))
		p.Ring(b, 7, p.Pen(p.tone(link.Tone), 1.8))
		if len(p.Gaps) <= 12 && p.Matrix.Size == 0 {
			defer p.labels.Put(a.Mid(b), length(p.metric.Distance(link.From.Point, link.To.Point)), p.tone(link.Tone), true)
		}
	}
}

func (p painter) marks() {
	p.put(p.Mark(surface.Square, 10, p.Pen(p.Ink, 1.4)), p.Before)
	p.put(p.Mark(surface.Circle, 10, p.Pen(p.Ink, 1.4)), p.After)
	for i := range p.Centers {
		at, _ := p.movingCenter(i)
		p.CenterMark(p.centerColor(i)).Draw(p, at)
	}
	for _, tag := range p.Tags {
		p.Ring(p.movingTag(tag), 12, p.Pen(p.tone(tag.Tone), 2.4))
		p.labels.Reserve(surface.Around(p.movingTag(tag), 12*p.Scale), true)
	}
	p.labels.Size = 16
	for _, tag := range p.Tags {
		p.labels.Put(p.movingTag(tag), tag.Text, p.tone(tag.Tone), false)
	}
}

// numbers numbers the front's points as the matrix does its rows, where there is room.
func (p painter) numbers() {
	if p.Matrix.Size == 0 {
		return
	}
	font := p.Font(11.5, p.Ink, surface.Middle)
	font.Halo = p.Paper.Fade(0.85)
	last := surface.Pixel{X: -100}
	for i, s := range p.Found {
		if at := p.at(s).Add(10*p.Scale, -10*p.Scale); !at.Near(last, 15*p.Scale) {
			p.Text(at, words.Int(i+1), font)
			last = at
		}
	}
}

// keys explains the marks that are on show.
func (p painter) keys() []plot.Key {
	var keys []plot.Key
	add := func(shown bool, label string, m surface.Mark) {
		if shown {
			keys = append(keys, plot.Key{Label: label, Mark: m})
		}
	}
	after := "after"
	if len(p.Before) == 0 {
		after = "offer"
	}
	add(p.Groups == nil, "point", p.DominatedMark())
	add(p.Groups != nil, "a group's front", p.Mark(surface.Dash, 7, p.Pen(p.Color(0), 2)))
	add(len(p.Found) > 0, "on the front", p.FrontMark(p.Ink))
	add(p.Ghost, "front, not built", p.Mark(surface.Dash, 7, p.Dashes(p.Muted, 1.2)))
	add(len(p.Centers) > 0, "center", p.CenterMark(p.centerColor(0)).Scaled(0.8))
	add(p.Bisector != Link{}, "bisector", p.Mark(surface.Dash, 7, p.Pen(p.Ink, 2.2)))
	add(len(p.Before) > 0, "before", p.Mark(surface.Square, 6, p.Pen(p.Ink, 1.3)))
	add(len(p.After) > 0, after, p.Mark(surface.Circle, 6, p.Pen(p.Ink, 1.3)))
	add(p.Rimless, "open disc", p.Mark(surface.Dash, 7, p.Dashes(p.Muted, 1.6)))
	add(p.Verdict == No, "left out", p.LeftOutMark())
	return keys
}
