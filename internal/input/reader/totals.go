package reader

import (
	"fmt"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

var totalsWords = []string{"total", "totals", "grand total", "sum", "summe", "gesamt", "average", "avg", "avg.", "mean"}

// dropTotals leaves out a last row of sums or means, which would pass for a point.
// The word alone is no proof, since it may be a name: one of the row's numbers
// must also be the sum or the mean of its column.
func dropTotals(t *table.Table) {
	last := t.Len() - 1
	if last < 2 {
		return
	}
	cells := t.Row(last)
	word := slices.IndexFunc(cells, func(cell string) bool {
		return slices.Contains(totalsWords, strings.Trim(strings.ToLower(cell), "*:"))
	})
	if word < 0 {
		return
	}
	sums := make([][2]float64, len(cells))
	for row := range last {
		above := t.Separator.Split(t.Text[t.Starts[row]:t.Starts[row+1]]) // which Row would pad to a header of any width
		for i, cell := range above[:min(len(above), len(cells))] {
			if v := table.Rich.Parse(cell); v.IsNumber() {
				sums[i][0] += v.Under(table.DecimalPoint)
				sums[i][1] += v.Under(table.DecimalComma)
			}
		}
	}
	near := func(a, b float64) bool { return a != 0 && a/b > 0.995 && a/b < 1.005 }
	for i, cell := range cells {
		for j, d := range []table.Decimal{table.DecimalPoint, table.DecimalComma} {
			if v := table.Rich.Parse(cell).Under(d); near(v, sums[i][j]) || near(v, sums[i][j]/float64(last)) {
				t.Notes = append(t.Notes, fmt.Sprintf("The last row, %q, sums up the others and was left out.", cells[word]))
				t.Starts = t.Starts[:last+1]
				t.Text = t.Text[:t.Starts[last]]
				return
			}
		}
	}
}
