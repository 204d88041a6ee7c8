package reader

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// isPrintedMatrix recognises what MATLAB, Octave and their kin print: "name =" at the
// top, a common factor, or blocks of columns.
func isPrintedMatrix(text []byte) bool {
	const mostLines = 100
	above, lines := "", 0
	for raw := range bytes.Lines(text[:min(len(text), terminalHead)]) {
		line := string(bytes.TrimSpace(raw))
		if _, ok := commonFactor(line, above); ok || isColumnsLine(line) || isAssignment(line) && (above == "" || isPrompt(above)) {
			return true
		}
		if line != "" {
			above = line
		}
		lines++
		if lines == mostLines {
			break
		}
	}
	return false
}

func isAssignment(line string) bool {
	name, ok := strings.CutSuffix(line, " =")
	return ok && !strings.ContainsAny(strings.TrimSpace(name), " \t=#%")
}

func isPrompt(line string) bool {
	return strings.HasPrefix(line, ">>") || strings.HasPrefix(line, "-->") || strings.HasPrefix(line, "octave:")
}

// isColumnsLine recognises "Columns 1 through 7", "Columns 8 and 9:" and "Column 10".
func isColumnsLine(line string) bool {
	if !strings.HasPrefix(line, "Column") && !strings.HasPrefix(line, "column") {
		return false
	}
	parts := strings.Fields(strings.TrimSuffix(line, ":"))
	return len(parts) == 2 && len(parts[0]) == len("Column") && isPrintedNumber(parts[1]) ||
		len(parts) == 4 && slices.Contains([]string{"through", "and", "to"}, parts[2]) && isPrintedNumber(parts[1]) && isPrintedNumber(parts[3])
}

var factorSpellings = strings.NewReplacer("10^", "1e", "D", "e", "d", "e", "E", "e", "(", "", ")", "")

// commonFactor reads a line such as "1.0e+03 *". above is the last line that is not blank.
// Among rows, "10 *" is a row with a missing value.
func commonFactor(line, above string) (float64, bool) {
	number, stated := strings.CutPrefix(line, "Common scale factor is")
	if !stated {
		number = strings.TrimRight(line, "*×x ")
		if number == line {
			return 0, false
		}
		_, assigned, ok := strings.Cut(number, "=")
		if ok {
			number, stated = assigned, true
		}
	}
	number = factorSpellings.Replace(strings.TrimSpace(number))
	factor, err := strconv.ParseFloat(number, 64)
	if err != nil || factor <= 0 || math.IsInf(factor, 0) || math.IsNaN(factor) {
		return 0, false
	}
	isPower := math.Abs(math.Remainder(math.Log10(factor), 1)) < 1e-9
	first := above == "" || strings.HasSuffix(above, "=") || isPrompt(above) || isColumnsLine(above)
	return factor, stated || isPower && (first || strings.Contains(number, "e") && !isPrintedRow(strings.Fields(above)))
}

func isPrintedNumber(cell string) bool {
	_, err := strconv.ParseFloat(cell, 64) // which takes NaN and Inf
	return err == nil || cell == "NA"
}

func isPrintedRow(cells []string) bool {
	return len(cells) > 0 && !slices.ContainsFunc(cells, func(cell string) bool { return !isPrintedNumber(cell) })
}

// A matrix collects the rows of printed matrices as plain text.
type matrix struct {
	text    []byte
	rows    [][]byte // of the matrix being read
	next    int      // the row that the next line belongs to, which is an earlier one in a later block of columns
	wrapped bool     // this block of columns is not the first
	factor  float64  // or 0
	notes   []string
}

// readMatrix reads printed matrices, with each factor multiplied in and blocks of columns side by side.
func readMatrix(text []byte, o Options) (*table.Table, error) {
	var m matrix
	above, number := "", 0
	for raw := range bytes.Lines(text) {
		number++
		line := string(bytes.TrimSpace(raw))
		if line == "" {
			continue
		}
		if err := m.add(line, above); err != nil {
			return nil, fmt.Errorf("line %d: %w", number, err)
		}
		above = line
	}
	if err := m.end(); err != nil {
		return nil, err
	}
	t, err := readDelimited(append(m.text, '\n'), o, table.DecimalPoint)
	if err == nil {
		t.Notes = append(m.notes, t.Notes...)
	}
	return t, err
}

func (m *matrix) add(line, above string) error {
	cells := strings.Fields(line)
	factor, isFactor := commonFactor(line, above)
	switch {
	case isFactor:
		if !isColumnsLine(above) {
			if err := m.end(); err != nil {
				return err
			}
		}
		m.factor = factor
		if len(m.notes) == 0 {
			m.notes = append(m.notes, fmt.Sprintf("The numbers under the common factor %q were multiplied by it.", table.Shorten(line, 40)))
		}
	case isColumnsLine(line):
		err := m.checkBlock()
		m.next, m.wrapped = 0, len(m.rows) > 0
		return err
	case isPrintedRow(cells):
		return m.addRow(cells)
	case isAssignment(line), isPrompt(line):
		return m.end()
	case m.factor != 0 && strings.ContainsAny(line, "0123456789") && (len(m.rows) == 0 || strings.ContainsAny(line[:1], "0123456789-+.")):
		return fmt.Errorf("%q stands under a common factor, and is not a row of real numbers; write the matrix as CSV", table.Shorten(line, 40))
	default:
		if len(m.rows) > 0 {
			if err := m.end(); err != nil {
				return err
			}
		}
		m.text = append(append(m.text, line...), '\n')
	}
	return nil
}

func (m *matrix) addRow(cells []string) error {
	if m.next == len(m.rows) {
		if m.wrapped {
			return errBlocks
		}
		m.rows = append(m.rows, nil)
	}
	for _, cell := range cells {
		if x, err := strconv.ParseFloat(cell, 64); err == nil && m.factor != 0 {
			cell = words.Exact(words.Round(x*m.factor, 15)) // without the product's rounding error
		}
		m.rows[m.next] = append(append(m.rows[m.next], "  "...), cell...)
	}
	m.next++
	return nil
}

var errBlocks = errors.New("the matrix's blocks of columns have different numbers of rows; copy all of it, or write it as CSV")

func (m *matrix) checkBlock() error {
	if m.next != len(m.rows) {
		return errBlocks
	}
	return nil
}

// end writes out the matrix being read.
func (m *matrix) end() error {
	err := m.checkBlock()
	for _, row := range m.rows {
		m.text = append(append(m.text, row...), '\n')
	}
	*m = matrix{text: m.text, notes: m.notes}
	return err
}
