package algo_test

import (
	"fmt"
	"log"

	"github.com/paretoscope/paretoscope/algo"
)

var points = []algo.Point{{X: 0, Y: 9}, {X: 1, Y: 8}, {X: 2, Y: 7}, {X: 1, Y: 1}, {X: 7, Y: 2}, {X: 8, Y: 1}, {X: 9, Y: 0}}

// must ends an example on an error.
func must[T any](v T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return v
}

func ExampleFront_Pin() {
	front := must(algo.NewFront([]algo.Point{{X: 0, Y: 4}, {X: 1, Y: 3}, {X: 2, Y: 2}, {X: 3, Y: 1}, {X: 4, Y: 0}}))
	best := must(must(front.Pin(algo.Point{X: 0, Y: 4})).Solve(2, algo.LInf))
	fmt.Println(best.Centers[0].Point, best.Centers[1].Point, best.Radius)
	// Output: {0 4} {3 1} 1
}

func Example() {
	front := must(algo.NewFront(points))
	best := must(front.Solve(2, algo.L2))
	fmt.Printf("%d front points, radius %.3f\n", len(front), best.Radius)
	for _, c := range best.Centers {
		fmt.Println("point", c.Index, "at", c.Point)
	}
	// Output:
	// 6 front points, radius 1.414
	// point 1 at {1 8}
	// point 5 at {8 1}
}

func ExampleFront_Decide() {
	d := must(must(algo.NewFront(points)).Decide(1, 2, algo.L1))
	fmt.Println(d.Feasible, "covered up to", d.Last.Point)
	// Output: false covered up to {2 7}
}

func ExampleFront_Fewest() {
	s := must(must(algo.NewFront(points)).Fewest(3, algo.LInf))
	fmt.Println(len(s.Centers), "centers, radius", s.Radius)
	// Output: 2 centers, radius 1
}

func ExampleFront_Curve() {
	fmt.Println(must(must(algo.NewFront(points)).Curve(10, algo.LInf)))
	// Output: [7 1 1 1 1 0]
}

func ExampleFront_Witnesses() {
	for _, w := range must(must(algo.NewFront(points)).Witnesses(1, algo.L2)) {
		fmt.Println(w.Point)
	}
	// Output:
	// {0 9}
	// {9 0}
}

func ExampleRun() {
	run := algo.Run{Observer: func(e algo.Event) {
		if placed, ok := e.(algo.CenterPlaced); ok {
			fmt.Println("center at", placed.Center.Point)
		}
	}}
	fmt.Printf("radius %.3f\n", must(run.FarthestFirst(points, 2)).Radius)
	// Output:
	// center at {0 9}
	// center at {9 0}
	// radius 2.828
}
