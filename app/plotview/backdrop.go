package plotview

import (
	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// binnedAtOnce is the most points whose image is made within the frame that needs it.
const binnedAtOnce = 200_000

// A Cloud is the image of a dense cloud. The last one stands in, stretched to the
// camera, while that moves and while the next is being made.
type Cloud struct {
	Image  *plot.Image
	wanted plot.Binning
	job    ui.Job
}

// Want has an image made, unless that is the one last wanted. It is called while painting,
// since the image has the size of the canvas, which is known only then.
func (c *Cloud) Want(env ui.Env, b plot.Binning) {
	if b == c.wanted {
		return
	}
	c.wanted = b
	if len(b.Cloud.Points) <= binnedAtOnce || env.Media().Once {
		c.job.Stop()
		c.Image, _ = b.Image(nil) // only a report can fail
		return
	}
	var image *plot.Image
	c.job.Work(env, func(report pace.Func) (err error) {
		image, err = b.Image(report)
		return err
	}, func(error) { c.Image = image })
}

// Arrived is for the key of a canvas that shows these points: it changes when an
// image is made between frames.
func (c *Cloud) Arrived(points *answer.Cloud) *plot.Image {
	if len(points.Points) <= binnedAtOnce {
		return nil
	}
	return c.Image
}

// Drop forgets an image that is of other points.
func (c *Cloud) Drop() {
	c.job.Stop()
	*c = Cloud{}
}

// Backdrop is the canvas of the axes, the staircase and the dominated points.
func (v *View) Backdrop() g.Node {
	type key struct {
		preview bool
		layers  layers.List
	}
	o := v.Outcome()
	points := o.Space.Cloud
	if o.Sketched {
		points = o.Whole.Cloud
	}
	backdrop := func(image *plot.Image) layers.List {
		return layers.Of(layers.Content{Image: image, Comparison: o.Comparison}).Backdrop
	}
	k := key{plot.Dense(points) && (v.moving.Running() || o.Sketched), backdrop(v.cloud.Arrived(points))}
	return Layer(v, "backdrop", k, func(p plot.Plot, _ surface.Pixel, density float64) {
		if !k.preview || v.cloud.wanted.Cloud == nil {
			v.cloud.Want(v.env, plot.Binning{Cloud: points, Groups: p.Grouping, Frame: p.Frame, Theme: p.Theme, Density: min(density, 2)})
		}
		screen.Backdrop(p, backdrop(v.cloud.Image))
	})
}
