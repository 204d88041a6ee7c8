package figure

import (
	"math"
	"slices"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A key lists the centers' names by number, down one column after another.
type key struct {
	box     surface.Rect
	framed  bool
	entries []keyEntry
}

type keyEntry struct {
	name block
	at   surface.Pixel // where the name starts, from the box's corner
}

const (
	afterNumber = 1.1 * mm
	gutter      = 3 * mm
	keyPadding  = 0.8 * mm
)

// newKey sets names in a number of columns that together are no wider than width.
func newKey(names []string, columns int, width float64) key {
	indent := Width(strconv.Itoa(len(names)), smallType) + afterNumber
	room := (width+gutter)/float64(columns) - gutter - indent
	perColumn := (len(names) + columns - 1) / columns
	var k key
	at := surface.Pixel{X: indent}
	for i, name := range names {
		if i > 0 && i%perColumn == 0 {
			at = surface.Pixel{X: k.box.W + gutter + indent}
		}
		b := wrap(name, smallType, room)
		k.entries = append(k.entries, keyEntry{b, at})
		at.Y += b.h
		k.box.W, k.box.H = max(k.box.W, at.X+b.w), max(k.box.H, at.Y)
	}
	return k
}

// lowestKey returns the key of the least height within a width. It breaks a name only
// if that does not fit in the whole width.
func lowestKey(names []string, width float64) key {
	best := newKey(names, 1, width)
	for columns := 2; columns <= min(len(names), int(width/(10*mm))); columns++ {
		if k := newKey(names, columns, math.Inf(1)); k.box.W <= width && k.box.H < best.box.H {
			best = k
		}
	}
	return best
}

// runInKey sets the names one after another, with as many on a line as fit whole.
func runInKey(names []string, width float64) key {
	var k key
	var at surface.Pixel
	for i, name := range names {
		indent := Width(strconv.Itoa(i+1), smallType) + afterNumber
		b := wrap(name, smallType, width-indent)
		if at.X+indent+b.w > width {
			at = surface.Pixel{Y: k.box.H}
		}
		k.entries = append(k.entries, keyEntry{b, at.Add(indent, 0)})
		k.box.W, k.box.H = max(k.box.W, at.X+indent+b.w), max(k.box.H, at.Y+b.h)
		at.X += indent + b.w + gutter
	}
	return k
}

// keyInside puts the key in an empty part of the plot's area, as near a corner as it
// can, and reports whether there is such a part.
func (l *layout) keyInside() bool {
	k := newKey(l.names, 1, math.Inf(1))
	inside := l.Area.Grow(-keyPadding - 0.8*mm)
	spareX, spareY := inside.W-k.box.W, inside.H-k.box.H
	if spareX < 0 || spareY < 0 {
		return false
	}
	const steps = 24
	nearest := math.Inf(1)
	for i := range (steps + 1) * (steps + 1) {
		dx, dy := spareX*float64(i%(steps+1))/steps, spareY*float64(i/(steps+1))/steps
		box := surface.Rect{X: inside.X + dx, Y: inside.Y + dy, W: k.box.W, H: k.box.H}
		off := math.Round(min(dx, spareX-dx) + min(dy, spareY-dy))
		if off >= nearest || !l.empty(box.Grow(keyPadding+clearance)) {
			continue
		}
		if l.onRim(box.Grow(keyPadding)) {
			off += 20 * mm
		}
		if off < nearest {
			nearest, k.box = off, box
		}
	}
	if math.IsInf(nearest, 1) {
		return false
	}
	k.framed = true
	l.naming, l.key = byKey, k
	return true
}

// empty reports whether a box is clear of marks and labels.
func (l *layout) empty(box surface.Rect) bool {
	for _, lb := range slices.Concat(l.labels, l.annotations) {
		if lb.clashes(label{box: box}) {
			return false
		}
	}
	return l.room.free(box)
}

func (k key) draw(s surface.Surface) {
	if k.framed {
		new(surface.Path).Rect(k.box.Grow(keyPadding)).Paint(s, surface.Style{Fill: theme.Paper, Stroke: theme.Dominated, Width: 0.4 * pt})
	}
	for i, e := range k.entries {
		at := e.at.Add(k.box.X, k.box.Y)
		wrap(strconv.Itoa(i+1), smallType, math.Inf(1)).draw(s, at.Add(-afterNumber, 0), surface.End)
		e.name.draw(s, at, surface.Start)
	}
}
