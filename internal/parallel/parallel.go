// Package parallel spreads a long loop over the processors.
package parallel

import (
	"runtime"
	"sync"
)

// Parts returns into how many parts to split n steps, if a part is worth starting
// from least steps on. It is 1 in wasm.
func Parts(n, least int) int { return max(1, min(runtime.GOMAXPROCS(0), n/least)) }

// Run splits the steps from 0 to n into even parts, calls work on all of them at
// once, and waits. A single part runs on the caller's goroutine.
func Run(n, parts int, work func(part, from, to int)) {
	var group sync.WaitGroup
	for part := 1; part < parts; part++ {
		group.Go(func() { work(part, n*part/parts, n*(part+1)/parts) })
	}
	work(0, 0, n/parts)
	group.Wait()
}
