package dataset

import (
	"math"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// halfText writes a float16 exactly: its three or four digits are too few to round. The
// NumPy library's own conversion is wrong for subnormal numbers.
func halfText(bits uint16) string {
	exponent, fraction := int(bits>>10&0x1f), float64(bits&0x3ff)
	var x float64
	switch {
	case exponent == 0:
		x = math.Ldexp(fraction, -24)
	case exponent < 0x1f:
		x = math.Ldexp(0x400+fraction, exponent-25)
	case fraction == 0:
		x = math.Inf(1)
	default:
		x = math.NaN()
	}
	if bits&0x8000 != 0 {
		x = -x
	}
	return words.Exact(x)
}

// singleText writes a float32 as the shortest decimal that stands for it, which is what its
// writer saw: 0.1, and not 0.10000000149011612.
func singleText(x float32) string {
	shortest, _ := strconv.ParseFloat(strconv.FormatFloat(float64(x), 'e', -1, 32), 64) // it reads whatever it writes
	return words.Exact(shortest)
}
