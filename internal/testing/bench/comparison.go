package main

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// benchComparison starts each run from a model that has the answer, as the page does when its colour menu is used.
func benchComparison() {
	for _, c := range tableShapes {
		fmt.Println("  " + c.name)
		s := millionRows(c.shape)
		var warm answer.Model
		cloud := derive(&warm, s, nil).Cloud
		compare := func(s scene.Scene, report pace.Func) {
			m := warm
			must(m.Comparison(cloud, s, report))
		}
		coloured, baseline, also := s, s, s
		coloured.Color, baseline.Baseline, also.Also = 4, 0, scene.ObjectivesOf(scene.Objective{Column: 3})
		per := coloured
		per.Per = true

		whole := func(s scene.Scene) func() {
			return func() {
				var m answer.Model
				must(m.Comparison(derive(&m, s, nil).Cloud, s, nil))
			}
		}
		t := inTurns(whole(per), whole(coloured), func() { compare(per, nil) }, func() { compare(coloured, nil) })
		atMost("  ten fronts against ten colours, and the answer", versus(t[0], t[1]), t[0]/t[1], 2)
		atMost("  the same, once the answer is known", versus(t[2], t[3]), t[2]/t[3], 2)

		longestPause("ten fronts", func(report pace.Func) { compare(per, report) })
		longestPause("a baseline", func(report pace.Func) { compare(baseline, report) })
		longestPause("a further objective", func(report pace.Func) { compare(also, report) })
	}
}
