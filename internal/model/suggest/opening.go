package suggest

import "github.com/paretoscope/paretoscope/internal/model/scene"

// Opening returns a table's default scene with the best trade-off and label. If no two
// columns conflict, the default columns stay, with the goals that their names suggest.
func Opening(s scene.Scene) scene.Scene {
	if label := Label(s.Table); label >= 0 {
		s.Label = label
	}
	if best, ok := Best(s.Table, [2]int{-1, -1}); ok {
		return best.Apply(s)
	}
	for axis, column := range Of(s).Columns() {
		s.Axes[axis].Maximize = GoalOf(s.Table, column) == Higher
	}
	return s
}

// Columns returns the columns of x and y.
func (t TradeOff) Columns() [2]int { return [2]int{t.X, t.Y} }

// AxisFor returns the goal and the scale that suit the column on one axis of a scene. A
// goal that the name leaves open is the one that conflicts with the other axis.
func AxisFor(s scene.Scene, axis int) scene.Axis {
	sample, columns := Sample(s.Table), Of(s).Columns()
	m, other := byName(sample, columns[axis]), measure{column: columns[1-axis], goal: Lower}
	if s.Axes[1-axis].Maximize {
		other.goal = Higher
	}
	if !m.read(sample, nil) || !other.read(sample, nil) || m.column == other.column {
		return m.axis()
	}
	p := weigh(m, other)
	if p.X == m.column {
		return p.Axes[0]
	}
	return p.Axes[1]
}
