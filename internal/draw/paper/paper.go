// Package paper holds all that the page knows of a figure for print: its options, the job that
// asks for it and the finished drawing. The layout and its font stay out of the first download.
package paper

import (
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Drawing is a recorded figure.
type Drawing struct {
	surface.Recording
	Extent
	Title, Caption string
}

// An Extent gives a drawing's size.
type Extent struct {
	Size Size
	W, H float64 // in the drawing's units
}

// A Figure is a drawing, and what its author should know of it.
type Figure struct {
	Drawing
	Cropped bool     // far-off rows are out of view, which Options.Uncropped would show
	Notes   []string // on what the figure had to leave out
	Missing string   // a warning on the characters that PDF and PNG cannot show, or ""
}

// A Job asks a worker for the figure of a scene, with the scene's own options.
type Job struct {
	Scene         scene.Scene
	Front, Others int // if set, the figure is of a sample with so many front points and others
}
