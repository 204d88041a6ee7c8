package reader

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

var errShortArray = errors.New(`the array was shortened with "..." when it was printed, so values are missing; ` +
	"save it with numpy.savetxt or numpy.save, or print array.tolist()")

const saveWhole = "save it as CSV, or print all of it, as pandas does with to_string()"

var (
	ellipses = []string{"...", "..", "…", "⋮", "⋯", "⋱", "·", ":"}
	// What R, Julia, Spark and DuckDB write under a table that they have cut.
	omissions = []string{" more row", " more variable", " rows omitted", " row omitted", " columns omitted", " column omitted", "-- omitted ", "only showing top ", " shown)"}
)

// checkWhole refuses a printed table that lacks rows or columns, as its front would be
// that of the rest, or whose columns go on in a second block, which would pass for rows.
func (f fit) checkWhole(text []byte) error {
	if f.sep == table.Comma || f.sep == table.Semicolon {
		return nil
	}
	data, cut, cutHeader := 0, 0, false
	for i, r := range f.rows {
		cells, dots := r.filled(), 0
		for _, cell := range cells {
			dots += boolInt(slices.Contains(ellipses, cell))
		}
		switch {
		case r.comment:
		case data > 0 && dots == len(cells) && (dots >= 2 || slices.Contains(cells, "⋮")), i > 0 && isDataTableGap(text, f.rows[i-1], r):
			return errors.New("the table was shortened when it was printed, so rows are missing; " + saveWhole)
		case r.numbers >= 2:
			data, cut = data+1, cut+boolInt(dots > 0)
		case data == 0 && f.sep.Loose() && len(cells) > 1 && cells[len(cells)-1] == `\`:
			return errors.New("the table was wrapped into blocks of columns when it was printed; " + saveWhole)
		case data == 0:
			cutHeader = cutHeader || slices.ContainsFunc(cells, func(cell string) bool { return cell != ":" && slices.Contains(ellipses, cell) })
		}
	}
	if cutHeader && data > 0 && cut >= data-1 { // a footer may count as data
		return errors.New("the table was shortened when it was printed, so columns are missing; " + saveWhole)
	}
	return checkFooter(text)
}

// isDataTableGap recognises the "---" that R's data.table puts between rows such as "5:" and "96:".
func isDataTableGap(text []byte, above, r row) bool {
	return strings.HasSuffix(above.cells[0], ":") && strings.HasSuffix(r.cells[0], ":") && string(bytes.TrimSpace(text[above.end:r.start])) == "---" &&
		table.Parse(strings.TrimSuffix(r.cells[0], ":")).IsNumber()
}

func checkFooter(text []byte) error {
	const footer = 600
	lines := strings.Split(string(text[max(0, len(text)-footer):]), "\n")
	for _, line := range slices.Backward(lines) {
		if isNumberRow(line) && !strings.Contains(line, "rows") && !strings.HasPrefix(line, "#") {
			break
		}
		if slices.ContainsFunc(omissions, func(phrase string) bool { return strings.Contains(line, phrase) }) && strings.ContainsAny(line, "0123456789") {
			return fmt.Errorf("the table was shortened when it was printed, as it ends in %q; %s", table.Shorten(strings.Trim(line, "| \r"), 60), saveWhole)
		}
	}
	return nil
}
