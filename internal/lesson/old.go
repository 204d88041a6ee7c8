package lesson

import "github.com/paretoscope/paretoscope/internal/plot"

// Margins returns the room that a lesson's insets take from a surface.
func (l *Lesson) Margins(w, h float64, t plot.Theme) (right, bottom float64) {
	area, whole := l.layout(w, h, t).plot, plot.Area(w, h, t)
	return whole.Right() - area.Right(), whole.Bottom() - area.Bottom()
}

// Draw draws a step on a plot of the recording's space.
func (r *Recording) Draw(on plot.Plot, step int, asking bool) {
	now, before := r.pictures(Moment{Step: step})
	now.Ghost = now.Ghost && !asking
	painter{on, now, before, 0, r.Metric, &plot.Labels{Plot: on}}.paint()
}

// DrawInsets draws a step's matrix and number line in the margins of a surface.
func (r *Recording) DrawInsets(s plot.Surface, w, h float64, t plot.Theme, step int) {
	room, now := r.layout(w, h, t), r.Steps[step].Picture
	if now.Bar.To > now.Bar.From {
		drawBar(s, t, room.bar, now.Bar, now.Bar, 0)
	}
	if now.Matrix.Size > 0 {
		r.drawMatrix(s, t, room.matrix, now)
	}
}
