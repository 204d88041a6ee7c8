package layers

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// Past these numbers in view, marks of a kind would only hide each other.
const (
	maxMarks  = 160 // front points, each with its own mark and spoke
	maxDiscs  = 250
	maxLabels = 30
)

// A Glide is a moment on the way from an earlier result on the same front. The zero
// value has arrived.
type Glide struct {
	From *answer.Result
	Done float64 // from 0 to 1
}

func (g Glide) moving() bool { return g.From != nil && len(g.From.Clusters) > 0 }

// clusters is a result as the layers that draw it see it.
type clusters struct {
	*answer.Result
	glide Glide
}

// inView returns the front's positions [from, to) and the clusters [first, last) that are.
func (r clusters) inView(p plot.Plot) (from, to, first, last int) {
	from, to = p.FrontInView()
	first, _ = r.ClusterAt(from)
	last, _ = r.ClusterAt(to - 1)
	return from, to, first, min(last+1, len(r.Clusters))
}

// centerAt returns where a cluster's center is drawn. A gliding one travels along the
// front from the center that served its place before.
func (r clusters) centerAt(p plot.Plot, cluster int) surface.Pixel {
	to, g := r.Clusters[cluster].Center, r.glide
	if !g.moving() {
		return p.OnFront(to)
	}
	earlier, _ := g.From.ClusterAt(to)
	from := g.From.Clusters[min(earlier, len(g.From.Clusters)-1)].Center
	position, part := math.Modf(float64(from) + g.Done*float64(to-from))
	return surface.Segment{A: p.OnFront(int(position)), B: p.OnFront(min(int(position)+1, max(from, to)))}.Along(part)
}

// seriesCount is how many colours clusters take in turn. Each colour is drawn in one call.
const seriesCount = len(plot.Theme{}.Series)

func (r clusters) series(cluster int) int { return (r.Number(cluster) - 1) % seriesCount }

// clusterColor returns the colour of the clusters in a series. Where colours tell groups
// apart, clusters do without.
func clusterColor(p plot.Plot, series int) surface.Color {
	if p.Grouping != nil {
		return p.Muted
	}
	return p.Color(series)
}
