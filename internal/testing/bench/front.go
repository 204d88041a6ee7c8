package main

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
)

type shape func(r *rand.Rand, i int) algo.Point

func square(r *rand.Rand, _ int) algo.Point { return algo.Point{X: r.Float64(), Y: r.Float64()} }
func line(r *rand.Rand, _ int) algo.Point   { return onLine(r.Float64()) }
func onLine(x float64) algo.Point           { return algo.Point{X: x, Y: -x} }

func arc(r *rand.Rand, _ int) algo.Point {
	y, x := math.Sincos(0.01 + r.Float64()*1.55)
	return algo.Point{X: x, Y: y}
}

func generate(s shape, n int) []algo.Point {
	r := rand.New(rand.NewPCG(1, 2))
	points := make([]algo.Point, n)
	for i := range points {
		points[i] = s(r, i)
	}
	return points
}

// sortAndSweep is the baseline. It sorts a copy, into memory that is not timed,
// and gathers the front in place.
func sortAndSweep(points, scratch []algo.Point) int {
	copy(scratch, points)
	slices.SortFunc(scratch, func(p, q algo.Point) int {
		if p.X != q.X {
			return cmp.Compare(q.X, p.X)
		}
		return cmp.Compare(q.Y, p.Y)
	})
	h := 0
	for _, p := range scratch {
		if h == 0 || p.Y > scratch[h-1].Y {
			scratch[h] = p
			h++
		}
	}
	return h
}

// read touches every coordinate once, with nothing slower than an integer add.
func read(points []algo.Point) {
	var x, y uint64
	for i := range points {
		x += math.Float64bits(points[i].X)
		y += math.Float64bits(points[i].Y)
	}
	runtime.KeepAlive(x + y)
}

func benchFront() {
	fast, full := 80.0, 15.0
	if runtime.GOARCH == "wasm" {
		fast, full = 50, 7
	}
	scratch := make([]algo.Point, million)
	for _, c := range []struct {
		name   string
		shape  shape
		target float64
	}{
		{"uniform square", square, fast},
		{"all on the front, shuffled", line, full},
		{"a log-normal front", func(r *rand.Rand, _ int) algo.Point {
			x := math.Exp(r.NormFloat64())
			return algo.Point{X: x, Y: 1 / x}
		}, full},
		{"a thin band", func(r *rand.Rand, _ int) algo.Point {
			x := r.Float64()
			return algo.Point{X: x, Y: -x + r.Float64()/1000}
		}, full},
		{"20 sorted runs", func(r *rand.Rand, i int) algo.Point { return onLine(float64(i%(million/20)) + r.Float64()) }, full},
		{"small integers", func(r *rand.Rand, _ int) algo.Point {
			x := r.IntN(1000)
			return algo.Point{X: float64(x), Y: float64(-x - r.IntN(10))}
		}, full},
		{"heavy tails", func(r *rand.Rand, _ int) algo.Point { return algo.Point{X: 1 / r.Float64(), Y: 1 / r.Float64()} }, 1},
		{"heavy tails, all on the front", func(r *rand.Rand, _ int) algo.Point { return onLine(math.Exp(20 * r.NormFloat64())) }, 1},
		{"one far outlier", func(r *rand.Rand, i int) algo.Point {
			if i == 1234 {
				return onLine(1e300)
			}
			return line(r, i)
		}, 1},
		{"a thousand distinct values", func(r *rand.Rand, _ int) algo.Point { return onLine(float64(r.IntN(1000))) }, 1},
		{"two distinct values", func(r *rand.Rand, _ int) algo.Point { return onLine(float64(r.IntN(2))) }, 1},
		{"sorted", func(_ *rand.Rand, i int) algo.Point { return onLine(float64(i)) }, 1},
		{"reversed", func(_ *rand.Rand, i int) algo.Point { return onLine(float64(-i)) }, 1},
	} {
		points := generate(c.shape, million)
		var got, want int
		find := func() { got = len(must(algo.NewFront(points))) }
		times := inTurns(oneThread(find), find, oneThread(func() { want = sortAndSweep(points, scratch) }))
		ours, spread, theirs := times[0], times[1], times[2]
		if got != want {
			panic(fmt.Sprintf("%s: a front of %d points, but the baseline finds %d", c.name, got, want))
		}
		atLeast(c.name, versus(ours, theirs), theirs/ours, c.target)
		if cores := runtime.GOMAXPROCS(0); cores > 1 {
			atLeast(fmt.Sprintf("  on %d cores", cores), versus(spread, theirs), theirs/spread, c.target)
		}
		if c.target == fast {
			reading := timed(func() { read(points) })
			atMost("  in reads of the input (an aim)", versus(ours, reading), ours/reading, 3)
		}
		bytes := allocated(find)
		atMost("  memory, against the input's", fmt.Sprintf("%.2f MB", bytes/1e6), bytes/(16*million), 2.5)
	}
}

func benchSolve() {
	points := generate(arc, million)
	f := must(algo.NewFront(points))
	ours, reading := timed(func() { must(f.Solve(10, algo.L2)) }), timed(func() { read(points) })
	atMost("k = 10, against one read of the front", versus(ours, reading), ours/reading, 1)

	curve := timed(func() { must(f.Curve(100, algo.L2)) })
	separate := timed(func() {
		for k := 1; k <= 100; k++ {
			must(f.Solve(k, algo.L2))
		}
	})
	atLeast("every k ≤ 100, against 100 solves", versus(curve, separate), separate/curve, 2)
}
