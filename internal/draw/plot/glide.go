package plot

import (
	"math"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// A Glide is a moment on the way from an earlier result on the same front. The zero
// value has arrived.
type Glide struct {
	From *answer.Result
	Done float64 // from 0 to 1
}

func (g Glide) moving() bool { return g.From != nil && len(g.From.Clusters) > 0 }

// disc returns the radius to draw.
func (o Overlay) disc() float64 {
	if g := o.Glide; g.moving() {
		return g.From.Disc + g.Done*(o.Disc-g.From.Disc)
	}
	return o.Disc
}

// centerAt returns where a cluster's center is drawn. A gliding one travels along the
// front from the center that served its place before.
func (p Plot) centerAt(o Overlay, cluster int) surface.Pixel {
	to, g := o.Clusters[cluster].Center, o.Glide
	if !g.moving() {
		return p.onFront(to)
	}
	earlier, _ := g.From.ClusterAt(to)
	from := g.From.Clusters[min(earlier, len(g.From.Clusters)-1)].Center
	position, part := math.Modf(float64(from) + g.Done*float64(to-from))
	return straight(p.onFront(int(position)), p.onFront(min(int(position)+1, max(from, to))))(part)
}
