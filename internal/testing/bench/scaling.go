//go:build !wasm

package main

import (
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
)

func benchScaling() {
	for _, c := range []struct {
		name  string
		shape shape
	}{{"uniform square", square}, {"all on the front", line}} {
		for _, n := range []int{million / 10, million} {
			var times, bytes [2]float64
			for i, points := range [][]algo.Point{generate(c.shape, n), generate(c.shape, 10*n)} {
				solve := func() { must(must(algo.NewFront(points)).Solve(10, algo.L2)) }
				times[i], bytes[i] = timed(solve), allocated(solve)
			}
			atMost(fmt.Sprintf("%s, from n = %d: time", c.name, n), versus(times[1], times[0]), times[1]/times[0], 15)
			atMost("  memory", fmt.Sprintf("%.2f vs %.2f MB", bytes[1]/1e6, bytes[0]/1e6), bytes[1]/bytes[0], 11)
		}
	}
}
