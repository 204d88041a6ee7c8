package export

import (
	"bufio"
	"fmt"
	"slices"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

func (r Report) putComparison(out *object) {
	row := func(i int) string { return rowNumber(r.Result.ID(i)) }
	if f := r.Fronts; f != nil {
		out.put("per", quote(r.Scene.Table.Columns[r.Scene.Color].Name))
		out.put("fronts", array(f.List, func(g answer.GroupFront) string {
			leads := array(f.Stretches(g), func(s [2]float64) string { return array(s[:], number) })
			return fmt.Sprintf(`{"name": %s, "front": %d, "hypervolume": %s, "epsilon": %s, "leads": %s}`,
				quote(g.Name), len(g.Front), number(g.Hypervolume), number(g.Epsilon), leads)
		}))
	}
	if b := r.Baseline; b != nil {
		out.put("baseline", fmt.Sprintf(`{"row": %s, "dominated_by": %d, "best_x": %s, "best_y": %s}`, row(b.Index), b.DominatedBy, row(b.BestX), row(b.BestY)))
	}
	if a := r.Also; a != nil {
		out.put("also", array(a.Objectives, func(o scene.Objective) string {
			return fmt.Sprintf(`{"column": %s, "goal": "%s"}`, quote(r.Scene.Table.Columns[o.Column].Name), o.Goal())
		}))
		out.put("also_front_rows", strconv.Itoa(a.Rows))
	}
}

// appendComparison adds to a record's JSON object.
func (r Report) appendComparison(text []byte, rec record, set Set) []byte {
	if r.Also != nil {
		text = fmt.Appendf(text, `, "also_front": %t`, rec.inPlay)
	}
	if r.Baseline != nil && set == Centers {
		changes := r.against(rec)
		text = append(text, `, "against_baseline": `+array(changes[:], func(c answer.Change) string {
			switch {
			case c.Factor && c.Sign < 0:
				return words.Digits(1/c.Size, 6)
			case c.Sign < 0:
				return number(-c.Size)
			}
			return number(c.Size)
		})...)
	}
	return text
}

// against returns how a usable record differs from the baseline.
func (r Report) against(rec record) [2]answer.Change {
	i, _ := r.Result.IndexOf(rec.id)
	return r.Result.Against(r.Baseline, i)
}

// A textColumn is one that a table for readers may have.
type textColumn struct {
	name string
	cell func(record) string
}

// cellsOf returns one of the table's own columns.
func (r Report) cellsOf(column int) textColumn {
	t := r.Scene.Table
	return textColumn{t.Columns[column].Name, func(rec record) string {
		if rec.id >= t.Len() {
			return ""
		}
		return t.Cell(rec.id, column)
	}}
}

// comparedColumns returns the further objectives, and the centers' differences from the baseline.
func (r Report) comparedColumns(set Set) (columns []textColumn) {
	if r.Also != nil {
		for _, o := range r.Also.Objectives {
			columns = append(columns, r.cellsOf(o.Column))
		}
	}
	for axis := 0; axis < 2 && r.Baseline != nil && set == Centers; axis++ {
		columns = append(columns, textColumn{r.Scene.AxisName(axis) + " vs baseline", func(rec record) string { return r.against(rec)[axis].Short() }})
	}
	return columns
}

// comparedNotes says what a record is to the comparisons.
func (r Report) comparedNotes(rec record) (notes []string) {
	if r.Baseline != nil && rec.id == r.Scene.Baseline {
		notes = append(notes, "baseline")
	}
	if rec.status == "also" {
		notes = append(notes, "also in play")
	} else if r.Also != nil && !rec.inPlay {
		notes = append(notes, "not in play")
	}
	return notes
}

// comparedSentences says what the baseline and the further objectives come to.
func (r Report) comparedSentences() (sentences []string) {
	if r.Baseline != nil {
		sentences = append(sentences, r.Result.AboutBaseline(r.Baseline, r.Scene))
	}
	if r.Also != nil {
		sentences = append(sentences, r.Also.Summary())
	}
	return sentences
}

// writeFronts writes the table of the groups' fronts, and what its columns mean.
func (r Report) writeFronts(out *bufio.Writer) {
	f := r.Fronts
	rows := [][]string{{f.Column, "rows", "own front", "on pooled front", "hypervolume", "ε", "leads at " + r.Scene.AxisTitle(0)}}
	for _, g := range f.List {
		rows = append(rows, []string{
			g.Name, strconv.Itoa(g.Rows), strconv.Itoa(len(g.Front)), strconv.Itoa(g.FrontRows), g.Share(), g.Shift(), f.Where(g, answer.MaxStretches),
		})
	}
	_ = Aligned(out, slices.Values(rows)) // a failed write sticks
	paragraph(out)
	paragraph(out, answer.AboutHypervolume, answer.AboutEpsilon, answer.AboutPooling, r.Result.AboutTies())
}
