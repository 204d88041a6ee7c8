// Package memo remembers a computation's latest result.
package memo

// Last holds the value for the last key asked for. The zero value is empty.
type Last[K comparable, V any] struct {
	key   K
	value V
	set   bool
}

// Get returns the value for key, computing it unless it is held. A failure
// leaves the held value in place.
func (l *Last[K, V]) Get(key K, compute func() (V, error)) (V, error) {
	if l.Has(key) {
		return l.value, nil
	}
	value, err := compute()
	if err == nil {
		*l = Last[K, V]{key, value, true}
	}
	return value, err
}

// Must is Get for a computation that cannot fail.
func (l *Last[K, V]) Must(key K, compute func() V) V {
	if !l.Has(key) {
		*l = Last[K, V]{key, compute(), true}
	}
	return l.value
}

// Has reports whether the value for key is held.
func (l *Last[K, V]) Has(key K) bool { return l.set && l.key == key }

// Value returns the held value, whatever its key, or the zero value.
func (l *Last[K, V]) Value() V { return l.value }
