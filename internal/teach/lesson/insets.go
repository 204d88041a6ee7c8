package lesson

import (
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// drawBar draws the bounds on the optimum on a number line.
func drawBar(s surface.Surface, t plot.Theme, box surface.Rect, b, before Bar, left float64) {
	y := box.Center().Y
	at := func(radius float64) surface.Pixel {
		return surface.Pixel{X: box.X + box.W*min(1, (radius-b.From)/(b.To-b.From)), Y: y}
	}
	lo, hi := at(b.Lo), at(b.Hi)
	if before.To == b.To {
		lo, hi = blendPixels(at(before.Lo), lo, left), blendPixels(at(before.Hi), hi, left)
	}
	new(surface.Path).Line(at(b.From), lo).Paint(s, t.Pen(t.Alert.Fade(0.45), 3))
	new(surface.Path).Line(hi, at(b.To)).Paint(s, t.Pen(t.Good.Fade(0.45), 3))
	new(surface.Path).Line(lo, hi.Add(0.02, 0)).Paint(s, t.Pen(t.Accent, 9))
	var grid surface.Path
	for j := int64(0); j <= b.Steps && b.Steps > 0 && b.Steps <= 100; j++ {
		x := box.X + box.W*float64(j)/float64(b.Steps)
		grid.Line(surface.Pixel{X: x, Y: y - 7*t.Scale}, surface.Pixel{X: x, Y: y + 7*t.Scale})
	}
	grid.Paint(s, t.Pen(t.Muted, 1))

	title := t.Font(14, t.Ink, surface.End)
	title.Bold = true
	s.Text(surface.Pixel{X: box.X - 16*t.Scale, Y: y}, "λ", title)
	loText, hiText := apart(b.Lo, b.Hi)
	font := t.Font(12, t.Ink, surface.Middle)
	loText, hiText = "lo "+loText, "hi "+hiText
	width, under := font.Width(loText+hiText)/2+10, y+18*t.Scale
	if hi.X-lo.X < width {
		x := max(box.X+width/2, min(lo.Mid(hi).X, box.Right()-width/2))
		lo.X, hi.X = x-width/2, x+width/2
	}
	s.Text(surface.Pixel{X: lo.X, Y: under}, loText, font)
	s.Text(surface.Pixel{X: hi.X, Y: under}, hiText, font)
	point := func(radius float64, name string) {
		above := at(radius).Add(0, -12*t.Scale)
		new(surface.Path).Mark(surface.Wedge, above, 5*t.Scale).Paint(s, surface.Style{Fill: t.Ink})
		s.Text(above.Add(9*t.Scale, -3*t.Scale), name, t.Font(12, t.Ink, surface.Start))
	}
	if b.Solved {
		point(b.Optimum, "λ*")
	} else if b.Probe >= 0 {
		point(b.Probe, "λ")
	}
}

// A sheet is the matrix of h front points, laid out in a square.
type sheet struct {
	surface.Surface
	plot.Theme
	box surface.Rect
	h   int
}

func (s sheet) cellSize() float64 { return s.box.W / float64(s.h) }

// cells returns the place of a rectangle of entries, cut off at the matrix's edge.
func (s sheet) cells(row, col, rows, cols int) surface.Rect {
	size := s.cellSize()
	rows, cols = min(rows, s.h-row), min(cols, s.h-col)
	return surface.Rect{X: s.box.X + float64(col)*size, Y: s.box.Y + float64(row)*size, W: float64(cols) * size, H: float64(rows) * size}
}

// inDoubt returns the columns [from, to) of a row whose entries lie between the bounds.
// A row rises, so those before are too small, and those after cover.
func (r *Recording) inDoubt(row int, b Bar) (from, to int) {
	h := len(r.Space.Measured)
	from = row + 1
	for from < h && r.entry(Cell{row, from}) <= b.Lo {
		from++
	}
	to = from
	for to < h && r.entry(Cell{row, to}) < b.Hi {
		to++
	}
	return from, to
}

// drawMatrix tints each entry by what is known of it, outlines the live blocks, and
// writes in the entries that have been read.
func (r *Recording) drawMatrix(on surface.Surface, t plot.Theme, room layout, pic Picture) {
	margin := 15 * t.Scale // for the columns' numbers
	side := max(10, room.matrix.W-margin)
	s := sheet{on, t, surface.Rect{X: room.matrix.X + margin, Y: room.matrix.Y + margin, W: side, H: side}, len(r.Space.Measured)}

	var small, doubtful, large, live surface.Path
	for i := range s.h {
		a, b := r.inDoubt(i, pic.Bar)
		small.Rect(s.cells(i, i+1, 1, a-i-1))
		doubtful.Rect(s.cells(i, a, 1, b-a))
		large.Rect(s.cells(i, b, 1, s.h-b))
	}
	small.Paint(s, surface.Style{Fill: t.Alert.Fade(0.2)})
	large.Paint(s, surface.Style{Fill: t.Good.Fade(0.2)})
	doubtful.Paint(s, surface.Style{Fill: t.Grid})
	for _, b := range pic.Matrix.Blocks {
		live.Rect(s.cells(b.Row, b.Col, pic.Matrix.Size, pic.Matrix.Size).Grow(-min(1, s.cellSize()/8)))
	}
	live.Paint(s, surface.Style{Fill: t.Accent.Fade(0.18), Stroke: t.Accent, Width: min(1.4*t.Scale, s.cellSize())})

	font := surface.Font{Size: min(14*t.Scale, s.cellSize()*0.6), Color: t.Ink, Anchor: surface.Middle}
	var dots surface.Path
	for _, c := range pic.Matrix.Read {
		middle, text := s.cells(c.Row, c.Col, 1, 1).Center(), words.Precise(r.entry(c), 2)
		fitted := font
		fitted.Size *= min(1, 0.92*s.cellSize()/font.Width(text))
		if fitted.Size >= 7 {
			s.Text(middle, text, fitted)
		} else {
			dots.Dot(middle)
		}
	}
	dots.Paint(s, surface.Style{Stroke: t.Ink, Width: min(3, s.cellSize()/2)})
	if c := pic.Matrix.Marked; c != (Cell{}) {
		new(surface.Path).Rect(s.cells(c.Row, c.Col, 1, 1).Grow(1)).Paint(s, t.Pen(t.Ink, 2.4))
	}
	s.headings()
	s.key(room.key, pic.Bar.Solved)
}

// headings numbers the columns, and the rows on the diagonal: each, or every few.
func (s sheet) headings() {
	font := s.Font(10, s.Muted, surface.Middle)
	every := 1 + int(0.9*font.Width(words.Int(s.h))/s.cellSize())
	var diagonal surface.Path // is cleared, so that its numbers are not taken for entries
	for i := range s.h {
		diagonal.Rect(s.cells(i, i, 1, 1).Grow(-s.Scale))
	}
	diagonal.Paint(s, surface.Style{Fill: s.Paper})
	font.Bold = true
	for i := 0; i < s.h; i += every {
		middle := s.cells(i, i, 1, 1).Center()
		s.Text(surface.Pixel{X: middle.X, Y: s.box.Y - 8*s.Scale}, words.Int(i+1), font)
		s.Text(middle, words.Int(i+1), font)
	}
}

func (s sheet) key(at surface.Pixel, solved bool) {
	marked := "median"
	if solved {
		marked = "λ*"
	}
	for _, key := range []struct {
		label string
		style surface.Style
	}{
		{"live block", s.Tint(s.Accent)},
		{"too small", surface.Style{Fill: s.Alert.Fade(0.3)}},
		{"covers", surface.Style{Fill: s.Good.Fade(0.3)}},
		{marked, s.Pen(s.Ink, 2)},
	} {
		new(surface.Path).Mark(surface.Square, at, 5.5*s.Scale).Paint(s, key.style)
		s.Text(at.Add(10*s.Scale, 0), key.label, s.Font(11, s.Muted, surface.Start))
		at.Y += 16 * s.Scale
	}
}
