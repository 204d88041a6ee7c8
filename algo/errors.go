package algo

import (
	"errors"
	"fmt"
	"math"
)

// Every error of this package is, or wraps, one of these.
var (
	ErrPoint    = errors.New("coordinates must be finite")
	ErrK        = errors.New("k must be at least 1")
	ErrLambda   = errors.New("λ must be finite and not negative")
	ErrEpsilon  = errors.New("ε must be finite and positive")
	ErrSize     = errors.New("a group size must be at least 1")
	ErrMetric   = errors.New("unknown metric")
	ErrOverflow = errors.New("the radius is too large for a 64-bit float")
	ErrNoCover  = errors.New("k discs of this radius cannot cover the front")
	ErrPin      = errors.New("a pin must be a point of the front")
	ErrPins     = errors.New("k must be at least the number of pins")
)

func checkPoints(points []Point) error {
	for i, p := range points {
		if !p.finite() {
			return fmt.Errorf("point %d is (%v, %v): %w", i, p.X, p.Y, ErrPoint)
		}
	}
	return nil
}

// check validates a question's arguments. A question without a k passes 1, and
// one without a λ passes 0.
func check(m Metric, k int, lambda float64) error {
	switch {
	case m > LInf:
		return ErrMetric
	case k < 1:
		return ErrK
	case !(lambda >= 0 && lambda <= math.MaxFloat64):
		return ErrLambda
	}
	return nil
}
