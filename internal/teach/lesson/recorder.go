package lesson

import (
	"fmt"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

// A recorder holds the picture and the variables as events change them, and
// copies both into each step. Slices in the picture are only ever appended to or
// replaced, so the copies can share them.
type recorder struct {
	*Recording
	points []algo.Point
	run    algo.Run
	pic    Picture
	vars   []Var
	ask    *Question // for the next step
	events int
}

// watch sends the run's events to observe. Unless inside is set, it holds back
// those between Deciding and Decided, so that a whole decision is one step.
func (r *recorder) watch(inside bool, observe func(algo.Event)) {
	deciding := false
	r.run.Observer = func(e algo.Event) {
		r.events++
		if _, ok := e.(algo.Decided); ok {
			deciding = false
		}
		if inside || !deciding {
			observe(e)
		}
		if _, ok := e.(algo.Deciding); ok {
			deciding = true
		}
	}
}

// step records a step. Each {} in the sentence takes the next value: a site as its
// coordinates, and a float with four digits.
func (r *recorder) step(line int, say string, values ...any) {
	for _, v := range values {
		say = strings.Replace(say, "{}", r.text(v), 1)
	}
	r.Steps = append(r.Steps, Step{line, say, r.vars, r.run.Counts, r.pic, r.ask, r.events})
	r.ask = nil
}

// inner records a step of an inner loop, if those are wanted.
func (r *recorder) inner(line int, say string, values ...any) {
	if r.Detail && len(r.Steps) < maxSteps {
		r.step(line, say, values...)
	}
}

func (r *recorder) text(value any) string {
	switch v := value.(type) {
	case algo.Site:
		if !v.Exists() {
			return "none"
		}
		p := r.Space.Value(v.Index)
		return "(" + words.Precise(p.X, 3) + ", " + words.Precise(p.Y, 3) + ")"
	case float64:
		if r.Uses.Lambda && v == r.Lambda && r.LambdaText != "" {
			return r.LambdaText
		}
		return length(v)
	}
	return fmt.Sprint(value)
}

// length writes a distance rounded up, as the rest of the page writes a radius.
func length(d float64) string { return words.Number(words.Up(d, 4)) }

// apart is length for two distances, with more digits if that is needed to tell them apart.
func apart(a, b float64) (string, string) {
	if a != b && length(a) == length(b) {
		return words.Apart(a, b)
	}
	return length(a), length(b)
}

// set gives a variable a value. A nil value shows it as not yet set.
func (r *recorder) set(name string, value any) {
	v := Var{name, "–"}
	if value != nil {
		v.Value = r.text(value)
	}
	r.vars = slices.Clone(r.vars)
	if i := slices.IndexFunc(r.vars, func(v Var) bool { return v.Name == name }); i >= 0 {
		r.vars[i] = v
	} else {
		r.vars = append(r.vars, v)
	}
}

// declare lists variables in the order in which they are shown.
func (r *recorder) declare(names ...string) {
	for _, name := range names {
		r.set(name, nil)
	}
}

// name sets a variable to a point, and tags the point with it.
func (r *recorder) name(name string, s algo.Site, tone Tone) {
	r.set(name, s)
	r.pic.Tags = slices.DeleteFunc(slices.Clone(r.pic.Tags), func(t Tag) bool { return t.Text == name })
	if s.Exists() {
		r.pic.Tags = append(r.pic.Tags, Tag{s, name, tone})
	}
}

// wipe clears the working marks, and keeps what has been established.
func (r *recorder) wipe() {
	p := &r.pic
	p.Tags, p.Before, p.After, p.Group = nil, nil, nil, -1
	p.Link, p.Reach, p.Bisector, p.Beyond = Link{}, Reach{}, Link{}, algo.None()
}

func (r *recorder) dist(a, b algo.Site) float64 { return r.Metric.Distance(a.Point, b.Point) }

// grouped shows the groups, and returns how many there are.
func (r *recorder) grouped(e algo.Grouped) string {
	r.pic.Groups, r.pic.GroupSize = e.Skylines, e.Size
	return words.Count(len(e.Skylines), "group")
}

// decided shows a decision's discs and what they leave out.
func (r *recorder) decided(e algo.Decided) {
	r.pic.Centers, r.pic.Radius, r.pic.Covered, r.pic.Verdict = e.Centers, e.Lambda, e.Last, verdictOf(e.Feasible)
}

// solved shows a solver's result.
func (r *recorder) solved(e algo.Solved) {
	r.wipe()
	r.pic.Centers, r.pic.Radius, r.pic.Verdict = e.Centers, e.Radius, Yes
	r.pic.Bar.Probe = -1
}

// countCenters shows how many of the k centers the picture has.
func (r *recorder) countCenters() { r.set("centers", r.text(len(r.pic.Centers))+" of "+r.text(r.K)) }

// undecide takes a decision's discs away.
func (r *recorder) undecide() { r.pic.Centers, r.pic.Verdict = nil, Open }

func (r *recorder) discs() string { return words.Count(r.K, "disc") }
