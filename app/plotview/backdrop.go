package plotview

import (
	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/pace"
	"github.com/paretoscope/paretoscope/internal/plot"
)

// binnedAtOnce is the most points whose image is made within the frame that needs it.
const binnedAtOnce = 200_000

// A cloud is the image of a dense cloud. The last one stands in, stretched to the
// camera, while that moves and while the next is being made.
type cloud struct {
	image  *plot.Image
	wanted plot.Binning
	job    ui.Job
}

// want has an image made, unless that is the one last wanted.
func (c *cloud) want(env ui.Env, b plot.Binning) {
	if b == c.wanted {
		return
	}
	c.wanted = b
	if len(b.Cloud.Points) <= binnedAtOnce || env.Media().Once {
		c.job.Stop()
		c.image, _ = b.Image(nil) // only a report can fail
		return
	}
	var image *plot.Image
	c.job.Work(env, func(report pace.Func) (err error) {
		image, err = b.Image(report)
		return err
	}, func(error) { c.image = image })
}

// drop forgets an image that is of other points.
func (c *cloud) drop() {
	c.job.Stop()
	*c = cloud{}
}

// Backdrop is the layer of the axes, the staircase and the dominated points.
func (v *View) Backdrop() g.Node {
	type key struct {
		hasty   bool
		arrived *plot.Image // one that was made between frames
	}
	o := v.Outcome()
	points := o.Space.Cloud
	if o.Rough {
		points = o.Whole.Cloud
	}
	k := key{hasty: plot.Dense(points) && (v.moving.Running() || o.Rough)}
	if len(points.Points) > binnedAtOnce {
		k.arrived = v.cloud.image
	}
	return Layer(v, "backdrop", k, func(p plot.Plot, _ plot.Pixel, density float64) {
		if !k.hasty || v.cloud.wanted.Cloud == nil {
			v.cloud.want(v.env, plot.Binning{Cloud: points, Groups: p.Grouping, Frame: p.Frame, Theme: p.Theme, Density: min(density, 2)})
		}
		p.Backdrop(v.cloud.image)
	})
}
