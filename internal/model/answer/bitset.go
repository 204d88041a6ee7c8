package answer

// A bitset is a set of small numbers. Nil is empty.
type bitset []uint64

// newBitset returns a set with room for the numbers under n.
func newBitset(n int) bitset { return make(bitset, (n+63)/64) }

func (b bitset) has(i int) bool { return i>>6 < len(b) && b[i>>6]>>(i&63)&1 != 0 }

func (b bitset) add(i int) { b[i>>6] |= 1 << (i & 63) }

// addAll adds a set that has no more room than b.
func (b bitset) addAll(other bitset) {
	for i, word := range other {
		b[i] |= word
	}
}

// invert makes b, which has room for the numbers under n, hold those that it did not.
func (b bitset) invert(n int) {
	for i := range b {
		b[i] = ^b[i]
	}
	if n&63 != 0 {
		b[len(b)-1] &= 1<<(n&63) - 1
	}
}
