// Package parallel spreads a long loop over the processors.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Map splits the steps from 0 to n into even parts of about size steps or more, and returns
// what work makes of each, in order. A processor takes the next part when it is free, so
// a slow one holds up no other. With one processor, as in wasm, there is one part.
func Map[T any](n, size int, work func(from, to int) T) []T {
	processors := min(runtime.GOMAXPROCS(0), n/size)
	if processors <= 1 {
		return []T{work(0, n)}
	}
	results := make([]T, n/size)
	var taken atomic.Int64
	var group sync.WaitGroup
	for range processors {
		group.Go(func() {
			for parts, end := int64(len(results)), taken.Add(1); end <= parts; end = taken.Add(1) {
				results[end-1] = work(int(int64(n)*(end-1)/parts), int(int64(n)*end/parts))
			}
		})
	}
	group.Wait()
	return results
}
