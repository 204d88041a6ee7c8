package algo

import "math/bits"

// A generator is SplitMix64, always from the same seed. Only running time
// depends on what it draws. Unlike math/rand it needs no allocation.
type generator uint64

// intN returns a number in [0, n).
func (g *generator) intN(n int) int {
	*g += 0x9e3779b97f4a7c15
	z := uint64(*g)
	z = (z ^ z>>30) * 0xbf58476d1ce4e5b9
	z = (z ^ z>>27) * 0x94d049bb133111eb
	hi, _ := bits.Mul64(z^z>>31, uint64(n))
	return int(hi)
}
