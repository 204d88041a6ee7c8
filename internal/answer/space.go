package answer

import (
	"errors"
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/algo"
)

// A Space is a cloud with the scale in which it is measured. It does not change.
type Space struct {
	*Cloud
	Measured algo.Front // Front, point for point, in measured coordinates

	// Plane coordinates are Origin + Unit·measured.
	Origin, Unit algo.Point
}

func newSpace(c *Cloud, ranged bool) (*Space, error) {
	s := &Space{Cloud: c, Measured: c.Front, Unit: algo.Point{X: 1, Y: 1}}
	if !ranged || len(c.Front) < 2 {
		return s, nil
	}
	first, last := c.Front[0], c.Front[len(c.Front)-1]
	s.Origin = algo.Point{X: first.X, Y: last.Y}
	s.Unit = algo.Point{X: last.X - first.X, Y: first.Y - last.Y}
	if math.IsInf(max(s.Unit.X, s.Unit.Y), 1) {
		return nil, errors.New("the front's extent is too large for a 64-bit float; use a bound or a log axis")
	}
	s.Measured = slices.Clone(c.Front)
	for i := range s.Measured {
		s.Measured[i].Point = s.measure(s.Measured[i].Point)
	}
	separate(s.Measured)
	return s, nil
}

func (s *Space) measure(p algo.Point) algo.Point {
	return algo.Point{X: scale(p.X, s.Origin.X, s.Unit.X), Y: scale(p.Y, s.Origin.Y, s.Unit.Y)}
}

// scale returns (x − origin) / unit, kept finite.
func scale(x, origin, unit float64) float64 {
	if x = (x - origin) / unit; x < -math.MaxFloat64 {
		return -math.MaxFloat64
	}
	return x
}

// AllMeasured returns every point in measured coordinates, for the algorithms
// that find the front themselves. Their front is Measured.
func (s *Space) AllMeasured() []algo.Point {
	points := make([]algo.Point, len(s.Points))
	for i, p := range s.Points {
		points[i] = s.measure(p)
	}
	for _, site := range s.Measured {
		points[site.Index] = site.Point
	}
	return points
}
