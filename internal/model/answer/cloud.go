// Package answer is the one path from a scene to its result, for the page and
// the command line alike.
//
// A point has three sets of coordinates. Its value is in the file's units. On
// the plane, each axis has had its logarithm taken, if asked, and is turned so
// that larger is better; that is what is drawn. Measured coordinates are those
// after the scale, and distances are between them.
package answer

import (
	"iter"
	"math"
	"slices"
	"sync"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Cloud is a scene's usable points and their front. It does not change, except that Dominated
// fills a cache once, and goroutines may share it.
type Cloud struct {
	scene.Data
	Points []algo.Point // on the plane
	Front  algo.Front   // on the plane; its indices are into Points
	Worst  algo.Point   // the lowest x and the lowest y of Points, if there are any

	FrontRows int // the rows on the front, which are more than its points if some tie
	Skipped   int // rows without two usable numbers
	Excluded  int // rows beyond a bound, or left out by a filter or by number

	source
	dense   int           // Points[:dense] have their place as their id, as all do in most tables
	ids     []uint32      // of the later Points, rising
	skips   []int         // the ids of the first few skipped rows
	onFront bitset        // by place in Points, ties included
	ties    map[int][]int // by position on the front, the later places in Points that are equal
	knee    int           // a position on the front, or −1

	dominated     []int
	dominatedOnce sync.Once
}

// A source is what a cloud is gathered from, by id.
type source struct {
	base    []algo.Point // values before edits
	leftOut bitset
}

// Rows yields the id and value of every row that was not deleted, usable or not.
func (c *Cloud) Rows() iter.Seq2[int, algo.Point] { return c.rows(nil) }

func (c *Cloud) rows(only []int) iter.Seq2[int, algo.Point] {
	return func(yield func(int, algo.Point) bool) {
		edits, n := c.Edits.List(), len(only)
		if only == nil {
			n = len(c.base)
		}
		for i := 0; i < n || len(edits) > 0; {
			id := math.MaxInt
			if i < n {
				id = i
				if only != nil {
					id = only[i]
				}
			}
			var v algo.Point
			if len(edits) > 0 && edits[0].ID <= id {
				e := edits[0]
				edits = edits[1:]
				if e.ID == id {
					i++
				}
				if e.Deleted {
					continue
				}
				id, v = e.ID, e.To
			} else {
				v = c.base[id]
				i++
			}
			if !yield(id, v) {
				return
			}
		}
	}
}

// ID returns the id of Points[i]. Its row number is one more.
func (c *Cloud) ID(i int) int {
	if i < c.dense {
		return i
	}
	return int(c.ids[i-c.dense])
}

// IndexOf returns the place in Points of the point with this id.
func (c *Cloud) IndexOf(id int) (int, bool) {
	if id < c.dense {
		return max(id, 0), id >= 0
	}
	i, ok := slices.BinarySearch(c.ids, uint32(id))
	return c.dense + i, ok
}

// Value returns Points[i] in the file's units.
func (c *Cloud) Value(i int) algo.Point {
	v, _ := c.ValueOf(c.ID(i))
	return v
}

// ValueOf returns the value of the row with this id, usable or not. It fails if there is
// no such row, or if it was deleted.
func (c *Cloud) ValueOf(id int) (algo.Point, bool) {
	if e, ok := c.Edits.Find(id); ok {
		return e.To, !e.Deleted
	}
	if id < 0 || id >= len(c.base) {
		return algo.Point{}, false
	}
	return c.base[id], true
}

func sign(a scene.Axis) float64 {
	if a.Maximize {
		return 1
	}
	return -1
}

// ToPlane returns where a value lies on the plane.
func (c *Cloud) ToPlane(v algo.Point) algo.Point {
	place := func(a *scene.Axis, x float64) float64 {
		if a.Log {
			x = math.Log10(x)
		}
		return sign(*a) * x
	}
	return algo.Point{X: place(&c.Axes[0], v.X), Y: place(&c.Axes[1], v.Y)}
}
