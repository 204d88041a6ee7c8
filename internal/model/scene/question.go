package scene

import (
	"cmp"
	"fmt"

	"github.com/paretoscope/paretoscope/algo"
)

// A Question is what is asked about the front. It keeps the settings that do not apply for
// the moment, such as pins under another measure; InForce leaves them out.
type Question struct {
	Range     bool // divide each axis by the front's extent on it
	Metric    algo.Metric
	K         int      // 0 asks for the fewest centers that reach Lambda
	Lambda    Optional // if absent, λ is the optimum for K
	Algorithm Algorithm
	Epsilon   float64
	Pins      RowSet    // rows that must be among the centers
	Within    Tolerance // if set, it stands in for the scale, the metric and λ
	Fewest    bool      // with a tolerance or λ, ask as if K were 0
	By        Measure
	kept      kept
}

// kept holds what the fields of a question cannot. A tolerance here may lack an axis.
type kept struct {
	within   Tolerance // while the question is asked by k
	rescaled Tolerance // as factors for linear axes, and as differences for log axes
	fewest   bool      // Fewest of the other way to ask, by k or by tolerance
}

// A Tolerance says how far, on each axis, a front row may be from the row that stands
// for it: in the file's units, or as a factor on a log axis. The zero value is none.
type Tolerance [2]float64

// IsSet reports whether there is a tolerance.
func (t Tolerance) IsSet() bool { return t != Tolerance{} }

// A Measure is what the chosen rows are best at.
type Measure int

// The measures.
const (
	ByRadius Measure = iota
	ByHypervolume
	ByDominance
	ByCrowding
)

// String returns the measure's name in flags and the format.
func (m Measure) String() string { return Measures[m] }

// Title returns the measure's name in a sentence.
func (m Measure) Title() string {
	return [...]string{"k-center", "hypervolume", "max-dominance", "crowding distance"}[m]
}

// An Algorithm searches for the radius of k centers. Its value is its name in flags and the format.
type Algorithm string

// The algorithms.
const (
	Auto           Algorithm = "auto"
	Matrix         Algorithm = "matrix"
	Parametric     Algorithm = "parametric"
	Bisector       Algorithm = "linear"
	FarthestFirst  Algorithm = "gonzalez"
	Approximation  Algorithm = "approx"
	DynamicProgram Algorithm = "dp"
)

// The values of settings, as flags and the format spell them.
var (
	Metrics    = []string{algo.L2: "l2", algo.L1: "l1", algo.LInf: "linf"}
	Algorithms = []Algorithm{Auto, Matrix, Parametric, Bisector, FarthestFirst, Approximation, DynamicProgram}
	Measures   = []string{"radius", "hypervolume", "dominance", "crowding"}
)

// InForce returns the question without the settings that do not apply.
func (q Question) InForce() Question {
	if q.WhyDefaultAlgorithm() != "" {
		q.Algorithm = Auto
	}
	if q.By != ByRadius {
		q.Pins, q.Lambda, q.Within = RowSet{}, Optional{}, Tolerance{}
	}
	if q.Within.IsSet() {
		q.Lambda = Optional{}
	}
	q.Fewest, q.kept = q.Fewest && (q.Lambda.Set || q.Within.IsSet()), kept{}
	return q
}

// WhyDefaultAlgorithm says why a chosen algorithm does not apply, or returns "" if it does.
func (q Question) WhyDefaultAlgorithm() string {
	switch {
	case q.By != ByRadius:
		return "the algorithms solve k-center, not " + q.By.Title()
	case q.Within.IsSet():
		return "with a tolerance given, the greedy decides"
	case q.Pins.Len() > 0:
		return "a chosen algorithm takes no pins; the default one does"
	case q.Lambda.Set:
		return "with λ given, the greedy decides"
	case q.Algorithm == Bisector && q.K != 1:
		return fmt.Sprintf("the bisector finds one center only, but k is %d", q.K)
	}
	return ""
}

// LeastK returns the smallest k that the question allows: pins count towards it.
func (q Question) LeastK() int {
	if q = q.InForce(); q.Fewest {
		return 0
	}
	return q.Pins.Len()
}

// Plain returns the paper's question: the optimum for k, by the default algorithm.
func (q Question) Plain() Question {
	return Question{Range: q.Range, Metric: q.Metric, K: q.K, Algorithm: Auto, Epsilon: q.Epsilon}
}

// SetK asks for the optimum with k centers, or under a tolerance, whether k are enough.
func (q *Question) SetK(k int) {
	if q.InForce().Lambda.Set {
		q.Lambda = Optional{}
	}
	q.K, q.Fewest = max(1, min(k, MaxK)), q.Fewest && q.By != ByRadius
}

// SetLambda asks whether a radius is enough for k centers, or if it is absent, for the optimum.
func (q *Question) SetLambda(lambda Optional) {
	q.Lambda, q.Fewest = lambda, q.Fewest && q.Within.IsSet()
}

// SetAlgorithm chooses an algorithm, and asks what it can answer.
func (q *Question) SetAlgorithm(a Algorithm) {
	q.Algorithm = a
	if a != Auto {
		q.SetLambda(Optional{})
	}
	if a == Bisector {
		q.K = 1
	}
}

// AskByTolerance returns to the tolerance that was last asked by. An axis that has none takes start's.
func (q *Question) AskByTolerance(start Tolerance) {
	if k := &q.kept; !q.Within.IsSet() {
		q.Fewest, k.fewest = k.fewest || !k.within.IsSet() && !k.rescaled.IsSet(), q.Fewest
		q.Within, k.within = Tolerance{cmp.Or(k.within[0], start[0]), cmp.Or(k.within[1], start[1])}, Tolerance{}
	}
}

// AskByK returns to k and λ, and keeps the tolerance.
func (q *Question) AskByK() {
	if k := &q.kept; q.Within.IsSet() {
		q.Fewest, k.fewest = k.fewest, q.Fewest
		q.Within, k.within = Tolerance{}, q.Within
	}
}
