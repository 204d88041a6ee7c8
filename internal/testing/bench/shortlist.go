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

// millionRows returns a table of the columns name, x, y, size and kind.
func millionRows(s shape) scene.Scene {
	text, random := []byte("name,x,y,size,kind\n"), rand.New(rand.NewPCG(1, 2))
	for i := range million {
		p := s(random, i)
		text = fmt.Appendf(text, "run%d,%.9f,%.9f,%d,kind%d\n", random.IntN(million), p.X, p.Y, random.IntN(1000), random.IntN(5))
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

func benchShortlist() {
	for _, c := range []struct {
		name  string
		shape shape
	}{{"a uniform square", square}, {"all on the front", arc}} {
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

// benchPauses finds the longest time between two reports of progress, which is how long
// the page would stand still.
func benchPauses(s scene.Scene) {
	var last time.Time
	var longest time.Duration
	var m answer.Model
	report := func(float64) error {
		longest, last = max(longest, time.Since(last)), time.Now()
		return nil
	}
	s.Axes[0].Log, s.Filters = true, scene.FiltersOf(scene.Where(3, scene.Over, "9"))
	cloud := func() *answer.Cloud { return must(m.Space(s, report)).Cloud }
	for _, c := range []struct {
		name string
		work func()
	}{
		{"a log axis and a filter", func() { derive(&m, s, report) }},
		{"a search", func() { must(m.List(cloud(), answer.Listing{Search: "run12"}, report)) }},
		{"a sort by name", func() { must(m.List(cloud(), answer.Listing{Sorted: true}, report)) }},
		{"a sort by number", func() { must(m.List(cloud(), answer.Listing{Sorted: true, Column: 2}, report)) }},
		{"colours", func() { must(m.Groups(cloud(), 3, report)) }},
		{"the four measures", func() { must(m.Compare(must(m.Space(s, report)), s.Question, report)) }},
	} {
		runtime.GC()
		last, longest = time.Now(), 0
		took := once(c.work)
		must(0, report(1))
		inBudget("  longest pause in "+c.name+" ("+strconv.Itoa(int(took))+" ms)", longest.Seconds()*1000, pauseBudget)
	}
}

func benchManyCenters(s scene.Scene) {
	var m answer.Model
	space := must(m.Space(s, nil))
	s.K = len(space.Front) / 2
	var took float64
	bytes := allocated(func() { took = once(func() { must(m.Answer(space, s.Question, false, nil)) }) })
	atMost("  k = h/2: all it allocates, against the front", fmt.Sprintf("%.0f MB, %.0f ms", bytes/1e6, took), bytes/float64(24*len(space.Front)), 5)
}
