package screen

import (
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
)

const legendRow = 19

// legendRows is fixed by the width, so that the plot holds still as keys come and go.
func legendRows(w float64, t plot.Theme) float64 {
	if w < 640*t.Scale {
		return 2
	}
	return 1
}

// Legend draws keys above the area.
func Legend(p plot.Plot, keys []plot.Key) {
	font := p.Font(11.5, p.Muted, surface.Start)
	left, right := p.Area.X, p.Area.Right()
	if legendRows(right+14, p.Theme) > 1 {
		left = 12
	}
	at := surface.XY(left, (legendRow/2+2)*p.Scale)
	for _, key := range keys {
		width := 20*p.Scale + font.Width(key.Label)
		if at.X+width > right+10 {
			at = surface.XY(left, at.Y+legendRow*p.Scale)
			if at.Y > p.Area.Y {
				return
			}
		}
		key.Mark.Draw(p, at.Add(8*p.Scale, 0))
		p.Text(at.Add(20*p.Scale, 0), key.Label, font)
		at.X += width + 10*p.Scale
	}
}

// GroupSwatch draws the sample of a group that the page's legend shows.
func GroupSwatch(s surface.Surface, w, h float64, t plot.Theme, g *answer.Groups, group int) {
	t.GroupMark(g, group).Scaled(min(w, h)/14/t.Scale).Draw(s, surface.XY(w/2, h/2))
}
