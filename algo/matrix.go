package algo

import (
	"math"
	"slices"
)

// A Block is a square of the distance matrix, named by its top left entry.
// Entry (i, j) is the distance from front point i to front point j > i.
type Block struct{ Row, Col int }

// Matrix finds the optimum in O(n log h) time: [Run.OptimalSkyline], then
// [Run.MatrixOnFront].
func (r *Run) Matrix(points []Point, k int) (Solution, error) {
	f, err := r.OptimalSkyline(points)
	if err != nil {
		return Solution{}, err
	}
	return r.MatrixOnFront(f, k)
}

// MatrixOnFront finds the optimum among the distances between front points, by
// the submatrix pruning of Frederickson and Johnson. O(h log h), expected.
//
// The matrix is never stored. Entries grow to the right and upwards, so two
// corners bound a whole block, and one decision can rule out many blocks.
func (r *Run) MatrixOnFront(f Front, k int) (Solution, error) {
	if err := check(r.Metric, k, 0); err != nil {
		return Solution{}, err
	}
	if k >= len(f) {
		return r.solved(slices.Clone(f), 0)
	}
	size := 1
	for size < len(f) {
		size *= 2
	}
	m := matrixSearch{Run: r, f: f, k: k, size: size, blocks: []Block{{}}, hi: math.Inf(1)}
	for across := 2; m.size > 1; across *= 2 {
		m.split()
		// A block with no corner between the bounds survives only if it spans
		// both, as at most 2·across can. Each decision halves the corners
		// between the bounds, so a few keep the blocks at O(across).
		allowed := across / 2
		if m.size == 1 {
			allowed = 0
		}
		for corners := m.prune(); len(corners) > allowed; corners = m.prune() {
			m.decide(r.median(corners, &m.random))
		}
	}
	return r.solved(m.best, m.hi)
}

type matrixSearch struct {
	*Run
	f       Front
	k       int
	size    int // of every block's side
	blocks  []Block
	lo, hi  float64 // lo < optimum ≤ hi
	best    []Site  // the centers for hi
	corners []float64
	random  generator
}

// entry is 0 on and under the diagonal, which keeps the matrix sorted.
func (m *matrixSearch) entry(i, j int) float64 {
	if j = min(j, len(m.f)-1); i >= j {
		return 0
	}
	return m.dist(m.f[i], m.f[j])
}

// split quarters each block, leaving out quarters beyond the matrix.
func (m *matrixSearch) split() {
	m.size /= 2
	quarters := make([]Block, 0, 4*len(m.blocks))
	for _, b := range m.blocks {
		for _, row := range [2]int{b.Row, b.Row + m.size} {
			for _, col := range [2]int{b.Col, b.Col + m.size} {
				if row < len(m.f) && col < len(m.f) {
					quarters = append(quarters, Block{row, col})
				}
			}
		}
	}
	m.blocks = quarters
	if m.Observer != nil {
		emit(m.Run, BlocksSplit{Size: m.size, Blocks: slices.Clone(m.blocks)})
	}
}

// prune drops the blocks that have nothing strictly between the bounds, and
// returns the corner entries that are.
func (m *matrixSearch) prune() []float64 {
	m.corners = m.corners[:0]
	m.blocks = slices.DeleteFunc(m.blocks, func(b Block) bool {
		least, most := m.entry(b.Row+m.size-1, b.Col), m.entry(b.Row, b.Col+m.size-1)
		if !m.less(m.lo, most) || !m.less(least, m.hi) {
			return true
		}
		if m.less(m.lo, least) {
			m.corners = append(m.corners, least)
		}
		if m.size > 1 && m.less(most, m.hi) {
			m.corners = append(m.corners, most)
		}
		return false
	})
	if m.Observer != nil {
		emit(m.Run, BlocksPruned{Size: m.size, Blocks: slices.Clone(m.blocks)})
	}
	return m.corners
}

func (m *matrixSearch) decide(lambda float64) {
	if d := m.decideByScan(m.f, m.k, lambda); d.Feasible {
		m.hi, m.best = lambda, d.Centers
	} else {
		m.lo = lambda
	}
	emit(m.Run, Narrowed{Lo: m.lo, Hi: m.hi})
}
