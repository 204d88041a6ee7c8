package memo

// Few is like Last, but holds the values of the last few keys. A copy is independent.
type Few[K comparable, V any] struct {
	held [6]Last[K, V] // the latest first
}

// Get returns the value for key, computing it unless it is held.
func (f *Few[K, V]) Get(key K, compute func() (V, error)) (V, error) {
	at := 0
	for at < len(f.held)-1 && !f.held[at].Has(key) {
		at++
	}
	entry := f.held[at]
	value, err := entry.Get(key, compute)
	if err == nil {
		copy(f.held[1:], f.held[:at])
		f.held[0] = entry
	}
	return value, err
}
