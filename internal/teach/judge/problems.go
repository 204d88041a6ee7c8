package judge

import (
	"fmt"
	"math"
	"slices"

	"go.starlark.net/starlark"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/teach/program"
	"github.com/paretoscope/paretoscope/internal/teach/sandbox"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// tolerance is the relative error that a radius may have.
const tolerance = 1e-9

// A problem is what differs between the functions.
type problem struct {
	arguments int // how many it takes of the points, k and r

	points func(r *random, n int) []algo.Point
	ask    func(points []algo.Point, k int) []program.Case // the cases for some points and one k
	large  func(size int) []program.Case                   // those whose steps are counted

	answer func(program.Case) program.Answer
	// check returns what is wrong with a result, or "". It leaves the answer's Text to its caller.
	check func(program.Case, starlark.Value) (got program.Answer, fault string)
}

var problems = map[string]problem{
	task.Front:    {1, (*random).cloud, askFront, largeCloud, answerFront, checkFront},
	task.Decide:   {3, (*random).staircase, askRadii, largeDecisions, answerDecide, checkDecide},
	task.Solve:    {2, (*random).staircase, askK, largeWithK(4), answerSolve, checkSolve},
	task.Farthest: {2, (*random).staircase, askK, largeWithK(6), answerFarthest, checkFarthest},
}

// must is for calls of algo on a case, whose points are finite and whose k is positive.
func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func frontOf(points []algo.Point) algo.Front { return must(algo.NewFront(points)) }

func pointsOf(sites []algo.Site) []algo.Point {
	points := make([]algo.Point, len(sites))
	for i, s := range sites {
		points[i] = s.Point
	}
	return points
}

func optimum(points []algo.Point, k int) algo.Solution {
	return must(frontOf(points).Solve(k, algo.L2))
}

func name(p algo.Point) string { return "(" + words.Pair(p.X, p.Y) + ")" }

const notPoints = "It must return a list of (x, y) points."

func answerFront(c program.Case) program.Answer {
	front := pointsOf(frontOf(c.Points))
	return program.Answer{Text: sandbox.Text(sandbox.List(front)), Points: front}
}

func checkFront(c program.Case, v starlark.Value) (program.Answer, string) {
	points, ok := sandbox.Points(v)
	got, front := program.Answer{Points: points}, pointsOf(frontOf(c.Points))
	if !ok {
		return got, notPoints
	}
	if slices.Equal(points, front) {
		return got, ""
	}
	for i, p := range points {
		switch {
		case !slices.Contains(c.Points, p):
			return program.Answer{}, name(p) + " is not one of the points."
		case !slices.Contains(front, p):
			return got, name(p) + " is dominated by " + name(front[frontOf(front).Search(p.X)]) + "."
		case slices.Contains(points[:i], p):
			return got, name(p) + " is returned twice."
		}
	}
	for _, p := range front {
		if !slices.Contains(points, p) {
			return got, name(p) + " is on the front, and is missing."
		}
	}
	return got, "The points are the right ones, but not in order from left to right."
}

func decision(c program.Case, radius float64) algo.Decision {
	return must(frontOf(c.Points).Decide(c.K, radius, algo.L2))
}

func answerDecide(c program.Case) program.Answer {
	d := decision(c, c.R)
	return program.Answer{Text: starlark.Bool(d.Feasible).String(), Points: pointsOf(d.Centers), Radius: c.R}
}

func checkDecide(c program.Case, v starlark.Value) (program.Answer, string) {
	_, isBool := v.(starlark.Bool)
	if n, isNumber := starlark.AsFloat(v); !isBool && !(isNumber && (n == 0 || n == 1)) {
		return program.Answer{}, "It must return True or False."
	}
	covers := decision(c, c.R).Feasible
	if covers == bool(v.Truth()) {
		return program.Answer{}, ""
	}
	best := optimum(c.Points, c.K).Radius
	radius, needed := words.Apart(c.R, best)
	discs := "It returns " + starlark.Bool(!covers).String() + ", but " + words.Count(c.K, "disc") + " of radius " + radius
	switch {
	case !covers:
		return program.Answer{}, discs + " cannot cover this front. The smallest radius that does is " + needed + "."
	case c.R == best && best > 0:
		return program.Answer{}, discs + " can cover this front. A point lies exactly on a rim, which counts as covered."
	}
	return program.Answer{}, discs + " can cover this front."
}

func answerSolve(c program.Case) program.Answer {
	best := optimum(c.Points, c.K)
	return program.Answer{Text: starlark.Float(best.Radius).String(), Points: pointsOf(best.Centers), Radius: best.Radius}
}

func checkSolve(c program.Case, v starlark.Value) (program.Answer, string) {
	radius, ok := starlark.AsFloat(v)
	if !ok || !(radius >= 0) || math.IsInf(radius, 0) {
		return program.Answer{}, "It must return a radius: a finite number, not below 0."
	}
	best := optimum(c.Points, c.K).Radius
	slack := tolerance * best
	if h := len(c.Points); best == 0 && h > 1 {
		// A bisection nears 0 and never reaches it, so its error is taken relative to the closest pair.
		slack = tolerance * optimum(c.Points, h-1).Radius
	} else if best == 0 {
		slack = tolerance
	}
	got := program.Answer{Points: pointsOf(decision(c, max(radius, min(best, radius+slack))).Centers), Radius: radius}
	yours, right := words.Apart(radius, best)
	switch {
	case radius < best-slack:
		return got, fmt.Sprintf("%s is too small to cover the front with %s. λ* is %s.", yours, words.Count(c.K, "disc"), right)
	case radius > best+slack && best == 0:
		return got, yours + " is too large. With k ≥ h every point is a center, and λ* is 0."
	case radius > best+slack:
		return got, fmt.Sprintf("%s covers, but is not the smallest radius that does. λ* is %s.", yours, right)
	}
	return got, ""
}

func answerFarthest(c program.Case) program.Answer {
	s := must(new(algo.Run).FarthestFirst(c.Points, c.K))
	return program.Answer{Text: sandbox.Text(sandbox.List(pointsOf(s.Centers))), Points: pointsOf(s.Centers), Radius: s.Radius}
}

func checkFarthest(c program.Case, v starlark.Value) (program.Answer, string) {
	centers, ok := sandbox.Points(v)
	if !ok {
		return program.Answer{}, notPoints
	}
	if len(centers) == 0 {
		return program.Answer{}, "It returns no centers."
	}
	for _, p := range centers {
		if !slices.Contains(c.Points, p) {
			return program.Answer{}, name(p) + " is not a point of the front."
		}
	}
	front, got, worst := frontOf(c.Points), program.Answer{Points: centers}, 0
	for _, cluster := range front.Clusters(frontOf(centers), algo.L2) {
		if cluster.Radius > got.Radius {
			got.Radius, worst = cluster.Radius, cluster.Farthest
		}
	}
	best := optimum(c.Points, c.K).Radius
	switch {
	case len(centers) > c.K:
		return got, fmt.Sprintf("It returns %d centers, and k is %d.", len(centers), c.K)
	case got.Radius > 2*best*(1+tolerance):
		yours, allowed := words.Apart(got.Radius, 2*best)
		return got, fmt.Sprintf("%s is %s from the nearest center, and twice λ* is %s.", name(front[worst].Point), yours, allowed)
	}
	return got, ""
}
