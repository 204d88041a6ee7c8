// Package export writes results as CSV, JSON and aligned text, for the page's
// downloads and the command line's output.
package export

import (
	"iter"
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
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
	answer.Comparison
}

// A record is one exported row.
type record struct {
	id      int
	value   algo.Point
	status  string
	cluster int  // its number, or 0 for none
	inPlay  bool // once further objectives count
}

// records yields centers and front rows, ties included, by rising x, and all rows in the
// file's order. Clusters divide the front, so a dominated row has none. The rows that
// further objectives keep in play follow the front's.
func (r Report) records(set Set) iter.Seq[record] {
	res := r.Result
	return func(yield func(record) bool) {
		switch set {
		case Centers:
			for n := range res.Clusters {
				if !yield(r.record(res.Center(res.Numbered(n + 1)))) {
					return
				}
			}
		case Front:
			for i := range res.FrontPlaces() {
				if !yield(r.record(i)) {
					return
				}
			}
			for n := 0; r.Also != nil && n < len(r.Also.Extra); n++ {
				if !yield(r.record(r.Also.Extra[n])) {
					return
				}
			}
		case All:
			i := 0
			for id, v := range res.Rows() {
				rec := record{id: id, value: v, status: "skipped"}
				switch res.Status(id, v) {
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
	rec := record{id: res.ID(i), value: res.Value(i), status: "dominated", inPlay: r.Also.Has(i)}
	if rec.inPlay {
		rec.status = "also"
	}
	if position, ok := res.Position(i); ok {
		rec.status = "front"
		if c, ok := res.ClusterAt(position); ok {
			rec.cluster = res.Number(c)
			if res.Center(c) == i {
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

// edit says how a row was edited by hand: "moved", "added" or "".
func (r Report) edit(id int) string {
	switch {
	case !r.Scene.Edited(id):
		return ""
	case id < r.Scene.BaseLen():
		return "moved"
	}
	return "added"
}

// pinned reports whether a record is a pinned center.
func (r Report) pinned(rec record) bool {
	return rec.status == "center" && r.Result.Pinned(r.Result.Numbered(rec.cluster))
}

// ties returns the ids of the other rows at a center's point.
func (r Report) ties(rec record) []int {
	var ids []int
	for _, i := range r.Result.RowsAt(r.cluster(rec).Center) {
		if id := r.Result.ID(i); id != rec.id {
			ids = append(ids, id)
		}
	}
	return ids
}

// knee returns the id of the first row at the front's knee, or −1.
func (r Report) knee() int {
	if position, ok := r.Result.Knee(); ok {
		return r.Result.ID(r.Result.Front[position].Index)
	}
	return -1
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }
