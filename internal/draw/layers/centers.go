package layers

import (
	"slices"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// centers is the chosen points. Among groups a center's mark is hollow, and holds that of its group.
type centers struct{ clusters }

// centerSize returns the factor for the marks of n centers.
func centerSize(n int) float64 { return shrinkage(n, 15, 0.55) }

func centerMark(p plot.Plot, series int) surface.Mark {
	if p.Grouping == nil {
		return p.CenterMark(p.Color(series))
	}
	m := p.CenterMark(p.Paper)
	m.Radius *= 1.3
	return m
}

// pinned gives a center's mark a heavy edge.
func pinned(m surface.Mark) surface.Mark {
	m.Radius, m.Width = m.Radius+m.Width, 2.6*m.Width
	return m
}

// shown returns the clusters in view. Of very many, it leaves out those that others would hide.
func (l centers) shown(p plot.Plot) (shown []int) {
	from, to, first, last := l.inView(p)
	if last-first <= maxDiscs {
		for c := first; c < last; c++ {
			shown = append(shown, c)
		}
		return shown
	}
	for i := range p.Trace(p.Space.Front, from, to-1, 8*p.Scale) {
		if c, covered := l.ClusterAt(i); covered {
			shown = append(shown, c)
		}
	}
	return slices.Compact(shown)
}

func (l centers) Draw(p *Pen) {
	var places [seriesCount][]surface.Pixel
	shown := l.shown(p.Plot)
	for _, c := range shown {
		places[l.series(c)] = append(places[l.series(c)], l.centerAt(p.Plot, c))
	}
	factor := centerSize(len(shown))
	for i := range places {
		p.put(centerMark(p.Plot, i).Scaled(factor), len(shown) <= maxLabels, places[i]...)
	}
	for _, id := range l.Pins.List() {
		if i, ok := l.IndexOf(id); ok {
			position, _ := l.Position(i)
			if c, covered := l.ClusterAt(position); covered {
				p.put(pinned(centerMark(p.Plot, l.series(c)).Scaled(factor)), true, p.visible([]int{i})...)
			}
		}
	}
	if p.Grouping == nil || l.glide.moving() {
		return
	}
	var indices []int
	for _, c := range shown {
		indices = append(indices, l.Center(c))
	}
	p.putGroups(indices, func(m surface.Mark) surface.Mark { return p.Outlined(m).Scaled(0.85 * factor) })
}

func (l centers) Keys(p plot.Plot) []plot.Key {
	m := centerMark(p, 0)
	m.Radius = 5.5 * p.Scale
	return append(keyIf(len(l.Clusters) > l.Pins.Len(), "center", m), keyIf(l.Pins.Len() > 0, "pinned center", pinned(m).Scaled(0.85))...)
}

// names labels each center with its number and its row's name, where they are few.
type names struct {
	unlisted
	clusters
	column int
}

func (l names) Draw(p *Pen) {
	_, _, first, last := l.inView(p.Plot)
	labels := scene.Scene{Data: l.Data, Label: l.column}
	for i := first; i < last && last-first <= maxLabels; i++ {
		number := strconv.Itoa(l.Number(i))
		text := number
		if name := labels.LabelOf(l.ID(l.Center(i))); name != "" {
			if name[0] >= '0' && name[0] <= '9' { // or the two would read as one number
				text += ":"
			}
			text += " " + table.Shorten(name, int(max(10, min(40, p.Area.W/22/p.Scale))))
		}
		p.Labels = append(p.Labels, Label{At: l.centerAt(p.Plot, i), Text: text, Short: number})
	}
}
