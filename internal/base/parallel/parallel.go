// Package parallel spreads a long loop over the processors.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Map splits the steps from 0 to n into even parts of size steps or more, and returns what
// work makes of each, in order. A processor takes the next part when it is free, so a slow
// one holds up no other.
func Map[T any](n, size int, work func(from, to int) T) []T {
	results := make([]T, max(1, n/size))
	var taken atomic.Int64
	take := func() {
		for parts, end := int64(len(results)), taken.Add(1); end <= parts; end = taken.Add(1) {
			results[end-1] = work(int(int64(n)*(end-1)/parts), int(int64(n)*end/parts))
		}
	}
	var others sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(results)) - 1 {
		others.Go(take)
	}
	take()
	others.Wait()
	return results
}
