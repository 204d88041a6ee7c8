package lesson

import "github.com/paretoscope/paretoscope/algo"

// A Picture is the geometry of one step, in measured coordinates.
type Picture struct {
	Groups    []algo.Front // each group's skyline
	GroupSize int
	Group     int // the group being searched, or −1

	Found []algo.Site // front points established so far, in either direction
	Ghost bool        // hint at the front, which the algorithm does not have

	Sweep  algo.Site // everything right of this point has been seen
	Beyond algo.Site // the search is right of this point

	Centers []algo.Site
	Radius  float64 // of their discs; negative for none
	Rimless bool    // the discs are open
	Slabs   bool    // each center has a vertical line
	Covered algo.Site
	Verdict Verdict

	Before, After []algo.Site // candidates on either side of a curve or line
	Tags          []Tag
	Reach         Reach
	Link          Link
	Bisector      Link
	Gaps          []Link // from the farthest point of each slab to its nearer center

	Bar    Bar
	Matrix Matrix
}

func newPicture() Picture {
	none := algo.None()
	return Picture{Group: -1, Sweep: none, Beyond: none, Covered: none, Radius: -1}
}

// A Verdict says whether the discs shown cover the front.
type Verdict int

// The verdicts.
const (
	Open Verdict = iota
	Yes
	No
)

func verdictOf(feasible bool) Verdict {
	if feasible {
		return Yes
	}
	return No
}

// A Tone is the colour of a mark's meaning.
type Tone int

// The tones.
const (
	Plain Tone = iota
	Good
	Bad
)

func toneOf(good bool) Tone {
	if good {
		return Good
	}
	return Bad
}

// A Tag names a point.
type Tag struct {
	Site algo.Site
	Text string
	Tone Tone
}

// A Link joins two points. The zero value is no link.
type Link struct {
	From, To algo.Site
	Tone     Tone
}

// A Reach is the disc around the point being searched from. The zero value is none.
type Reach struct {
	From   algo.Site
	Radius float64
	Shown  bool
	Alpha  bool // draw the curve α too
}

// A Bar is the number line that shows the bounds on the optimum. The zero value is none.
type Bar struct {
	From, To float64 // the line's ends
	Lo, Hi   float64 // the bounds
	Probe    float64 // the radius being decided; negative for none
	Steps    int64   // of a grid from From to To, or 0
	Solved   bool    // the search has ended at Optimum
	Optimum  float64
}

// A Matrix is the state of the matrix search. The zero value is none.
type Matrix struct {
	Size   int
	Blocks []algo.Block
	Read   []Cell // the entries worked out so far, as corners of blocks
	Marked Cell   // the entry being decided, or the optimum; the zero value is none
}

// A Cell is the entry for the distance from one front point to a later one.
type Cell struct{ Row, Col int }
