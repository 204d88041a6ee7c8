//go:build !linux

package parallel

// Make returns a zeroed slice that is about to be filled.
func Make[T any](n int) []T { return make([]T, n) }
