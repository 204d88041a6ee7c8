package main

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strconv"
	"time"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// Budgets, in milliseconds.
const (
	frameBudget  = 1000.0 / 60
	filterBudget = 250
	pauseBudget  = 100
)

// millionRows returns a table of the columns name, x, y, size and kind, of which there are ten.
func millionRows(s shape) scene.Scene {
	text, random := []byte("name,x,y,size,kind\n"), rand.New(rand.NewPCG(1, 2))
	for i := range million {
		p := s(random, i)
		text = fmt.Appendf(text, "run%d,%.9f,%.9f,%d,kind%d\n", random.IntN(million), p.X, p.Y, random.IntN(1000), random.IntN(10))
	}
	opened := must(scene.Open("runs.csv", text, reader.Options{}))
	opened.Axes, opened.K = scene.New().Axes, 10
	return opened
}

// derive computes what the page shows of a scene.
func derive(m *answer.Model, s scene.Scene, report pace.Func) *answer.Result {
	space := must(m.Space(s, report))
	must(m.Radii(space, s.Question, false, report))
	return must(m.Answer(space, s.Question, false, report))
}

func inBudget(what string, took, budget float64) {
	atMost(what, versus(took, budget), took/budget, 1)
}

var tableShapes = []struct {
	name  string
	shape shape
}{{"a uniform square", square}, {"all on the front", arc}}

func benchShortlist() {
	for _, c := range tableShapes {
		fmt.Println("  " + c.name)
		s := millionRows(c.shape)
		var warm answer.Model
		r := derive(&warm, s, nil)
		// Each run starts from a copy of the model, which has the cloud and nothing later.
		change := func(from answer.Model, to scene.Scene) float64 {
			return timed(func() {
				m := from
				derive(&m, to, nil)
			})
		}
		pinned := s
		pinned.Pins = scene.RowsOf(r.ID(r.Front[len(r.Front)/3].Index))
		inBudget("  a pin, with its curve, against a frame", change(warm, pinned), frameBudget)

		where := func(f scene.Filter) scene.Scene {
			filtered := s
			filtered.Filters = scene.FiltersOf(f)
			return filtered
		}
		inBudget("  a first filter on numbers", change(warm, where(scene.Where(3, scene.AtMost, "800"))), filterBudget)
		inBudget("  a filter on categories", change(warm, where(scene.Where(4, scene.NoneOf, "kind1"))), filterBudget)
		inBudget("  a filter on part of a name", change(warm, where(scene.Where(0, scene.Contains, "N1"))), filterBudget)
		derive(&warm, where(scene.Where(3, scene.AtMost, "800")), nil)
		inBudget("  another bound on the same numbers", change(warm, where(scene.Where(3, scene.AtMost, "700"))), filterBudget)
		benchPauses(s)
		if len(r.Front) > million/2 {
			benchManyCenters(s)
		}
	}
}

// longestPause finds the longest time between two reports of progress, which is how long
// the page would stand still.
func longestPause(name string, work func(pace.Func)) {
	runtime.GC()
	last, longest := time.Now(), time.Duration(0)
	report := pace.Func(func(float64) error {
		longest, last = max(longest, time.Since(last)), time.Now()
		return nil
	})
	took := once(func() { work(report) })
	must(0, report(1))
	inBudget("  longest pause in "+name+" ("+strconv.Itoa(int(took))+" ms)", longest.Seconds()*1000, pauseBudget)
}

func benchPauses(s scene.Scene) {
	var m answer.Model
	s.Axes[0].Log, s.Filters = true, scene.FiltersOf(scene.Where(3, scene.Over, "9"))
	longestPause("a log axis and a filter", func(report pace.Func) { derive(&m, s, report) })
	space := must(m.Space(s, nil))
	list := func(l answer.Listing) func(pace.Func) {
		return func(report pace.Func) { must(m.List(space.Cloud, l, report)) }
	}
	longestPause("a search", list(answer.Listing{Search: "run12"}))
	longestPause("a sort by name", list(answer.Listing{Sorted: true}))
	longestPause("a sort by number", list(answer.Listing{Sorted: true, Column: 2}))
	longestPause("colours", func(report pace.Func) { must(m.Groups(space.Cloud, 3, report)) })
	longestPause("the four measures", func(report pace.Func) { must(m.Compare(space, s.Question, report)) })
}

func benchManyCenters(s scene.Scene) {
	var m answer.Model
	space := must(m.Space(s, nil))
	s.K = len(space.Front) / 2
	var took float64
	bytes := allocated(func() { took = once(func() { must(m.Answer(space, s.Question, false, nil)) }) })
	atMost("  k = h/2: all it allocates, against the front", fmt.Sprintf("%.0f MB, %.0f ms", bytes/1e6, took), bytes/float64(24*len(space.Front)), 5)
}
