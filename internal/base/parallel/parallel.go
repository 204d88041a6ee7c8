// Package parallel spreads a long loop over the processors.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"

	"github.com/paretoscope/paretoscope/internal/base/pace"
)

// Map splits the steps from 0 to n into even parts of size steps or more, and returns what
// work makes of each, in order. A processor takes the next part when it is free, so a slow
// one holds up no other. Only the calling goroutine reports, once for each part, and only a
// report can fail.
func Map[T any](n, size int, report pace.Func, work func(from, to int) T) ([]T, error) {
	results := make([]T, max(1, n/size))
	parts := int64(len(results))
	var taken atomic.Int64
	take := func() bool {
		end := taken.Add(1)
		if end <= parts {
			results[end-1] = work(int(int64(n)*(end-1)/parts), int(int64(n)*end/parts))
		}
		return end < parts
	}
	var others sync.WaitGroup
	defer others.Wait()
	for range min(runtime.GOMAXPROCS(0), len(results)) - 1 {
		others.Go(func() {
			for take() {
			}
		})
	}
	for range parts {
		if err := report.Now(float64(min(taken.Load(), parts)) / float64(parts)); err != nil {
			taken.Store(parts)
			return nil, err
		}
		take()
	}
	return results, nil
}
