package answer

import (
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A PinError says that a row cannot be pinned.
type PinError struct {
	cloud *Cloud
	id    int
	twin  int // the id of a pinned row that it ties with, or −1
}

func (e *PinError) Error() string { return e.Explain(scene.Scene{Data: e.cloud.Data, Label: -1}) }

// Explain gives the reason, naming rows by the scene's labels.
func (e *PinError) Explain(s scene.Scene) string {
	const named = 5
	c, reason := e.cloud, ""
	switch i, usable := c.IndexOf(e.id); {
	case e.twin >= 0:
		reason = "it ties with " + s.RowName(e.twin) + ", which is pinned"
	case usable:
		reason = "it is dominated by " + s.RowNames(c.Dominators(i, named))
	default:
		reason = c.whyUnusable(e.id)
	}
	return fmt.Sprintf("%s cannot be pinned: %s", s.RowName(e.id), reason)
}

// place returns, by position on the front, the places in Points of the pins that can
// be centers, and an error for the first that cannot.
func (c *Cloud) place(pins scene.RowSet) (placed map[int]int, err error) {
	placed = map[int]int{}
	for _, id := range pins.List() {
		fault := &PinError{c, id, -1}
		if i, usable := c.IndexOf(id); usable && c.OnFront(i) {
			position, _ := c.Position(i)
			twin, taken := placed[position]
			if !taken {
				placed[position] = i
				continue
			}
			fault.twin = c.ID(twin)
		}
		if err == nil {
			err = fault
		}
	}
	return placed, err
}

// HoldingPins returns those of the pins that can be centers. If some cannot, the error is
// a *PinError for the first.
func (c *Cloud) HoldingPins(pins scene.RowSet) (scene.RowSet, error) {
	placed, err := c.place(pins)
	var ids []int
	for _, i := range placed {
		ids = append(ids, c.ID(i))
	}
	return scene.RowsOf(ids...), err
}

func (s *Space) pin(pins scene.RowSet) (map[int]int, algo.Pinned, error) {
	placed, err := s.place(pins)
	if err != nil {
		return nil, algo.Pinned{}, err
	}
	var points []algo.Point
	for position := range placed {
		points = append(points, s.Measured[position].Point)
	}
	front, err := s.Measured.Pin(points...)
	return placed, front, err
}

// PinCost says in a sentence what the pins cost, or returns "" if there are none.
func (r *Result) PinCost() string {
	pins := words.Agree(len(r.pins), "The pin costs", "The pins cost")
	without := words.Agree(len(r.pins), "without it", "without them")
	switch {
	case len(r.pins) == 0:
		return ""
	case r.Lambda.Set && r.AtLeast:
		return ""
	case r.Lambda.Set && r.Needed > r.neededUnpinned:
		return fmt.Sprintf("%s %s: %s, %s would do.", pins, words.Count(r.Needed-r.neededUnpinned, "more center"), without, words.Int(r.neededUnpinned))
	case r.Lambda.Set:
		return fmt.Sprintf("%s nothing: no fewer centers would do %s.", pins, without)
	case r.Optimum == r.Unpinned:
		return fmt.Sprintf("%s nothing: the radius is the same %s.", pins, without)
	}
	percent := words.Digits(100*(r.Optimum/r.Unpinned-1), 2)
	return fmt.Sprintf("%s %s%% more radius: it would be %s %s.", pins, percent, words.Between(r.Unpinned, r.Optimum), without)
}

// Replacements returns the ids of at most so many rows that could each stand in for a
// cluster's center at no cost, and how many there are in all. With the other centers kept,
// discs of the radius in force still cover the front. Where they do not cover it, or under
// another measure, only the rows that tie with the center are free.
func (r *Result) Replacements(cluster, most int) (ids []int, total int) {
	center := r.Clusters[cluster].Center
	first, last := center, center
	if r.Feasible() && r.By == scene.ByRadius {
		first, last = r.leeway(cluster)
	}
	// Counted by ranges, since the leeway may hold most of a large front.
	total = last - first // which leaves out the center's own row
	for position, twins := range r.ties {
		if first <= position && position <= last {
			total += len(twins)
		}
	}
	for other, c := range r.Clusters {
		if other != cluster && first <= c.Center && c.Center <= last {
			total -= 1 + len(r.ties[c.Center])
		}
	}
	for position := first; len(ids) < min(most, total); position++ {
		if other, covered := r.ClusterAt(position); covered && other != cluster && r.Clusters[other].Center == position {
			continue
		}
		for _, i := range r.RowsAt(position) {
			if i != r.Center(cluster) && len(ids) < most {
				ids = append(ids, r.ID(i))
			}
		}
	}
	return ids, total
}

// leeway returns the run of positions whose discs hold all that only this cluster's does.
func (r *Result) leeway(cluster int) (first, last int) {
	from, to := 0, len(r.Front)-1 // what the neighbours leave
	if cluster > 0 {
		_, reached := r.around(r.Clusters[cluster-1].Center)
		from = reached + 1
	}
	if cluster+1 < len(r.Clusters) {
		reached, _ := r.around(r.Clusters[cluster+1].Center)
		to = reached - 1
	}
	if from > to {
		return 0, len(r.Front) - 1
	}
	first, _ = r.around(to)
	_, last = r.around(from)
	return first, last
}
