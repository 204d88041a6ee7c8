package figure

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// title says what the figure is of.
func (s *subject) title() string {
	return "Pareto front of " + s.axisName(1) + " against " + s.axisName(0)
}

// caption says all that a reader needs to trust the figure: the data and what was left
// out of it, the question, the guarantee, and what the drawing does not show.
func (l *layout) caption() string {
	return tidy(strings.Join(slices.Concat(l.aboutData(), l.aboutChoice(), l.aboutComparisons(), l.aboutDrawing()), " "))
}

func (s *subject) aboutData() []string {
	r := s.result
	axis := func(i int) string { return s.axisName(i) + " (" + r.Axes[i].Better() + ")" }
	source := words.Count(len(r.Points), "row")
	switch family, generated := generate.Find(r.Recipe.Family); {
	case r.Table != nil && len(r.Points)+r.Skipped+r.Excluded+len(r.Edits.List()) < r.Table.Len():
		source = "a sample of " + source + " of " + r.Table.Name
	case r.Table != nil && r.Skipped+r.Excluded > 0:
		source = fmt.Sprintf("%s of the %s rows of %s", words.Int(len(r.Points)), words.Int(len(r.Points)+r.Skipped+r.Excluded), r.Table.Name)
	case r.Table != nil:
		source = "the " + source + " of " + r.Table.Name
	case generated:
		source += " of the generated example “" + family.Title + "”"
	default:
		source += " placed by hand"
	}
	sentences := []string{fmt.Sprintf("Pareto front of %s against %s, for %s.", axis(1), axis(0), source)}

	sentences = append(sentences, r.RowsKept(r.Excluded))
	if r.Skipped > 0 {
		sentences = append(sentences, areCounted(r.Skipped, "row")+" skipped for lack of usable numbers.")
	}
	return append(sentences, s.aboutEdits())
}

// areCounted starts a sentence: "1 row is", "2 rows are".
func areCounted(n int, thing string) string {
	return words.Count(n, thing) + words.Agree(n, " is", " are")
}

func (s *subject) aboutEdits() string {
	var moved, added, deleted int
	for _, edit := range s.scene.Edits.List() {
		switch {
		case edit.Deleted:
			deleted++
		case edit.ID < s.scene.BaseLen():
			moved++
		default:
			added++
		}
	}
	var parts []string
	for i, n := range []int{moved, added, deleted} {
		if n > 0 {
			parts = append(parts, words.Count(n, "row")+[]string{" moved", " added", " deleted"}[i])
		}
	}
	if len(parts) == 0 || s.scene.BaseLen() == 0 {
		return ""
	}
	return "The data was edited by hand: " + words.List(parts, len(parts)) + "."
}

func (s *subject) aboutChoice() []string {
	r := s.result.Renamed(s.axisName(0), s.axisName(1))
	front := areCounted(r.FrontRows, "row") + " on the front"
	if r.FrontRows > len(r.Front) {
		front += ", at " + words.Count(len(r.Front), "distinct point")
	}
	if len(r.Clusters) == 0 {
		return []string{front + "."}
	}
	sentences := []string{front + ".", s.aboutMethod()}
	var pins []string
	for n := range r.Clusters {
		if id := s.centerID(n + 1); r.Pinned(r.Numbered(n + 1)) {
			pins = append(pins, s.rowName(id))
		}
	}
	if len(pins) > 0 {
		sentences = append(sentences, words.Sentence(words.List(pins, len(pins))+words.Agree(len(pins), " is", " are")+" pinned: chosen beforehand"))
	}
	if !r.Feasible() {
		finding, _ := r.Summary()
		sentences = append(sentences, finding)
	}
	return append(sentences, r.Guarantee())
}

func (s *subject) rowName(id int) string {
	name := "row " + strconv.Itoa(id+1)
	if label := tidy(s.scene.LabelOf(id)); label != "" {
		name += " (" + label + ")"
	}
	return name
}

// aboutMethod says how many centers there are, and why these.
func (s *subject) aboutMethod() string {
	r := s.result
	k := len(r.Clusters)
	chosen := fmt.Sprintf("The k = %s %s", words.Int(k), words.Agree(k, "center is", "centers are"))
	if r.K > k {
		chosen = fmt.Sprintf("The %s, where k = %s is allowed, %s", words.Count(k, "center"), words.Int(r.K), words.Agree(k, "is", "are"))
	}
	const aim = "the largest distance from a front row to its nearest center"
	within := "a distance of " + r.DiscText() + " (" + s.distance() + ")"
	if r.Within.IsSet() {
		within = "the tolerance (" + s.tolerance(0) + ", " + s.tolerance(1) + ")"
	}
	switch {
	case k == len(r.Front) && !r.Lambda.Set:
		return fmt.Sprintf("With k = %s, each point of the front is a center.", words.Int(r.K))
	case !r.Feasible():
		return chosen + " placed from one end of the front, each to cover what lies within " + within + "."
	case r.Lambda.Set:
		return chosen + " the fewest that cover the front within " + within + "."
	case r.By != scene.ByRadius:
		return fmt.Sprintf("%s chosen by %s; %s is %s (%s).", chosen, r.By.Title(), aim, r.DiscText(), s.distance())
	case r.Approximate():
		return fmt.Sprintf("%s chosen by an approximation; %s is %s, where the optimum is %s (%s).", chosen, aim, r.DiscText(), r.OptimumText(), s.distance())
	case r.Radius > r.Optimum:
		return fmt.Sprintf("%s picked by hand; %s is %s (%s).", chosen, aim, r.DiscText(), s.distance())
	}
	return fmt.Sprintf("%s chosen to minimise %s (%s).", chosen, aim, s.distance())
}

// distance says how distances are measured.
func (s *subject) distance() string {
	text := [...]string{algo.L2: "Euclidean", algo.L1: "Manhattan", algo.LInf: "Chebyshev"}[s.result.Metric]
	if s.result.Axes[0].Log || s.result.Axes[1].Log {
		text += ", after the logarithm"
	}
	if s.result.Range {
		text += ", with each axis scaled to the front's range"
	}
	return text
}

func (s *subject) tolerance(axis int) string {
	amount := s.result.Margins()[axis]
	amount.Size, amount.Name = s.result.Within[axis], s.axisName(axis)
	return amount.String()
}

func (l *layout) aboutDrawing() []string {
	var sentences []string
	if l.discs {
		sentences = append(sentences, words.Agree(len(l.centers), "The", "Each")+" shaded region is what a center covers.")
	}
	if l.Groups != nil {
		sentences = append(sentences, "Shape and colour show "+l.Groups.Column+".")
	}
	if l.content.Image != nil {
		sentences = append(sentences, "The ink is darker where dominated rows are denser.")
	}
	if position, ok := l.result.Knee(); ok && l.result.Table != nil && l.Hidden.Shows(layers.Knee) {
		knee := l.rowName(l.result.ID(l.result.Front[position].Index))
		sentences = append(sentences, "The front's knee is "+knee+".")
	}
	if l.beyond > 0 {
		sentences = append(sentences, areCounted(l.beyond, "dominated row")+" beyond the axes.")
	}
	if !l.Hidden.Shows(layers.Dominated) && len(l.result.Points) > l.result.FrontRows {
		rows := "Dominated rows"
		if len(l.compared()) > 0 {
			rows = "Other dominated rows"
		}
		sentences = append(sentences, rows+" are not drawn.")
	}
	if len(l.names) > 0 && l.naming != byName && l.naming != byKey {
		items := make([]string, len(l.names))
		for i, name := range l.names {
			items[i] = "(" + strconv.Itoa(i+1) + ") " + name
		}
		sentences = append(sentences, "From the left, the centers are "+words.List(items, len(items))+".")
	}
	return sentences
}

// notes tells the author what the figure has too little room for.
func (l *layout) notes() []string {
	var notes []string
	if l.Fronts != nil && l.panels.fronts == nil && len(l.Fronts.Drawn()) > mostOverlaid && l.scene.Emphasis == (scene.Emphasis{}) {
		notes = append(notes, "the groups' staircases share one plot; a taller figure would give each a panel")
	}
	if l.squeezed() && l.Hidden.Shows(layers.Dominated) {
		notes = append(notes, "the front is small beside the dominated rows; a log axis, or leaving out that layer, would enlarge it")
	}
	if l.Hidden.Shows(layers.Names) && len(l.names) > 0 && l.naming != byName && l.naming != byKey {
		notes = append(notes, "the centers' names do not fit, so the caption lists them; a larger figure would hold them")
	}
	if l.Hidden.Shows(layers.Names) && len(l.labels) < len(l.centers) {
		notes = append(notes, fmt.Sprintf("there is room to number %s of the %s; the numbers rise from left to right",
			words.Int(len(l.labels)), words.Count(len(l.centers), "center")))
	}
	return notes
}
