package algo

// An Event is one step of an algorithm: one of the structs in this file. Later
// releases may add kinds, so an observer should ignore those it does not know.
type Event interface{ event() }

// step marks a struct as an Event.
type step struct{}

func (step) event() {}

// Steps in computing a skyline.
type (
	// Sorted gives the points by x, then y.
	Sorted struct {
		step
		Sites []Site
	}
	// Swept says that the sweep from the right kept or dropped a point.
	Swept struct {
		step
		Site Site
		Kept bool
	}
	// Grouped says that each run of Size input points became a group.
	Grouped struct {
		step
		Size     int
		Skylines []Front
	}
	// Offered gives one group's first point right of a vertical line, or None.
	Offered struct {
		step
		Group int
		Site  Site
	}
	// Advanced gives the highest offer: the next front point, or None.
	Advanced struct {
		step
		Site Site
	}
	// Overflowed says that the front has more points than the guess Size.
	Overflowed struct {
		step
		Size int
	}
	// FrontFound gives the whole front.
	FrontFound struct {
		step
		Front Front
	}
)

// Steps in deciding a radius.
type (
	// Deciding opens a decision; the steps up to Decided belong to it.
	Deciding struct {
		step
		Lambda float64
	}
	// ClusterOpened gives the first point that is not yet covered.
	ClusterOpened struct {
		step
		Left Site
	}
	// Probed says that a scan measured the distance from From to To.
	Probed struct {
		step
		From, To Site
		Distance float64
		Within   bool
	}
	// CenterPlaced gives a new center.
	CenterPlaced struct {
		step
		Center Site
	}
	// ClusterClosed gives the last point that the newest center covers.
	ClusterClosed struct {
		step
		Right Site
	}
	// Decided closes a decision.
	Decided struct {
		step
		Lambda float64
		Decision
	}
)

// Steps in finding where the front crosses a curve: α or a bisector.
type (
	// Reaching opens the search for the next relevant point.
	Reaching struct {
		step
		From   Site
		Lambda float64
	}
	// Bisecting opens the search along the bisector of two front points.
	Bisecting struct {
		step
		Left, Right Site
	}
	// Straddled gives one group's points on either side of α. Each may be None.
	Straddled struct {
		step
		Group         int
		Before, After Site
	}
	// Shortlisted gives the rightmost point before the curve and the highest
	// after it, or None. At least one of the two is on the front.
	Shortlisted struct {
		step
		Before, After Site
	}
	// Tested says whether the shortlisted point after the curve is on the front.
	Tested struct {
		step
		Site    Site
		OnFront bool
	}
	// Reached gives the next relevant point.
	Reached struct {
		step
		From, To Site
	}
	// Bisected gives the front's two points on either side of the bisector.
	Bisected struct {
		step
		Before, After Site
	}
)

// Steps in searching for the optimum.
type (
	// Narrowed says that the optimum lies in [Lo, Hi]. Hi may be +Inf.
	Narrowed struct {
		step
		Lo, Hi float64
	}
	// BlocksSplit gives the matrix's live squares after each was quartered.
	BlocksSplit struct {
		step
		Size   int
		Blocks []Block
	}
	// BlocksPruned gives the squares that may still hold a better radius.
	BlocksPruned struct {
		step
		Size   int
		Blocks []Block
	}
	// Selecting says that Candidates distances from From may yet be the
	// largest that is within the optimum.
	Selecting struct {
		step
		From       Site
		Candidates int
	}
	// Pivoted says that the distance from From to To will be compared with the optimum.
	Pivoted struct {
		step
		From, To Site
		Distance float64
	}
	// SlabMeasured gives the front point between two neighbouring centers that
	// is furthest from both. Distance is 0 if there is none between them.
	SlabMeasured struct {
		step
		Left, Right, Farthest Site
		Distance              float64
	}
	// GridLaid says that [Lo, Hi] was cut into Steps equal steps.
	GridLaid struct {
		step
		Lo, Hi float64
		Steps  int64
	}
	// LayerFilled gives the optimum for K centers in the dynamic program.
	LayerFilled struct {
		step
		K      int
		Radius float64
	}
	// Solved gives a solver's result.
	Solved struct {
		step
		Solution
	}
)
