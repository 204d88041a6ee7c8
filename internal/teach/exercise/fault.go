package exercise

// A Fault is the first wrong step of an answer, as values that a plot can show.
type Fault struct {
	Kind FaultKind
	Step int // how many steps before it are right, in the order in which the algorithm takes them

	// Points, or Nobody.
	At     int // the one that is wrong; for the matrix, a cell
	Other  int // the one that shows why; for the matrix, a cell
	Center int // of a disc that shows why
}

// Nobody stands where a Fault has no point to name.
const Nobody = -1

// A FaultKind says what went wrong, and so what a Fault's points are.
type FaultKind int

// The kinds of fault.
const (
	None      FaultKind = iota // the answer is right
	Malformed                  // it names a point or a cell that does not exist
	TooFew                     // it stops early
	TooMany                    // it goes on, with At, when all is done

	Dominated // At is dominated by Other
	Missed    // At is on the front and was not marked

	LosesFirst // the disc around At does not hold Other, the first uncovered point
	StopsShort // Other is further along than At, and within λ of Center too
	Uncovered  // At is in no disc

	Shared // a disc around Center that is smaller than λ* holds At and Other

	Settled  // earlier decisions had settled At
	Lopsided // deciding At left more in doubt than the other decisions can settle; Other is the median
	TooSmall // At does not cover
	TooLarge // Other, the next smaller entry, covers too

	WrongSide // At is on the other side of the fence
	Outdone   // on that side of the fence, Other is further right than At, or higher
	OutOfDisc // At is not within λ of Center

	NotFarthest // Other is further from the centers so far than At is
)

// fault returns a Fault whose At, Other and Center are the points given, in that order.
func fault(kind FaultKind, step int, points ...int) Fault {
	named := [3]int{Nobody, Nobody, Nobody}
	copy(named[:], points)
	return Fault{kind, step, named[0], named[1], named[2]}
}

// Right reports whether there is no fault.
func (f Fault) Right() bool { return f.Kind == None }
