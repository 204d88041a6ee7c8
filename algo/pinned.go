package algo

import (
	"fmt"
	"slices"
)

// Pinned is a front of which some points must be centers. They count towards k,
// and the other centers are exactly optimal given them: the greedy passes over
// what a pin covers. Its methods cost what those of [Front] do.
type Pinned struct {
	f     Front
	pins  []int  // positions, rising
	yield func() // or nil
}

// Pin returns f with the given points as centers. They may come in any order, and
// one that is repeated counts once. For p pins it takes O(p log h) time.
func (f Front) Pin(pins ...Point) (Pinned, error) {
	positions := make([]int, len(pins))
	for i, pin := range pins {
		positions[i] = f.Search(pin.X)
		if positions[i] == len(f) || f[positions[i]].Point != pin {
			return Pinned{}, fmt.Errorf("pin %d is (%v, %v): %w", i, pin.X, pin.Y, ErrPin)
		}
	}
	slices.Sort(positions)
	return Pinned{f: f, pins: slices.Compact(positions)}, nil
}

// Yielding returns p with a function that its methods call about every thousand
// centers or steps, so that a caller with one thread can do other things during a long
// search. To end the search, yield may panic: nothing is left half changed. Nil is no function.
func (p Pinned) Yielding(yield func()) Pinned {
	p.yield = yield
	return p
}

// pause is for a long loop to call at each step i.
func (p *Pinned) pause(i int) {
	if i%1024 == 0 && p.yield != nil {
		p.yield()
	}
}

func (c chain) check(k int, lambda float64) error {
	err := check(c.m, k, lambda)
	if err == nil && k < len(c.pins) {
		return ErrPins
	}
	return err
}

// Solve is [Front.Solve] among the choices that include the pins.
func (p Pinned) Solve(k int, m Metric) (Solution, error) {
	radius, err := chain{p, m}.optimum(k)
	if err != nil {
		return Solution{}, err
	}
	return p.Balance(k, radius, m)
}

// Decide is [Front.Decide] with the pins among the centers. If it is not feasible,
// pins may cover more of the front beyond the gap that follows Last.
func (p Pinned) Decide(k int, lambda float64, m Metric) (Decision, error) {
	c := chain{p, m}
	if err := c.check(k, lambda); err != nil {
		return Decision{}, err
	}
	cuts := c.cuts(k, lambda)
	end := cuts[len(cuts)-1]
	d := Decision{Feasible: end == len(p.f), Last: p.f.at(end - 1)}
	if len(p.f) > 0 {
		d.Centers = p.f.pick(c.centers(cuts, lambda))
	}
	return d, nil
}

// Fewest is [Front.Fewest] among the choices that include the pins.
func (p Pinned) Fewest(lambda float64, m Metric) (Solution, error) {
	if err := check(m, 1, lambda); err != nil {
		return Solution{}, err
	}
	c := chain{p, m}
	cuts := c.cuts(len(p.f), lambda)
	return c.balance(cuts, len(cuts)-1+len(p.pins), lambda), nil
}

// Balance is [Front.Balance] with the pins kept in place.
func (p Pinned) Balance(k int, lambda float64, m Metric) (Solution, error) {
	c := chain{p, m}
	if err := c.check(k, lambda); err != nil {
		return Solution{}, err
	}
	cuts := c.cuts(k, lambda)
	if cuts[len(cuts)-1] < len(p.f) {
		return Solution{}, ErrNoCover
	}
	return c.balance(cuts, k, lambda), nil
}

// Witnesses is [Front.Witnesses] given the pins. It returns one point more than
// there are centers to choose, and no disc smaller than the optimum holds one of
// them around a pin, or two of them around any front point.
func (p Pinned) Witnesses(k int, m Metric) ([]Site, error) {
	c := chain{p, m}
	radius, err := c.optimum(k)
	if err != nil || radius == 0 {
		return nil, err
	}
	return p.f.pick(c.cuts(k, below(radius))), nil
}

// Clusters is [Front.Clusters], on which the pins have no effect.
func (p Pinned) Clusters(centers []Site, m Metric) []Cluster {
	positions := make([]int, len(centers))
	for i, center := range centers {
		p.pause(i)
		positions[i] = p.f.Search(center.X)
	}
	return chain{p, m}.clusters(positions)
}
