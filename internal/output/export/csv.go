package export

import (
	"bufio"
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// CSV writes a set's rows with their original columns, then those of the result.
func (r Report) CSV(w io.Writer, set Set) error {
	names := []string{r.Scene.AxisName(0), r.Scene.AxisName(1)}
	if t := r.Scene.Table; t != nil {
		names = t.Names()
	}
	solved := len(r.Result.Clusters) > 0
	added := []string{"row"}
	switch {
	case set == Centers:
		added = append(added, "cluster", "cluster_size", "cluster_radius")
	case solved:
		added = append(added, "status", "cluster")
	}
	labelled := r.Scene.Table == nil && r.Scene.LabelOf(0) != ""
	pins, edits := solved && r.Result.Pins.Len() > 0, r.Scene.EditedRows() > 0
	if labelled {
		added = append(added, "label")
	}
	if pins {
		added = append(added, "pinned")
	}
	if edits {
		added = append(added, "edited")
	}
	if r.Baseline != nil {
		added = append(added, "baseline")
	}
	if r.Also != nil {
		added = append(added, "also_front")
	}
	for _, name := range added {
		for slices.Contains(names, name) {
			name += "_"
		}
		names = append(names, name)
	}

	out := bufio.NewWriterSize(w, pieceSize)
	if _, err := out.Write(appendRow(nil, names)); err != nil {
		return err
	}
	for rec := range r.records(set) {
		cells := append(r.cells(rec), strconv.Itoa(rec.id+1))
		switch {
		case set == Centers:
			c := r.cluster(rec)
			cells = append(cells, strconv.Itoa(rec.cluster), strconv.Itoa(c.Last-c.First+1), words.Exact(c.Radius))
		case rec.cluster > 0:
			cells = append(cells, rec.status, strconv.Itoa(rec.cluster))
		case solved:
			cells = append(cells, rec.status, "")
		}
		if labelled {
			cells = append(cells, r.Scene.LabelOf(rec.id))
		}
		if pins {
			cells = append(cells, strconv.FormatBool(r.pinned(rec)))
		}
		if edits {
			cells = append(cells, r.edit(rec.id))
		}
		if r.Baseline != nil {
			cells = append(cells, strconv.FormatBool(rec.id == r.Scene.Baseline))
		}
		if r.Also != nil {
			cells = append(cells, strconv.FormatBool(rec.inPlay))
		}
		if _, err := out.Write(appendRow(out.AvailableBuffer(), cells)); err != nil {
			return err
		}
	}
	return out.Flush()
}

// CurveCSV returns the optimal radius for k = 1, 2, …, but for a k that is less than the
// number of pins, which has none.
func CurveCSV(radii []float64) []byte {
	text := []byte("k,radius\n")
	for i, radius := range radii {
		if finite(radius) {
			text = appendRow(text, []string{strconv.Itoa(i + 1), words.Exact(radius)})
		}
	}
	return text
}

// cells returns a record's original cells. The plotted two hold the numbers that
// were used, and other numbers get a decimal point, so that one convention holds.
func (r Report) cells(rec record) []string {
	t, s := r.Scene.Table, r.Scene.Selection
	if t == nil {
		return []string{words.Exact(rec.value.X), words.Exact(rec.value.Y)}
	}
	cells := make([]string, len(t.Columns))
	if rec.id < t.Len() {
		cells = t.Row(rec.id)
	}
	if last := len(t.Columns) - 1; len(cells) > last+1 { // keep a misshapen row's surplus
		cells = append(cells[:last], strings.Join(cells[last:], " "))
	}
	decimal := cmp.Or(s.Decimal, t.Decimal)
	for i, column := range t.Columns {
		x := rec.value.X
		switch {
		case i == s.X:
		case i == s.Y:
			x = rec.value.Y
		case column.Kind != table.Number || !strings.ContainsAny(cells[i], ".,"):
			continue
		default:
			v := table.Parse(cells[i])
			x = v.Under(decimal)
			if v.Unit != "" || decimal == "" && v.Shows() == "" || !t.Grammar.Parse(cells[i]).IsNumber() {
				continue
			}
		}
		written, err := strconv.ParseFloat(cells[i], 64)
		switch {
		case !finite(x):
		case column.UnitsApart() && (i == s.X || i == s.Y):
			// The row's own unit must still fit its cell, or be overruled.
			if r.Scene.Edited(rec.id) {
				cells[i] = words.Exact(x) + " " + column.Unit
			}
		case err != nil || written != x:
			cells[i] = words.Exact(x)
		}
	}
	return cells
}

func appendRow(text []byte, cells []string) []byte {
	for i, cell := range cells {
		if isFormula(cell) {
			cells[i] = "'" + cell
		}
	}
	return table.AppendRow(text, cells)
}

// isFormula reports whether a spreadsheet might evaluate the cell. A signed
// number is not at risk, with or without a percent or currency sign.
func isFormula(cell string) bool {
	if cell == "" || !strings.ContainsRune("=+-@＝＋－＠", []rune(cell[:min(len(cell), 4)])[0]) {
		return false
	}
	v := table.Parse(cell)
	return !v.IsNumber() || strings.Trim(v.Unit, "%$€£¥") != ""
}
