package answer

import (
	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/memo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// What stands in for exact work while a gesture lasts.
const (
	sketchAbove  = 20_000 // points
	sketchFront  = 600
	sketchOthers = 200
	sketchCount  = 1000 // centers counted for a λ
)

// A Model derives results from scenes, and recomputes each stage only when that
// stage's own inputs change. The zero value is ready. A copy starts with the same results
// and is independent, so a job can work on one while the original is in use.
type Model struct {
	columns     columns
	comparisons comparisons

	generated memo.Last[generate.Recipe, []algo.Point]
	cloud     memo.Last[scene.Data, *Cloud]
	thinned   memo.Last[thinKey, *Cloud]
	space     memo.Last[spaceKey, *Space]
	thinSpace memo.Last[spaceKey, *Space]
	curve     memo.Last[optimumKey, []float64]
	optimum   memo.Last[optimumKey, algo.Solution]
	unpinned  memo.Last[optimumKey, float64]
	result    memo.Last[resultKey, *Result]
	witnesses memo.Last[optimumKey, []algo.Site]
	compared  memo.Last[optimumKey, []Contender]
}

type (
	thinKey struct {
		from          *Cloud
		data          scene.Data
		pins          scene.RowSet
		front, others int
	}
	spaceKey struct {
		cloud *Cloud
		ruler
	}
	optimumKey struct {
		space  *Space
		metric algo.Metric
		pins   scene.RowSet
		k      int
	}
	resultKey struct {
		space    *Space
		question scene.Question
		preview  bool
	}
)

// Space returns all of a scene's points, ready to be measured.
func (m *Model) Space(s scene.Scene, report pace.Func) (*Space, error) {
	c, err := m.cloud.Get(s.Data, func() (*Cloud, error) { return m.newCloud(s.Data, report) })
	if err != nil {
		return nil, err
	}
	key := spaceKey{c, rulerOf(s.Question)}
	return m.space.Get(key, func() (*Space, error) { return newSpace(c, key.ruler, report.Part(0.95, 1)) })
}

func (m *Model) newCloud(d scene.Data, report pace.Func) (*Cloud, error) {
	var from source
	if d.Table == nil {
		from.base = m.generated.Must(d.Recipe, d.Recipe.Points)
	} else {
		p, err := d.Table.Points(d.Selection, report.Part(0, 0.5))
		if err != nil {
			return nil, err
		}
		from.base = p.All
	}
	var err error
	from.leftOut, err = m.columnsOf(d).leftOut(d, report.Part(0.5, 0.75))
	if err != nil {
		return nil, err
	}
	return newCloud(d, from, nil, report.Part(0.75, 0.95))
}

// Sample returns at most front of a scene's front points and others of the rest,
// besides those that were edited or pinned.
func (m *Model) Sample(s scene.Scene, front, others int) (*Space, error) {
	whole, err := m.Space(s, nil)
	if err != nil {
		return nil, err
	}
	return m.thin(thinKey{whole.Cloud, s.Data, s.Pins, front, others}, rulerOf(s.Question))
}

// Sketch is a quick stand-in for Space while a point of a large scene is being
// dragged. It returns a thinned space together with the last whole one, or nil
// twice if Space itself would be quick.
func (m *Model) Sketch(s scene.Scene) (sketch, whole *Space) {
	whole = m.space.Value()
	if whole == nil || len(whole.Points) <= sketchAbove || whole.Edits == s.Edits {
		return nil, nil
	}
	before := s.Data
	before.Edits = whole.Edits
	if before != whole.Data {
		return nil, nil
	}
	sketch, err := m.thin(thinKey{whole.Cloud, s.Data, s.Pins, sketchFront, sketchOthers}, rulerOf(s.Question))
	if err != nil {
		return nil, nil // Space will report it
	}
	return sketch, whole
}

func (m *Model) thin(key thinKey, by ruler) (*Space, error) {
	c, err := m.thinned.Get(key, func() (*Cloud, error) { return key.from.thin(key.data, key.pins, key.front, key.others) })
	if err != nil {
		return nil, err
	}
	return m.thinSpace.Get(spaceKey{c, by}, func() (*Space, error) { return newSpace(c, by, nil) })
}
