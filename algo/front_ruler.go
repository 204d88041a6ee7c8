package algo

import "math"

const mostCells = 8192 // so that their tables stay in the second-level cache

// A ruler cuts the x axis into cells, as a grid does but finer. They are of equal width,
// or of equal width in the floats' bits, which are nearly a logarithm.
type ruler struct {
	cells         int
	byBits        bool
	left, perUnit float64
}

// newRuler returns the kind of ruler that spreads a sample's front over more cells.
func newRuler(stairs Front, cells int) ruler {
	best, most := ruler{cells: cells, perUnit: 1}, 0
	if len(stairs) < 2 {
		return best
	}
	for _, byBits := range [2]bool{false, true} {
		r, trim := ruler{cells: cells, byBits: byBits}, len(stairs)/512
		r.left = r.place(stairs[trim].X)
		r.perUnit = float64(cells-3) / (r.place(stairs[len(stairs)-1-trim].X) - r.left)
		if !(r.perUnit > 0 && r.perUnit <= math.MaxFloat64) {
			continue
		}
		used := 1
		for i := 1; i < len(stairs); i++ {
			used += min(1, r.cell(stairs[i].X)-r.cell(stairs[i-1].X))
		}
		if used > most+most/2 { // bits cost a little more, so they must be clearly better
			best, most = r, used
		}
	}
	return best
}

func (r ruler) place(x float64) float64 {
	if r.byBits {
		return float64(int64(key(x) >> 1))
	}
	return x
}

func (r ruler) cell(x float64) int { return column(r.place(x), r.left, r.perUnit, r.cells) }
