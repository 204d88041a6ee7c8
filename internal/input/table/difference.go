package table

import (
	"math"
	"slices"
	"strings"
)

// Rows of differences are a habit of tables that people lay out, which are short and
// have their labels in the first columns.
const (
	laidOutRows  = 500
	labelColumns = 3
)

var (
	differenceWords = strings.Fields("improvement improvements improv imprv impr difference differences speedup reduction increase decrease savings")
	// These also name methods, variants and airlines.
	doubtfulWords  = strings.Fields("delta diff gain gains change gap imp boost drop margin saving")
	qualifierWords = strings.Fields(`rel relative abs absolute avg average mean max total overall net our ours pct percent percentage in pp
		the performance accuracy acc error`)
	comparingWords = strings.Fields("over vs versus from to against compared w wrt")

	oneSpelling = strings.NewReplacer(`\Delta`, "Δ", `\triangle`, "Δ", "∆", "Δ", "△", "Δ", "𝚫", "Δ", "𝛥", "Δ", "peed-up", "peedup", "peed up", "peedup")
)

func (t *Table) mayLabelDifferences(column int) bool {
	c := t.Columns[column]
	return column < labelColumns && t.Len() <= laidOutRows && (c.Kind == Text || c.Kind == Empty || c.Kind == ID || c.Late)
}

// isDifference reports whether a row's label, such as Δ or "Improvement over best", says
// that it compares other rows.
func (t *Table) isDifference(row int, label string, plotted Selection) bool {
	label = oneSpelling.Replace(label)
	if before, after, ok := strings.Cut(label, "Δ"); ok {
		if strings.Contains(after, "=") { // a setting, as in Δt = 0.1
			return false
		}
		named := strings.HasPrefix(strings.TrimLeft(after, "$"), "-") || len(otherWords(NameWords(before))) > 0 // as in Δ-LoRA
		return !named || t.holdsDifferences(row, plotted)
	}
	name, _, _ := strings.Cut(label, "(")
	if name == "" {
		name = label
	}
	parts := NameWords(name)
	compares := slices.IndexFunc(parts, func(part string) bool { return slices.Contains(comparingWords, part) })
	if compares >= 0 {
		parts = parts[:compares]
	}
	own := otherWords(parts)
	isSure := func(word string) bool { return slices.Contains(differenceWords, word) }
	isDoubtful := func(word string) bool { return slices.Contains(doubtfulWords, word) }
	switch {
	case len(own) == 1 && (isSure(own[0]) || isDoubtful(own[0]) && (compares >= 0 || len(parts) > 1 || strings.Contains(label, "%"))):
		return true
	case slices.ContainsFunc(own, isSure), slices.ContainsFunc(own, isDoubtful), compares >= 0, strings.ContainsAny(label, "δ−"), strings.Contains(label, " - "):
		return t.holdsDifferences(row, plotted)
	}
	return false
}

func otherWords(parts []string) []string {
	return slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return slices.Contains(qualifierWords, part) })
}

// holdsDifferences reports whether a row's numbers bear out a doubtful label: it has
// a sign that the rows just above lack, or it is the difference of two of them.
func (t *Table) holdsDifferences(row int, plotted Selection) bool {
	const reach = 12
	point := func(row int) (p [2]float64, signed bool) {
		for i, column := range [2]int{plotted.X, plotted.Y} {
			cell := strings.Map(ascii, t.Cell(row, column))
			p[i] = t.Grammar.Parse(cell).Under(t.Decimal)
			signed = signed || p[i] < 0 || strings.HasPrefix(strings.TrimLeft(cell, "*$( "), "+") || strings.ContainsAny(cell, "↑↓")
		}
		return p, signed
	}
	own, signed := point(row)
	var above [][2]float64
	signedAbove := 0
	for other := max(0, row-reach); other < row; other++ {
		p, isSigned := point(other)
		above = append(above, p)
		if isSigned {
			signedAbove++
		}
	}
	if signed && len(above) >= 2 && 2*signedAbove < len(above) {
		return true
	}
	fits := func(a, b [2]float64, i int) bool {
		return math.Abs(math.Abs(a[i]-b[i])-math.Abs(own[i])) <= 1e-9*math.Abs(a[i])
	}
	for i, a := range above {
		if slices.ContainsFunc(above[:i], func(b [2]float64) bool { return fits(a, b, 0) && fits(a, b, 1) }) {
			return true
		}
	}
	return false
}
