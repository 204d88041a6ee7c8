package lesson

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/words"
)

// barHeight is the room that the number line takes.
const barHeight = 58

// Margins returns the room that a lesson's insets take from a surface: the matrix
// to the right of a wide plot or under a narrow one, and the number line at the bottom.
func (l *Lesson) Margins(w, h float64, t plot.Theme) (right, bottom float64) {
	if l == &matrix || l == &parametric || l == &approximate {
		bottom = barHeight * t.Scale
	}
	if l == &matrix {
		if w > h {
			right = math.Round(min(0.4*w, h-bottom))
		} else {
			bottom += math.Round(0.3 * h)
		}
	}
	return right, bottom
}

// DrawInsets draws a step's matrix and number line in the margins of a surface.
func (r *Recording) DrawInsets(s plot.Surface, w, h float64, t plot.Theme, step int) {
	pic := r.Steps[step].Picture
	right, bottom := r.Margins(w, h, t)
	line := barHeight * t.Scale
	if pic.Bar.To > pic.Bar.From {
		drawBar(s, t, plot.Rect{X: 56 * t.Scale, Y: h - line, W: w - 56*t.Scale - 36, H: line}, pic.Bar)
	}
	if pic.Matrix.Size == 0 {
		return
	}
	room := plot.Rect{X: w - right, Y: 4, W: right - 14, H: h - bottom - 8}
	if right == 0 {
		room = plot.Rect{X: 10, Y: h - bottom, W: w - 20, H: bottom - line}
	}
	r.drawMatrix(s, t, room, pic)
}

// drawBar draws the fence around the optimum on a number line.
func drawBar(s plot.Surface, t plot.Theme, box plot.Rect, b Bar) {
	y := box.Center().Y
	at := func(radius float64) plot.Pixel {
		return plot.Pixel{X: box.X + box.W*min(1, (radius-b.From)/(b.To-b.From)), Y: y}
	}
	lo, hi := at(b.Lo), at(b.Hi)
	new(plot.Path).Line(at(b.From), lo).Paint(s, t.Pen(t.Alert.Fade(0.45), 3))
	new(plot.Path).Line(hi, at(b.To)).Paint(s, t.Pen(t.Good.Fade(0.45), 3))
	new(plot.Path).Line(lo, hi.Add(0.02, 0)).Paint(s, t.Pen(t.Accent, 9))
	var grid plot.Path
	for j := int64(0); j <= b.Steps && b.Steps > 0 && b.Steps <= 100; j++ {
		x := box.X + box.W*float64(j)/float64(b.Steps)
		grid.Line(plot.Pixel{X: x, Y: y - 7*t.Scale}, plot.Pixel{X: x, Y: y + 7*t.Scale})
	}
	grid.Paint(s, t.Pen(t.Muted, 1))

	title := t.Font(14, t.Ink, plot.End)
	title.Bold = true
	s.Text(plot.Pixel{X: box.X - 16*t.Scale, Y: y}, "λ*", title)
	loText, hiText := words.Apart(b.Lo, b.Hi)
	font := t.Font(12, t.Ink, plot.Middle)
	loText, hiText = "lo "+loText, "hi "+hiText
	width, under := font.Width(loText+hiText)/2+10, y+18*t.Scale
	if hi.X-lo.X < width {
		x := max(box.X+width/2, min(lo.Mid(hi).X, box.Right()-width/2))
		lo.X, hi.X = x-width/2, x+width/2
	}
	s.Text(plot.Pixel{X: lo.X, Y: under}, loText, font)
	s.Text(plot.Pixel{X: hi.X, Y: under}, hiText, font)
	if b.Probe >= 0 {
		probe := at(b.Probe).Add(0, -12*t.Scale)
		new(plot.Path).Mark(plot.Wedge, probe, 5*t.Scale).Paint(s, plot.Style{Fill: t.Ink})
		s.Text(probe.Add(0, -11*t.Scale), "λ", font)
	}
}

// drawMatrix tints each entry by what is known of it, and outlines the live blocks.
func (r *Recording) drawMatrix(s plot.Surface, t plot.Theme, room plot.Rect, pic Picture) {
	f := r.Space.Measured
	side := max(10, min(room.W, room.H-22*t.Scale))
	box := plot.Rect{X: room.Center().X - side/2, Y: room.Center().Y - side/2 + 9*t.Scale, W: side, H: side}
	cell := side / float64(len(f))
	cells := func(row, col, rows, cols int) plot.Rect {
		rows, cols = min(rows, len(f)-row), min(cols, len(f)-col)
		return plot.Rect{X: box.X + float64(col)*cell, Y: box.Y + float64(row)*cell, W: float64(cols) * cell, H: float64(rows) * cell}
	}
	s.Text(plot.Pixel{X: box.Center().X, Y: box.Y - 11*t.Scale}, "distances between front points", t.Font(11.5, t.Muted, plot.Middle))

	// Each row rises, so it is three runs: too small, in doubt, large enough.
	var small, large, live plot.Path
	for i := range f {
		a := i + 1
		for a < len(f) && r.Metric.Distance(f[i].Point, f[a].Point) <= pic.Bar.Lo && r.Metric.Distance(f[i].Point, f[a].Point) < pic.Bar.Hi {
			a++
		}
		b := a
		for b < len(f) && r.Metric.Distance(f[i].Point, f[b].Point) < pic.Bar.Hi {
			b++
		}
		small.Rect(cells(i, i+1, 1, a-i-1))
		large.Rect(cells(i, b, 1, len(f)-b))
	}
	small.Paint(s, plot.Style{Fill: t.Alert.Fade(0.2)})
	large.Paint(s, plot.Style{Fill: t.Good.Fade(0.2)})
	new(plot.Path).Rect(box).Line(plot.Pixel{X: box.X, Y: box.Y}, plot.Pixel{X: box.Right(), Y: box.Bottom()}).Paint(s, t.Pen(t.Dominated, 1))
	for _, b := range pic.Matrix.Blocks {
		live.Rect(cells(b.Row, b.Col, pic.Matrix.Size, pic.Matrix.Size).Grow(-min(1, cell/8)))
	}
	live.Paint(s, plot.Style{Fill: t.Accent.Fade(0.22), Stroke: t.Accent, Width: min(1.6*t.Scale, cell)})

	if font := (plot.Font{Size: min(12*t.Scale, cell*0.42), Color: t.Ink, Anchor: plot.Middle}); font.Size >= 7 {
		for i := range f {
			for j := i + 1; j < len(f); j++ {
				s.Text(cells(i, j, 1, 1).Center(), words.Precise(r.Metric.Distance(f[i].Point, f[j].Point), 2), font)
			}
		}
	}
	// The key stands in the empty triangle under the diagonal, or beside a matrix too small for that.
	left := box.X + 12*t.Scale
	if beside := box.X - 78*t.Scale; side < 150*t.Scale && beside > room.X {
		left = beside
	}
	for i, key := range []struct {
		label string
		style plot.Style
	}{{"too small", plot.Style{Fill: t.Alert.Fade(0.3)}}, {"covers", plot.Style{Fill: t.Good.Fade(0.3)}}, {"live block", t.Tint(t.Accent)}} {
		at := plot.Pixel{X: left, Y: box.Bottom() - float64(44-16*i)*t.Scale}
		new(plot.Path).Mark(plot.Square, at, 5.5*t.Scale).Paint(s, key.style)
		s.Text(at.Add(10*t.Scale, 0), key.label, t.Font(11, t.Muted, plot.Start))
	}
}
