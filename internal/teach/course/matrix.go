package course

import (
	"fmt"
	"math"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

var shrinkCenters = optimum(ridge, 3).Centers

var shrinkFigure = Figure{
	Name: "shrink", Title: "Shrinking discs until a point touches",
	Knobs: []Knob{radiusKnob(8, 26)}, Start: State{230}, Still: State{round(10 * optimum(ridge, 3).Radius)},
	drag: rimAround(shrinkCenters...),
	draw: func(p *pen, s State) string {
		widest := widestOf(ridge.Clusters(shrinkCenters, algo.L2))
		radius := radiusOf(s[0])
		if math.Abs(radius-widest.Radius) < 0.5 { // no hand is steady enough to hit it
			radius = widest.Radius
		}
		lost := leftOut(ridge, shrinkCenters, radius)
		p.discs(shrinkCenters, radius)
		p.front(ridge)
		p.crosses(lost...)
		sentence := "No point is on a rim, so the discs can shrink."
		if len(lost) > 0 {
			sentence = "Too small: {bad|" + words.Count(len(lost), "point") + words.Agree(len(lost), " has", " have") + " fallen out}."
		} else if radius == widest.Radius {
			p.measure(ridge[widest.Center], ridge[widest.Farthest], p.Good)
			p.ring(ridge[widest.Farthest], p.Good)
			sentence = "{good|A point touches a rim.} The radius is its distance from a center, " + length(radius) + "."
		}
		p.centers(shrinkCenters)
		p.rim(shrinkCenters[1], radius)
		return sentence
	},
}

// hollow sags, which leaves the upper right of a figure to its matrix.
var hollow = frontOf(pointsOf(0, 54, 3, 42, 10, 33, 14, 20, 26, 12, 35, 4, 52, 0))

const cellSize = 35

// cell returns where an entry of hollow's matrix is drawn. The diagonal, which has
// no entries, holds each row's number.
func cell(row, col int) surface.Rect {
	return surface.Rect{X: Width - 6 - cellSize*float64(len(hollow)-col), Y: 26 + cellSize*float64(row), W: cellSize, H: cellSize}
}

var pairKnobs = []Knob{
	{Label: "Row i", Min: 1, Max: len(hollow) - 1, Quiet: true},
	{Label: "Column j", Min: 2, Max: len(hollow), Quiet: true},
}

// pair returns the positions of a state of pairKnobs, with i < j.
func pair(s State) (i, j int) { return s[0] - 1, max(s[0], s[1]-1) }

// dragPair picks the cell at a pixel, or else moves the nearer end of the pair to the point there.
func dragPair(s State, to surface.Pixel) State {
	for row := range hollow {
		for col := row + 1; col < len(hollow); col++ {
			if cell(row, col).Has(to) {
				return State{row + 1, col + 1}
			}
		}
	}
	i, j := pair(s)
	switch target := nearest(hollow, to); {
	case !at(hollow[target].Point).Near(to, 30) || target == i || target == j:
		return s
	case target < i || target < j && nearest([]algo.Site{hollow[i], hollow[j]}, to) == 0:
		return State{target + 1, j + 1}
	default:
		return State{i + 1, target + 1}
	}
}

// pick outlines an entry that can be dragged.
func (p *pen) pick(i, j int) {
	p.rect(cell(i, j).Grow(-1), p.Pen(p.Ink, 2.2))
	p.handles = append(p.handles, cell(i, j).Center())
}

// matrix draws hollow's entries on their tints, and numbers the front to match.
func (p *pen) matrix(tint func(row, col int) surface.Color) {
	for row := range len(hollow) - 1 {
		for col := row + 1; col < len(hollow); col++ {
			p.rect(cell(row, col).Grow(-1), surface.Style{Fill: tint(row, col)})
			p.text(cell(row, col).Center(), strconv.Itoa(round(dist(hollow[row], hollow[col]))), p.Ink, surface.Middle)
		}
		p.label(cell(row, row).Center().Add(7, 0), strconv.Itoa(row+1), p.Muted)
		p.label(cell(-1, row+1).Center().Add(0, 6), strconv.Itoa(row+2), p.Muted)
	}
	p.front(hollow)
	for position, s := range hollow {
		p.label(at(s.Point).Add(-14, 14), strconv.Itoa(position+1), p.Muted)
	}
}

var cellsFigure = Figure{
	Name: "cells", Title: "Each entry is a pair of points",
	Knobs: pairKnobs, Start: State{2, 5}, Still: State{2, 5}, Hover: true, drag: dragPair,
	draw: func(p *pen, s State) string {
		i, j := pair(s)
		p.join(hollow[i], hollow[j], p.Ink)
		p.matrix(func(row, col int) surface.Color {
			switch {
			case row == i && col != j:
				return p.Color(0).Fade(0.25)
			case col == j && row != i:
				return p.Color(1).Fade(0.3)
			}
			return p.Grid
		})
		p.pick(i, j)
		for series, end := range []algo.Site{hollow[i], hollow[j]} {
			p.handles = append(p.handles, at(end.Point))
			p.ring(end, p.Color(series))
			p.dots(p.Color(series), end)
		}
		return fmt.Sprintf("From {blue|point %d} to {gold|point %d} is %s. That entry is in {blue|row %[1]d} and {gold|column %[2]d}.",
			i+1, j+1, length(dist(hollow[i], hollow[j])))
	},
}

var settleFigure = Figure{
	Name: "settle", Title: "One decision settles many entries",
	Knobs: pairKnobs, Start: State{3, 5}, Still: State{3, 5}, Hover: true, drag: dragPair,
	draw: func(p *pen, s State) string {
		i, j := pair(s)
		radius := dist(hollow[i], hollow[j])
		d := must(hollow.Decide(2, radius, algo.L2))
		for _, c := range d.Centers {
			p.disc(c, radius, surface.Style{Fill: p.Color(0).Fade(0.07), Stroke: p.Color(0).Fade(0.3), Width: 1})
		}
		others := -1
		p.matrix(func(row, col int) surface.Color {
			switch {
			case d.Feasible && row <= i && col >= j:
				others++
				return p.Good.Fade(0.3)
			case !d.Feasible && row >= i && col <= j:
				others++
				return p.Alert.Fade(0.3)
			}
			return p.Grid
		})
		p.pick(i, j)
		for _, c := range d.Centers {
			p.center(c, p.Color(0))
		}
		p.crosses(hollow[hollow.Search(d.Last.X)+1:]...)
		settled := ", which settles " + words.Int(others) + words.Agree(others, " other entry.", " other entries.")
		switch {
		case !d.Feasible:
			return "Two discs of radius " + length(radius) + " are {bad|too small}" + settled
		case radius == optimum(hollow, 2).Radius:
			return "Radius " + length(radius) + " {good|covers}, and no smaller entry does. {good|This entry is λ*.}"
		}
		return "Two discs of radius " + length(radius) + " {good|cover} the front" + settled
	},
}

func matrixCost() (chart, string) {
	c := chart{unit: "Distances for each front point, with k = 3", kinds: []string{"the search, decisions included", "all entries"}}
	var searched, entries int
	for _, h := range []int{16, 128, 1024} {
		var run algo.Run
		must(run.MatrixOnFront(arcOf(h), 3))
		searched, entries = int(run.Counts.Distances), h*(h-1)/2
		c.bars = append(c.bars, barOf("h = "+words.Int(h), float64(searched)/float64(h)), barOf("", 0, float64(entries)/float64(h)))
	}
	return c, fmt.Sprintf("For h = 1,024 the search works out {blue|%s distances}, where the matrix has {gold|%s entries}.", words.Int(searched), words.Int(entries))
}
