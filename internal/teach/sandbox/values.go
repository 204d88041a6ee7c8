package sandbox

import (
	"strings"

	"go.starlark.net/starlark"

	"github.com/paretoscope/paretoscope/algo"
)

// List returns points as a list of (x, y) tuples.
func List(points []algo.Point) *starlark.List {
	items := make([]starlark.Value, len(points))
	for i, p := range points {
		items[i] = starlark.Tuple{starlark.Float(p.X), starlark.Float(p.Y)}
	}
	return starlark.NewList(items)
}

// Point reads a tuple or a list of two numbers.
func Point(v starlark.Value) (algo.Point, bool) {
	pair, ok := v.(starlark.Indexable)
	if !ok || pair.Len() != 2 {
		return algo.Point{}, false
	}
	x, hasX := starlark.AsFloat(pair.Index(0))
	y, hasY := starlark.AsFloat(pair.Index(1))
	return algo.Point{X: x, Y: y}, hasX && hasY
}

// Points reads a list, a tuple or a set of points.
func Points(v starlark.Value) (points []algo.Point, ok bool) {
	items, ok := v.(starlark.Sequence)
	if !ok {
		return nil, false
	}
	for item := range starlark.Elements(items) {
		p, ok := Point(item)
		if !ok {
			return nil, false
		}
		points = append(points, p)
	}
	return points, true
}

// Text writes a value for a message, cut short if it is long.
func Text(v starlark.Value) string {
	const most = 240
	if deepSize(v, 100*most, 0) > 100*most {
		return "a very large " + v.Type()
	}
	text := v.String()
	if len(text) > most {
		return strings.ToValidUTF8(text[:most], "") + "…"
	}
	return text
}

// size returns a value's items, a string's bytes or a large integer's words, and else 0.
func size(v starlark.Value) int {
	if n, ok := v.(starlark.Int); ok {
		if _, small := n.Int64(); !small {
			return len(n.BigInt().Bits())
		}
	}
	return max(0, starlark.Len(v))
}

// deepSize is size with all that a value holds, counted as often as it would be written. It
// stops counting above most, which is where a value that holds itself ends up.
func deepSize(v starlark.Value, most, depth int) int {
	if depth > 200 {
		return most + 1
	}
	total := size(v)
	switch v := v.(type) {
	case *starlark.Dict:
		for key, value := range v.Entries() {
			if total <= most {
				total += deepSize(starlark.Tuple{key, value}, most-total, depth+1)
			}
		}
	case *starlark.List, starlark.Tuple, *starlark.Set:
		for item := range starlark.Elements(v.(starlark.Iterable)) {
			if total <= most {
				total += deepSize(item, most-total, depth+1)
			}
		}
	}
	return total
}
