package answer

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func largeTable(rows int, seed uint64) scene.Scene {
	random := rand.New(rand.NewPCG(seed, 0))
	var text strings.Builder
	text.WriteString("name,a,b,c,kind,d\n")
	for i := range rows {
		a := 1 + random.IntN(60)
		fmt.Fprintf(&text, "n%d,%d,%d,%d,k%d,1.%03d\n", i, a, 4000-a*a+random.IntN(400), random.IntN(99), random.IntN(4), random.IntN(999))
	}
	return open(text.String())
}

// everything prints all that a model derives from a scene.
func everything(m *Model, s scene.Scene, l Listing, report pace.Func) (string, error) {
	space, err := m.Space(s, report)
	if err != nil {
		return "", err
	}
	s.Pins, _ = space.HoldingPins(s.Pins)
	r, err := m.Answer(space, s.Question, false, report)
	if err != nil {
		return "", err
	}
	radii, err1 := m.Radii(space, s.Question, false, report)
	witnesses, err2 := m.Witnesses(r, report)
	compared, err3 := m.Comparison(space.Cloud, s, report)
	ids, err4 := m.List(space.Cloud, l, report)
	profile, err5 := m.Profile(s.Data, l.Column, report)
	contenders, err6 := m.Compare(space, s.Question, report)
	sample, err7 := m.Sample(s, 3, 3)
	if err := errors.Join(err1, err2, err3, err4, err5, err6, err7); err != nil {
		return "", err
	}
	text := fmt.Sprintln(space.Measured, r.Clusters, r.Optimum, r.Unpinned, r.Needed, radii, witnesses, compared.Groups, compared.Baseline, ids, profile, sample.Measured)
	if compared.Fronts != nil {
		text += fmt.Sprintln(compared.Fronts.List)
	}
	if compared.Also != nil {
		text += fmt.Sprintln(compared.Also.Rows, compared.Also.Extra)
	}
	for _, c := range contenders {
		text += fmt.Sprintln(c.Result.Clusters, c.Result.Scores)
	}
	return text, nil
}

// A cache whose key leaves out one of its inputs gives itself away here.
func TestAModelWithAPastAnswersLikeANewOne(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	var m Model
	var l Listing
	s := largeTable(80, 0)
	n := random.IntN
	changes := []func(){
		func() { s.K = 2 + n(4) },
		func() { s.Metric = algo.Metric(n(3)) },
		func() { s.Range = !s.Range },
		func() { s.Within = []scene.Tolerance{{}, {}, {9, 500}, {20, 500}}[n(4)] },
		func() { s.Lambda = []scene.Optional{{}, {}, scene.Some(0.2), scene.Some(300)}[n(4)] },
		func() {
			c := fixture.Must(new(Model).Space(s, nil))
			s.Pins = scene.RowsOf([]int{c.ID(c.Front[n(len(c.Front))].Index)}[:n(2)]...)
		},
		func() { s.Omitted = scene.RowsOf(n(80), n(80)) },
		func() {
			s.Filters = s.Filters.Without(3).With(scene.Where(3, []scene.Op{"<", ">"}[n(2)], fmt.Sprint(30+n(40))))
		},
		func() { s.Filters = s.Filters.Without(4).With(scene.Where(4, scene.NoneOf, fmt.Sprint("k", n(5)))) },
		func() { s.Selection.Y = 2 + n(2) },
		func() { s.Selection.Decimal = []table.Decimal{table.DecimalPoint, table.DecimalComma}[n(2)] },
		func() { s.Axes[n(2)].Log = n(2) == 0 },
		func() { s.Apply(scene.Edit{ID: n(82), To: algo.Point{X: float64(1 + n(60)), Y: float64(1 + n(4000))}}) },
		func() { s.Table = largeTable(80, random.Uint64()).Table },
		func() { s.Color = n(7) - 1 },
		func() { s.Per = !s.Per },
		func() {
			s.Emphasis = s.Emphasis.With(fmt.Sprint("k", n(4)), []scene.Look{scene.Singled, scene.Shown, scene.Hidden}[n(3)])
		},
		func() { s.Baseline = n(83) - 1 },
		func() {
			s.Also = scene.ObjectivesOf([]scene.Objective{{Column: 5, Maximize: n(2) == 0}, {Column: 3}}[:n(3)]...)
		},
		func() { l.Sorted, l.Column = true, n(6) },
		func() { l.Descending = !l.Descending },
		func() { l.Search = []string{"", "k1", "N2 k"}[n(3)] },
		func() { l.Show = Show(n(3)) },
	}
	for range 600 {
		change := n(len(changes))
		changes[change]()
		if got, want := fixture.Must(everything(&m, s, l, nil)), fixture.Must(everything(new(Model), s, l, nil)); got != want {
			t.Fatalf("after change %d, got\n%swant\n%s", change, got, want)
		}
	}
}

func TestCancellingAnywhereLeavesTheModelSound(t *testing.T) {
	s, l := largeTable(7000, 1), Listing{Search: "n1", Sorted: true}
	s.Filters, s.Color, s.Axes[0].Log = scene.FiltersOf(scene.Where(3, scene.Over, "5"), scene.Where(0, scene.Contains, "N")), 4, true
	s.Per, s.Baseline, s.Also = true, 9, scene.ObjectivesOf(scene.Objective{Column: 5})
	errStop, reports := errors.New("stop"), 0
	want := fixture.Must(everything(new(Model), s, l, func(float64) error { reports++; return nil }))
	if reports < 50 {
		t.Fatalf("only %d reports", reports)
	}
	for stop := 0; stop < reports-3; stop += 1 + stop/25 { // the table keeps its parsed points
		left := stop
		var m Model
		report := func(done float64) error {
			left--
			if left < 0 || done < 0 || done > 1 {
				return errStop
			}
			return nil
		}
		if _, err := everything(&m, s, l, report); !errors.Is(err, errStop) {
			t.Fatalf("stopped at report %d: %v", stop, err)
		}
		if got := fixture.Must(everything(&m, s, l, nil)); got != want {
			t.Fatalf("stopping at report %d changes the answer", stop)
		}
	}
}

func TestAPinOrAFilterRedoesOnlyItsOwnWork(t *testing.T) {
	reports := 0
	var m Model
	s := largeTable(5000, 1)
	s.Filters = scene.FiltersOf(scene.Where(3, scene.Over, "5"), scene.Where(0, scene.Contains, "n"))
	first := solve(&m, s)
	s.Pins = scene.RowsOf(first.ID(first.Front[0].Index))
	if space := fixture.Must(m.Space(s, func(float64) error { reports++; return nil })); space != first.Space || reports > 0 || solve(&m, s).Radius <= first.Radius {
		t.Errorf("a pin passed over the rows, or changed nothing: %d reports", reports)
	}
	clear(s.Table.Text) // so that reading any cell again would fail
	s.Pins, s.Filters = scene.RowSet{}, s.Filters.Without(3).With(scene.Where(3, scene.Over, "50"))
	if n := len(solve(&m, s).Points); n < 2000 || n > 3000 {
		t.Errorf("%d rows are left", n)
	}
}

func TestFrontsOfPiecesMergeIntoTheWhole(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	defer func(was int) { frontPiece = was }(frontPiece)
	frontPiece = 1000
	points := make([]algo.Point, 9*frontPiece)
	for i := range points {
		x := random.IntN(len(points) / 2)
		points[i] = algo.Point{X: float64(x), Y: float64(-x - random.IntN(3))}
	}
	if got := fixture.Must(findFront(points, nil)); !slices.Equal(got, fixture.Must(algo.NewFront(points))) {
		t.Error("the fronts differ")
	}
}

func TestTooManyCentersAreRefused(t *testing.T) {
	defer func(was int) { mostCenters = was }(mostCenters)
	mostCenters = 3
	var m Model
	space := fixture.Must(m.Space(open("x,y\n0,4\n1,3\n2,2\n3,1\n4,0\n"), nil))
	for _, q := range []scene.Question{{K: 4}, {K: 2, Lambda: scene.Some(0), Fewest: true}} {
		if _, err := m.Answer(space, q, false, nil); err == nil || !strings.Contains(err.Error(), "at most 3 centers") {
			t.Errorf("%+v: %v", q, err)
		}
	}
	if _, remark := fixture.Must(m.Answer(space, scene.Question{K: 3, Lambda: scene.Some(0)}, false, nil)).Summary(); remark != "This λ needs more than 3 centers." {
		t.Errorf("got %q", remark)
	}
}

func TestWorstIsTheLowestCornerOfThePlane(t *testing.T) {
	for _, s := range []scene.Scene{largeTable(300, 2), open("x,y\n1,3\n2,2\n3,1\n")} {
		for axes := range 16 {
			s.Axes = [2]scene.Axis{{Maximize: axes&1 > 0, Log: axes&2 > 0}, {Maximize: axes&4 > 0, Log: axes&8 > 0}}
			c := fixture.Must(new(Model).Space(s, nil))
			want := c.Points[0]
			for _, p := range c.Points {
				want = algo.Point{X: min(want.X, p.X), Y: min(want.Y, p.Y)}
			}
			if c.Worst != want {
				t.Errorf("%+v: got %v, want %v", s.Axes, c.Worst, want)
			}
		}
	}
}

// It is for the race detector too: a table and a cloud each have a cache.
func TestProcessorsShareATableAndACloud(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	const dominated = 1 << 18 // two parts of gatherWhole
	s := open("x,y\n1,3\n3,1\n" + strings.Repeat("2,2\n", dominated) + "2,3\n1,1\n3,3\n")
	var clouds [2]*Cloud
	var all sync.WaitGroup
	for i := range clouds {
		all.Go(func() { clouds[i] = fixture.Must(new(Model).Space(s, nil)).Cloud })
	}
	all.Wait()
	for range clouds {
		all.Go(func() {
			if got := len(clouds[0].Dominated()); got != dominated+4 || !slices.Equal(clouds[0].Points, clouds[1].Points) {
				t.Errorf("%d points are dominated, or the clouds differ", got)
			}
		})
	}
	all.Wait()
}
