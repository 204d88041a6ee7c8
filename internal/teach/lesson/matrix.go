package lesson

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

var matrix = Lesson{
	Name: "matrix", Title: "The sorted-matrix search", Bound: "O(h log h)", Uses: Knobs{K: true},
	Idea: "The optimum λ* is a distance between two front points. In the matrix of those distances, entries grow to the right and upwards, " +
		"so two corners bound a whole block, and one decision can drop many blocks unread.",
	Code: []string{
		"lo ← 0; hi ← ∞; one block; m ← 1",
		"while blocks are larger than one entry:",
		"  cut each block in four; m ← 2m",
		"  while over m/2 corners (last round: any) are in doubt:",
		"    λ ← their median",
		"    if λ covers: hi ← λ, else lo ← λ",
		"    drop blocks wholly ≤ lo or ≥ hi",
		"return hi",
	},
	example: example("convex", 48, 8, 1), k: 3,
	record: func(r *recorder) error {
		f, m := r.Space.Measured, &r.pic.Matrix
		r.pic.Found = f
		*m = Matrix{Size: len(f), Blocks: []algo.Block{{}}}
		r.startBar(0, r.dist(f[0], f[len(f)-1]), math.Inf(1))
		read, across, decisions, decided := map[Cell]bool{}, 1, 0, false
		count := func() {
			r.set("m", across)
			r.set("blocks", len(m.Blocks))
			r.set("entries read", words.Int(len(m.Read))+" of "+words.Int(len(f)*(len(f)-1)/2))
			r.set("decisions", decisions)
		}
		count()
		r.step(0, "Row i, column j stands for the distance from front point i to front point j. No entry has been read yet.")
		r.watch(false, func(e algo.Event) {
			switch e := e.(type) {
			case algo.BlocksSplit:
				r.undecide()
				r.mark(Cell{})
				across *= 2
				m.Size, m.Blocks, r.pic.Bar.Probe, decided = e.Size, e.Blocks, -1, false
				for _, corner := range m.corners(len(f)) {
					if !read[corner] {
						read[corner] = true
						m.Read = append(m.Read, corner)
					}
				}
				count()
				r.step(2, "Cutting gives {} of side {}. Only the lower left and upper right entries of each are read.", words.Count(len(e.Blocks), "block"), e.Size)
			case algo.BlocksPruned:
				dropped := len(m.Blocks) - len(e.Blocks)
				m.Blocks = e.Blocks
				count()
				if dropped > 0 {
					r.step(6, "{} nothing between lo and hi, which leaves {}.", words.Count(dropped, "block")+words.Agree(dropped, " has", " have"), len(e.Blocks))
				} else if decided {
					r.inner(6, "Every block may still hold something between lo and hi.")
				}
			case algo.Deciding:
				r.probe(e.Lambda)
				r.pic.Reach = Reach{}
				r.mark(r.cellOf(e.Lambda, m.corners(len(f))))
				r.step(4, "λ = {}, from point {} to point {}, is the median of the corners in doubt, between lo and hi. Either verdict settles half of them.",
					e.Lambda, m.Marked.Row+1, m.Marked.Col+1)
			case algo.Decided:
				decisions++
				count()
				r.askVerdict(e)
				r.decided(e)
			case algo.Narrowed:
				decided = true
				r.narrowed(e, 5)
			case algo.Solved:
				r.solved(e)
				m.Blocks, r.pic.Bar.Solved, r.pic.Bar.Optimum = nil, true, e.Radius
				count()
				if e.Radius == 0 {
					r.step(7, "Every front point can be a center, so the optimum is λ* = 0.")
					return
				}
				r.mark(r.cellOf(e.Radius, m.Read))
				r.pic.Link.Tone = Good
				r.step(7, "No entry lies between lo and hi, so the optimum is hi: λ* = {}, from point {} to point {}.", e.Radius, m.Marked.Row+1, m.Marked.Col+1)
			}
		})
		_, err := r.run.MatrixOnFront(f, r.K)
		return err
	},
}

// corners returns the entries that bound the live blocks, in a matrix of h rows.
func (m *Matrix) corners(h int) (cells []Cell) {
	for _, b := range m.Blocks {
		for _, c := range []Cell{{b.Row + m.Size - 1, b.Col}, {b.Row, min(b.Col+m.Size, h) - 1}} {
			if c.Row < c.Col {
				cells = append(cells, c)
			}
		}
	}
	return cells
}

func (r *Recording) entry(c Cell) float64 {
	return r.Metric.Distance(r.Space.Measured[c.Row].Point, r.Space.Measured[c.Col].Point)
}

// cellOf returns the first of some cells that holds a distance, or none.
func (r *recorder) cellOf(distance float64, among []Cell) Cell {
	if i := slices.IndexFunc(among, func(c Cell) bool { return r.entry(c) == distance }); i >= 0 {
		return among[i]
	}
	return Cell{}
}

// mark marks a cell, and joins its two points on the plot.
func (r *recorder) mark(c Cell) {
	r.pic.Matrix.Marked = c
	r.pic.Link = Link{From: r.Space.Measured[c.Row], To: r.Space.Measured[c.Col]}
}
