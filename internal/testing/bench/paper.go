//go:build !wasm

package main

import (
	"fmt"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"time"

	"github.com/paretoscope/paretoscope/algo"
	examples "github.com/paretoscope/paretoscope/internal/model/generate"
)

// peakHeap returns how far the heap grows while f runs. With the collector eager and
// a sample every millisecond, that is close to what f holds at its peak.
func peakHeap(f func()) float64 {
	defer debug.SetGCPercent(debug.SetGCPercent(5))
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	heap := func() float64 {
		sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
		metrics.Read(sample)
		return float64(sample[0].Value.Uint64())
	}
	runtime.GC()
	before, peak, done := heap(), 0.0, make(chan struct{})
	go func() { f(); close(done) }()
	for {
		select {
		case <-done:
			return max(peak, heap()) - before
		case <-time.After(time.Millisecond):
			peak = max(peak, heap())
		}
	}
}

func benchPaper() {
	const k = 10
	points, smaller := examples.WithFront(million, million/2), examples.WithFront(million, million/10)
	front := must(algo.NewFront(points))
	optimum := must(front.Solve(k, algo.L2)).Radius
	fast := timed(func() { must(must(algo.NewFront(points)).Solve(k, algo.L2)) })
	fmt.Printf("  %-22s %9s %10s %10s %16s\n", "", "ms", "× default", "ops/point", "heap, × input")
	for _, c := range []struct {
		name string
		run  func(r *algo.Run)
	}{
		{"SlowSkyline", func(r *algo.Run) { must(r.SlowSkyline(points)) }},
		{"OptimalSkyline", func(r *algo.Run) { must(r.OptimalSkyline(points)) }},
		{"DecideByScan", func(r *algo.Run) { must(r.DecideByScan(front, k, optimum)) }},
		{"DecideByGroups", func(r *algo.Run) { must(r.DecideByGroups(points, k, optimum)) }},
		{"matrix", func(r *algo.Run) { must(r.Matrix(points, k)) }},
		{"parametric", func(r *algo.Run) { must(r.Parametric(points, k)) }},
		{"linear (k = 1)", func(r *algo.Run) { must(r.OneCenter(points)) }},
		{"gonzalez", func(r *algo.Run) { must(r.FarthestFirst(points, k)) }},
		{"approx (ε = 0.01)", func(r *algo.Run) { must(r.Approximate(points, k, 0.01)) }},
		{"dp", func(r *algo.Run) { must(r.DynamicProgram(smaller, k)) }},
	} {
		var r algo.Run
		ms, heap := once(func() { c.run(&r) }), peakHeap(func() { c.run(new(algo.Run)) })
		fmt.Printf("  %-22s %9.0f %10.1f %10.1f %16.1f\n", c.name, ms, ms/fast, float64(r.Counts.Total())/million, heap/(16*million))
	}
}
