package plot

import (
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

// Thumbnail draws a small space with no axes, to fill a surface.
func Thumbnail(s surface.Surface, t Theme, w, h float64, space *answer.Space) {
	t.Scale = 0.55
	p := Plot{Surface: s, Theme: t, Frame: Fit(space, false).Upright(surface.Rect{X: 0, Y: 0, W: w, H: h}, space.Axes), Space: space}
	p.dominated()
	var dots surface.Path
	for i := range p.trace(space.Front, 0, len(space.Front)-1) {
		dots.Mark(surface.Circle, p.onFront(i), 2.2)
	}
	dots.Paint(s, surface.Style{Fill: t.Accent})
}

// Choice draws a result with no axes or words, to be set beside others. cloud is as for Backdrop.
func Choice(s surface.Surface, t Theme, f Frame, r *answer.Result, cloud *Image) {
	t.Scale *= 0.8
	p := Plot{Surface: s, Theme: t, Frame: f, Space: r.Space}
	p.points(cloud)
	p.marks(Overlay{Result: r, widestOnly: true})
}
