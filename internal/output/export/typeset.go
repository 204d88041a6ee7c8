package export

import (
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// A typesetTable is a table for a reader rather than a program, in some markup.
type typesetTable struct {
	columns []typesetColumn
	rows    [][]string // the header first; escaped, and padded so that the source lines up too
	remark  string     // escaped
}

type typesetColumn struct {
	name    string
	numeric bool
	cells   []string // escaped
	width   int
}

// typeset arranges a set's rows. text and number write a cell in the markup.
func (r Report) typeset(set Set, text func(string) string, number func(words.Numeral) string) typesetTable {
	escape := func(s string) string { return text(strings.Join(strings.Fields(Printable(s)), " ")) }
	t := typesetTable{columns: r.typesetColumns(set, escape, number)}
	if set == Centers {
		t.remark = r.Result.Guarantee()
		if !r.Result.Feasible() {
			finding, _ := r.Result.Summary()
			t.remark = finding + " " + t.remark
		}
	}
	t.remark = escape(strings.Join(append([]string{t.remark}, r.comparedSentences()...), " "))
	t.rows = make([][]string, 1+len(t.columns[0].cells))
	for i := range t.columns {
		c := &t.columns[i]
		cells := append([]string{escape(c.name)}, c.cells...)
		const narrowest, widest = 3, 80 // Markdown's rule needs three; one long cell must not pad all
		c.width = narrowest
		for _, cell := range cells {
			c.width = max(c.width, min(utf8.RuneCountInString(cell), widest))
		}
		for row, cell := range cells {
			padding := strings.Repeat(" ", max(0, c.width-utf8.RuneCountInString(cell)))
			if c.numeric {
				cell, padding = padding, cell
			}
			t.rows[row] = append(t.rows[row], cell+padding)
		}
	}
	return t
}

// typesetColumns returns the columns that hold anything. The first is a number: a center's,
// as in the figure, or else the row's.
func (r Report) typesetColumns(set Set, escape func(string) string, number func(words.Numeral) string) []typesetColumn {
	s := r.Scene
	records := slices.Collect(r.records(set))
	var columns []typesetColumn
	add := func(name string, numeric bool, cell func(record) string) {
		c := typesetColumn{name: name, numeric: numeric}
		for _, rec := range records {
			c.cells = append(c.cells, escape(cell(rec)))
		}
		if numeric || slices.ContainsFunc(c.cells, func(cell string) bool { return cell != "" }) {
			columns = append(columns, c)
		}
	}
	if set == Centers {
		add("#", true, func(rec record) string { return strconv.Itoa(rec.cluster) })
	}
	add("row", true, func(rec record) string { return strconv.Itoa(rec.id + 1) })
	label := "name"
	if s.Table != nil && s.Label >= 0 {
		label = s.Table.Columns[s.Label].Name
	}
	add(label, false, func(rec record) string { return s.LabelOf(rec.id) })
	if s.Table != nil && s.Color >= 0 && !slices.Contains([]int{s.Label, s.Selection.X, s.Selection.Y}, s.Color) {
		c := r.cellsOf(s.Color)
		add(c.name, false, c.cell)
	}
	var values [2][]float64
	for _, rec := range records {
		values[0], values[1] = append(values[0], rec.value.X), append(values[1], rec.value.Y)
	}
	for axis := range values {
		c := typesetColumn{name: s.AxisTitle(axis), numeric: true}
		for _, n := range readable(values[axis]) {
			c.cells = append(c.cells, number(n))
		}
		columns = append(columns, c)
	}
	if set == Centers {
		add("covers", true, func(rec record) string { return strconv.Itoa(r.cluster(rec).Last - r.cluster(rec).First + 1) })
	}
	for _, c := range r.comparedColumns(set) {
		add(c.name, false, c.cell)
	}
	add("note", false, func(rec record) string {
		notes := r.comparedNotes(rec)
		if set == Centers && r.pinned(rec) {
			notes = append(notes, "pinned")
		}
		if s.Edited(rec.id) {
			notes = append(notes, "edited by hand")
		}
		return strings.Join(notes, ", ")
	})
	return columns
}

// readable writes a column of numbers, to the same decimal place if that keeps them short.
// They are exact if eight digits will do. Otherwise they get five, or as many more as keeps
// neighbours apart.
func readable(values []float64) []words.Numeral {
	cells := make([]words.Numeral, len(values))
	write := func(digits int) (apart bool) {
		apart = true
		for i, x := range values {
			cells[i] = words.Significant(x, digits)
			apart = apart && (i == 0 || cells[i] != cells[i-1] || x == values[i-1])
		}
		return apart
	}
	digits := 8
	if slices.ContainsFunc(values, func(x float64) bool { return words.AsWritten(x, 8) != x }) {
		digits = 5
	}
	for !write(digits) && digits < 17 {
		digits++
	}
	decimals := 0
	for i, cell := range cells {
		own := 0
		for ; cell != words.Fixed(values[i], own); own++ {
			if own == 7 { // it has more, or a power of ten
				return cells
			}
		}
		decimals = max(decimals, own)
	}
	for i, x := range values {
		cells[i] = words.Fixed(x, decimals)
	}
	return cells
}
