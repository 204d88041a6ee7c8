// Package exercise makes small instances for a student to work by hand, and checks the
// answers with package algo.
//
// Links and hand-ins hold a seed and not its instance, so what a seed gives must never
// change, on any platform. Coordinates are whole numbers, the random numbers are PCG's
// raw output, and golden tests hold the instances. To improve an exercise, add one
// under a new name.
package exercise

import (
	"slices"
	"sort"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// Side bounds the coordinates, which are above 0 and below it.
const Side = 24

// An Exercise is one instance. Its answers and faults name points by their place in Points.
type Exercise struct {
	Name   string       // the task's
	Points []algo.Point // from left to right
	K      int          // the number of centers, if the exercise has one
	Radius float64      // λ, or for the witnesses λ*
	Groups []int        // for a hop, each point's group
	From   int          // for a hop, where it starts

	kind kind
}

// A kind is what differs between exercises.
type kind struct {
	// draw fills in an instance, and reports whether it is fit to be worked by eye.
	draw  func(e *Exercise, r *random) bool
	check func(e *Exercise, answer []int) Fault
	solve func(e *Exercise) []int
}

var kinds = map[string]kind{
	task.MarkFront:     {drawCloud, checkFront, (*Exercise).Front},
	task.Greedy:        {drawGreedy, checkGreedy, solveGreedy},
	task.Witnesses:     {drawWitnesses, checkWitnesses, solveWitnesses},
	task.Matrix:        {drawMatrix, checkMatrix, solveMatrix},
	task.Hop:           {drawHop, checkHop, solveHop},
	task.FarthestFirst: {drawFarthest, checkFarthest, solveFarthest},
}

// New returns the instance that a seed gives. The name must be an exercise's.
func New(name string, seed int) *Exercise {
	r := newRandom(name, seed)
	for {
		e := &Exercise{Name: name, kind: kinds[name]}
		if e.kind.draw(e, r) {
			return e
		}
	}
}

// Check returns the first wrong step of an answer, or a Fault of kind None if it is right.
// An answer lists points, in the order in which they were picked; for the matrix it lists
// the cells that were decided, and then the one that is said to hold λ*.
func (e *Exercise) Check(answer []int) Fault {
	if !e.Holds(answer) {
		return fault(Malformed, 0)
	}
	return e.kind.check(e, answer)
}

// Holds reports whether the instance has all the points or cells that an answer names.
func (e *Exercise) Holds(answer []int) bool {
	return !slices.ContainsFunc(answer, func(n int) bool {
		if e.Name == task.Matrix {
			i, j := e.Pair(n)
			return n < 0 || i >= j
		}
		return n < 0 || n >= len(e.Points)
	})
}

// Solution returns one right answer.
func (e *Exercise) Solution() []int { return e.kind.solve(e) }

// Distance returns the distance between two points.
func (e *Exercise) Distance(i, j int) float64 { return algo.L2.Distance(e.Points[i], e.Points[j]) }

// Front returns the points that no other dominates.
func (e *Exercise) Front() []int { return indices(e.front()) }

func (e *Exercise) front() algo.Front { return must(algo.NewFront(e.Points)) }

func (e *Exercise) optimum() float64 { return must(e.front().Solve(e.K, algo.L2)).Radius }

// margin is how far from a rim a point must be for the eye to tell its side: four pixels on a phone.
const margin = 0.3

// clearOfRim reports whether no point right of a center is nearer to its disc's rim than some room.
func (e *Exercise) clearOfRim(center int, room float64) bool {
	for i := center + 1; i < len(e.Points); i++ {
		if d := e.Distance(center, i); d > e.Radius-room && d < e.Radius+room {
			return false
		}
	}
	return true
}

// sortPoints orders the points by x, then y. Package slices would add a sort for their type to the page's download.
func (e *Exercise) sortPoints() {
	sort.Slice(e.Points, func(i, j int) bool {
		p, q := e.Points[i], e.Points[j]
		return p.X < q.X || p.X == q.X && p.Y < q.Y
	})
}

func indices(sites []algo.Site) []int {
	list := make([]int, len(sites))
	for i, s := range sites {
		list[i] = s.Index
	}
	return list
}

// distinct returns an answer's points from left to right, each once.
func distinct(answer []int) []int { return slices.Compact(slices.Sorted(slices.Values(answer))) }

// must is for calls of algo on an instance, whose points are finite and whose k is positive.
func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}
