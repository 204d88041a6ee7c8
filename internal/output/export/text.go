package export

import (
	"bufio"
	"fmt"
	"io"
	"iter"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// Text writes the settings in force, the finding and a set's rows, for a terminal.
func (r Report) Text(to io.Writer, set Set) error {
	out := bufio.NewWriterSize(to, pieceSize) // a failed write sticks, and Flush reports it
	paragraph(out, append(r.preface(set), r.comparedSentences()...)...)
	if r.Fronts != nil {
		r.writeFronts(out)
	}
	if err := Aligned(out, r.lines(set)); err != nil {
		return err
	}
	return out.Flush()
}

// paragraph writes the lines that are not empty, and then an empty one.
func paragraph(out *bufio.Writer, lines ...string) {
	for _, line := range lines {
		if line != "" {
			_, _ = fmt.Fprintln(out, Printable(line))
		}
	}
	_ = out.WriteByte('\n')
}

// Aligned writes cells in columns, for a terminal. The lines are made twice, for their widths
// and then for good, since millions of them are too many to hold.
func Aligned(out io.Writer, lines iter.Seq[[]string]) error {
	var widths []int
	for cells := range lines {
		for i, cell := range cells {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for cells := range lines {
		var line []byte
		for i, cell := range cells {
			line = fmt.Appendf(line, "%-*s  ", widths[i], Printable(cell))
		}
		if _, err := fmt.Fprintln(out, strings.TrimRight(string(line), " ")); err != nil {
			return err
		}
	}
	return nil
}

// ruler returns the names of the scale and the metric in force.
func (r Report) ruler() (scale, metric string) {
	if r.Result.Within.IsSet() {
		return "tolerance", scene.Metrics[r.Result.Metric]
	}
	return r.Scene.Get("scale"), scene.Metrics[r.Result.Metric]
}

// preface returns the lines above the table. Some may be empty.
func (r Report) preface(set Set) []string {
	res, s := r.Result, r.Scene
	lines := []string{r.settings(set), s.RowsKept(res.Excluded)}
	if n := s.EditedRows(); n > 0 {
		lines = append(lines, fmt.Sprintf("%s edited by hand, so the numbers are not all the file's.", words.Count(n, "row")+words.Agree(n, " was", " were")))
	}
	if r.Groups != nil && r.Fronts == nil {
		var counts []string
		for _, g := range r.Groups.Named() {
			counts = append(counts, fmt.Sprintf("%s, %s of %s", g.Name, words.Int(g.Front), words.Int(g.Rows)))
		}
		lines = append(lines, fmt.Sprintf("On the front, by %s: %s.", r.Groups.Column, strings.Join(counts, "; ")))
	}
	if set != Centers {
		return lines
	}
	finding, remark := res.Summary()
	lines = append(lines, strings.TrimSpace(finding+" "+remark), res.Guarantee(), res.PinCost())
	if scores := res.Scores; scores != nil {
		lines = append(lines, fmt.Sprintf("The chosen rows have %s%% of the front's hypervolume, and dominate %s.",
			words.Digits(100*scores.Hypervolume, 4), words.Count(scores.Dominated, "row")))
	}
	if id := r.knee(); id >= 0 {
		lines = append(lines, fmt.Sprintf("The front's knee is at %s.", s.RowName(id)))
	}
	return lines
}

func (r Report) settings(set Set) string {
	res, s := r.Result, r.Scene
	line := fmt.Sprintf("%s, %s on the front", words.Count(len(res.Points), "point"), words.Int(len(res.Front)))
	if res.FrontRows > len(res.Front) {
		line += fmt.Sprintf(" (%s with ties)", words.Count(res.FrontRows, "row"))
	}
	var axes [2]string
	for i, name := range [2]string{"x", "y"} {
		goal := s.Get(name + "goal")
		if s.Axes[i].Log {
			goal += ", log"
		}
		axes[i] = fmt.Sprintf("%s = %s (%s)", name, s.AxisTitle(i), goal)
	}
	line += "; " + axes[0] + ", " + axes[1]
	if set == Centers {
		scale, metric := r.ruler()
		line += fmt.Sprintf("; scale %s, metric %s", scale, metric)
	}
	return line
}

// lines yields the table's head and rows. Notes follow the last column, under no name.
func (r Report) lines(set Set) iter.Seq[[]string] {
	s := r.Scene
	head := []string{"row", s.AxisTitle(0), s.AxisTitle(1)}
	steps := set == Centers && len(r.Result.Clusters) > 1
	if set == Centers {
		head = append(head, "covers", "within")
	}
	if steps {
		step := r.Result.Step(2)
		head = append(head, "gains "+step.Gain.Name, "costs "+step.Cost.Name)
	}
	compared := r.comparedColumns(set)
	if r.Fronts != nil && s.Color != s.Label {
		compared = append(compared, r.cellsOf(s.Color))
	}
	for _, c := range compared {
		head = append(head, c.name)
	}
	labelled := true
	switch {
	case s.Table != nil && s.Label >= 0:
		head = append(head, s.Table.Columns[s.Label].Name)
	case s.LabelOf(0) != "":
		head = append(head, "label")
	default:
		labelled = false
	}
	return func(yield func([]string) bool) {
		if !yield(head) {
			return
		}
		for rec := range r.records(set) {
			cells := []string{rowNumber(rec.id), words.Exact(rec.value.X), words.Exact(rec.value.Y)}
			if set == Centers {
				c := r.cluster(rec)
				cells = append(cells, strconv.Itoa(c.Last-c.First+1), words.Radius(c.Radius))
			}
			if steps && rec.cluster > 1 {
				step := r.Result.Step(rec.cluster)
				cells = append(cells, step.Gain.Short(), step.Cost.Short())
			} else if steps {
				cells = append(cells, "", "")
			}
			for _, c := range compared {
				cells = append(cells, c.cell(rec))
			}
			if labelled {
				cells = append(cells, s.LabelOf(rec.id))
			}
			if !yield(append(cells, r.notes(rec, set))) {
				return
			}
		}
	}
}

func (r Report) notes(rec record, set Set) string {
	notes := r.comparedNotes(rec)
	if edit := r.edit(rec.id); edit != "" {
		notes = append(notes, "edited: "+edit+" by hand")
	}
	if r.pinned(rec) {
		notes = append(notes, "pinned")
	}
	if rec.id == r.knee() {
		notes = append(notes, "knee")
	}
	if set == Centers {
		if ties := r.ties(rec); len(ties) > 0 {
			notes = append(notes, "ties with "+scene.RowNumbers(ties))
		}
	}
	if len(notes) == 0 {
		return ""
	}
	return "(" + strings.Join(notes, "; ") + ")"
}

// Printable replaces the control characters in a user's text, which a terminal
// would obey.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, s)
}
