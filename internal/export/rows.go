// Package export writes results as CSV, JSON and aligned text, for the page's
// downloads and the command line's output.
package export

import (
	"iter"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// A Set names the rows to export.
type Set string

// The sets.
const (
	Centers Set = "centers"
	Front   Set = "front"
	All     Set = "all"
)

// pieceSize is about how much of a file is held before it is written. All rows of
// the largest table would not fit in wasm's memory beside the table.
const pieceSize = 64 << 10

// A Report is a result with the scene that it answers.
type Report struct {
	Scene  scene.Scene
	Result *answer.Result
}

// A record is one exported row.
type record struct {
	id      int
	value   algo.Point
	status  string
	cluster int // its number, or 0 for none
}

// records yields centers and front points by rising x, and all rows in the
// file's order. Clusters divide the front, so a dominated row has none.
func (r Report) records(set Set) iter.Seq[record] {
	res := r.Result
	return func(yield func(record) bool) {
		switch set {
		case Centers:
			for n := range res.Clusters {
				if !yield(r.record(res.Front[res.Clusters[res.Numbered(n+1)].Center].Index)) {
					return
				}
			}
		case Front:
			along := slices.Backward(res.Front)
			if res.Axes[0].Maximize {
				along = slices.All(res.Front)
			}
			for _, s := range along {
				if !yield(r.record(s.Index)) {
					return
				}
			}
		case All:
			i := 0
			for id, v := range res.Rows() {
				rec := record{id: id, value: v, status: "skipped"}
				switch answer.StatusOf(res.Axes, v) {
				case answer.Usable:
					rec = r.record(i)
					i++
				case answer.Excluded:
					rec.status = "excluded"
				}
				if !yield(rec) {
					return
				}
			}
		}
	}
}

// record describes the usable point with index i.
func (r Report) record(i int) record {
	res := r.Result
	rec := record{id: res.ID(i), value: res.Value(i), status: "dominated"}
	if position, ok := res.Position(i); ok {
		rec.status = "front"
		if c, ok := res.ClusterAt(position); ok {
			rec.cluster = res.Number(c)
			if res.Front[res.Clusters[c].Center].Index == i {
				rec.status = "center"
			}
		}
	}
	return rec
}

// cluster returns the cluster of a record that has one.
func (r Report) cluster(rec record) algo.Cluster {
	return r.Result.Clusters[r.Result.Numbered(rec.cluster)]
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }
