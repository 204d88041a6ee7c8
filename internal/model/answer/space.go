package answer

import (
	"errors"
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A Space is a cloud with the scale in which it is measured. It does not change.
// Under a tolerance, each axis is measured in multiples of it.
type Space struct {
	*Cloud
	Measured algo.Front // Front, point for point, in measured coordinates

	// Plane coordinates are Origin + Unit·measured.
	Origin, Unit algo.Point
}

// slack widens a tolerance, because people type decimals: 80.1 is within 0.5 of 80.6,
// although their floats are a little further apart.
const slack = 1e-9

// A ruler is the part of a question that sets the scale.
type ruler struct {
	ranged bool
	within scene.Tolerance
}

func rulerOf(q scene.Question) ruler { return ruler{q.Range, q.InForce().Within} }

func newSpace(c *Cloud, by ruler, report pace.Func) (*Space, error) {
	s := &Space{Cloud: c, Measured: c.Front, Unit: algo.Point{X: 1, Y: 1}}
	switch {
	case by.within.IsSet():
		s.Unit = algo.Point{X: c.span(0, by.within[0]), Y: c.span(1, by.within[1])}
	case by.ranged && len(c.Front) >= 2:
		first, last := c.Front[0], c.Front[len(c.Front)-1]
		s.Origin = algo.Point{X: first.X, Y: last.Y}
		s.Unit = algo.Point{X: last.X - first.X, Y: first.Y - last.Y}
		if math.IsInf(max(s.Unit.X, s.Unit.Y), 1) {
			return nil, errors.New("the front's extent is too large for a 64-bit float; use a bound or a log axis")
		}
	default:
		return s, nil
	}
	s.Measured = make(algo.Front, len(c.Front))
	for i, site := range c.Front {
		if err := report.At(i, len(c.Front)); err != nil {
			return nil, err
		}
		p := s.measure(site.Point)
		if math.Abs(p.X)+math.Abs(p.Y) > math.MaxFloat64/4 { // only a tolerance can do that
			return nil, errors.New("the tolerance is too small to measure these numbers by")
		}
		s.Measured[i] = algo.Site{Point: p, Index: site.Index}
	}
	separate(s.Measured)
	return s, nil
}

// span returns the length on the plane of an axis's tolerance.
func (c *Cloud) span(axis int, tolerance float64) float64 {
	if c.Axes[axis].Log {
		return math.Log10(tolerance) + slack/math.Ln10
	}
	return min(tolerance*(1+slack), math.MaxFloat64)
}

func (s *Space) measure(p algo.Point) algo.Point {
	return algo.Point{X: scale(p.X, s.Origin.X, s.Unit.X), Y: scale(p.Y, s.Origin.Y, s.Unit.Y)}
}

// scale returns (x − origin) / unit, kept finite.
func scale(x, origin, unit float64) float64 {
	if scaled := (x - origin) / unit; !(scaled < -math.MaxFloat64) { // in wasm, max is a slow call
		return scaled
	}
	return -math.MaxFloat64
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
