package reader

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// A layout says where a delimited file's data starts and what it is called.
type layout struct {
	names    []string // nil without a header
	width    int
	start    int  // of the data, in the text
	labelled bool // the first column is text
	ragged   bool // rows lack their last cells by design
	notes    []string
}

// findLayout tells titles, header and data apart. header is "yes", "no" or "".
func findLayout(f fit, header string) (layout, error) {
	rows := slices.DeleteFunc(slices.Clone(f.rows), func(r row) bool { return r.comment })
	if len(rows) == 0 {
		return layout{}, nil
	}
	if f.good == 0 {
		f.width = len(rows[len(rows)-1].cells)
	}
	numeric := numericColumns(rows, f.width)
	l := layout{width: f.width, labelled: !numeric[0]}

	// Whatever is not data stands above the first row that plainly is.
	data := slices.IndexFunc(rows, func(r row) bool { return r.numbers >= 2 && r.words(numeric) == 0 && len(r.cells) >= f.width })
	if data < 0 {
		data = min(1, len(rows))
	}
	head := bestHeader(rows[:data], numeric)
	if head < 0 && data < len(rows) && (header == "yes" || isNumericHeader(rows[data:])) {
		head = data
	}
	if header == "no" {
		head = -1
	}

	var first int // the first data row
	titled := head > 0
	if head >= 0 {
		first = head + l.name(rows[head:], numeric, data-head)
	} else {
		for first < data && !rows[first].isShortData(f.width) && (len(rows[first].cells) != f.width || rows[first].isTitle(numeric)) {
			first++
		}
		titled = first > 0
		l.allowRagged(rows[first:], f.sep)
		if first < len(rows) && header == "" {
			l.names = commentedNames(f, rows[first].start)
			if l.names == nil && countsFromZero(rows[first].cells) {
				l.notes = append(l.notes, "The first row, 0 and 1, was read as data. If those are column names, set the header option to yes.")
			}
		}
	}
	if titled {
		title := table.Shorten(strings.Join(rows[0].filled(), " "), 40)
		l.notes = append(l.notes, fmt.Sprintf("The text above the table, from %q on, was passed over.", title))
	}
	l.start = rows[len(rows)-1].end
	if first < len(rows) {
		l.start = rows[first].start
	}
	return l, l.align(rows[first:], f.sep)
}

// name takes the names from the header, rows[0], and returns how many rows it
// has with its further levels or its units. rows[data] is plainly data.
func (l *layout) name(rows []row, numeric []bool, data int) int {
	l.names = slices.Clone(rows[0].cells)
	if n := levels(rows, numeric); n > 0 {
		for _, r := range rows[1 : n+1] {
			l.names = extendNames(l.names, r.cells)
		}
		l.notes = append(l.notes, fmt.Sprintf("The header has %d rows. The second reads %s.", n+1, table.Quoted(rows[1].filled())))
		return n + 1
	}
	if data > 1 && isUnitsRow(rows[1], numeric) {
		l.notes = append(l.notes, fmt.Sprintf("The row under the header, %s, was read as units.", table.Quoted(rows[1].cells)))
		return 2
	}
	return 1
}

// isShortData reports whether a row with fewer cells than the table is data, not
// a title: its cells after any label are numbers, two at least. "100 3" above three
// columns is the table's size.
func (r row) isShortData(width int) bool {
	cells := trimEmpty(r.cells)
	if len(r.cells) >= width || r.numbers < 2 || newRow(cells[1:]).numbers < len(cells)-1 {
		return false
	}
	_, err := strconv.Atoi(cells[0])
	return len(cells) > 2 || err != nil || cells[1] != strconv.Itoa(width)
}

// allowRagged widens a table of bare numbers that starts with short rows, as an
// archive does that gives only the objectives of its first points. With commas,
// a long row is more likely to have a stray one.
func (l *layout) allowRagged(data []row, sep table.Separator) {
	widest := l.width
	for _, r := range data {
		if sep != table.Comma && r.numbers == len(trimEmpty(r.cells)) && r.numbers > l.width+1 {
			widest = max(widest, len(r.cells))
		}
	}
	if len(data) > 0 && data[0].isShortData(widest) {
		l.width, l.ragged = widest, true
		l.notes = append(l.notes, "The first rows have fewer cells than later ones, and were taken to lack the last columns.")
	}
}

func boolInt(b bool) int {
	if b {
		return 1
	}
	return 0
}

// align decides the table's width, and the names of a header that is too short.
func (l *layout) align(data []row, sep table.Separator) error {
	used := 0 // the width without trailing separators
	for _, r := range data {
		if len(r.cells) == l.width {
			used = max(used, len(trimEmpty(r.cells)))
		}
	}
	full := len(l.names)
	l.names = trimEmpty(l.names)
	switch {
	case l.names == nil || full >= used:
	case full == used-1 && hasRowNames(data):
		l.names = append([]string{""}, l.names...) // R and pandas write no name above the row names
	case sep.Loose():
		l.notes = append(l.notes, fmt.Sprintf("The line %s does not name each of the %d columns, so it was read as a title.", table.Quoted(l.names), used))
		l.names = nil
	default:
		return fmt.Errorf("the header has %d cells but the rows have %d; if numbers or names contain the separator (%s), put them in quotes", full, used, sep)
	}
	if sep.Loose() && len(l.names) > used && used > 0 {
		l.notes = append(l.notes, fmt.Sprintf("The line %s has more words than there are columns, so it was read as a title.", table.Quoted(l.names)))
		l.names = nil
	}
	l.width = max(used, len(l.names))
	return nil
}

func trimEmpty(cells []string) []string {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

// hasRowNames reports whether the first cells could be R's or pandas's row
// names: all different, and either words or rising from 0 or 1.
func hasRowNames(data []row) bool {
	seen := map[string]bool{}
	for i, r := range data {
		if name := r.cells[0]; seen[name] || table.Parse(name).IsNumber() && name != strconv.Itoa(i) && name != strconv.Itoa(i+1) {
			return false
		}
		seen[r.cells[0]] = true
	}
	return true
}

// numericColumns marks the columns that hold numbers in most rows that have any.
func numericColumns(rows []row, width int) []bool {
	balance := make([]int, width)
	for _, r := range rows {
		if r.numbers == 0 || len(r.cells) != width {
			continue
		}
		for i, cell := range r.cells {
			v := table.Rich.Parse(cell)
			balance[i] += boolInt(v.IsNumber()) - boolInt(v.IsText())
		}
	}
	numeric := make([]bool, width)
	for i, b := range balance {
		numeric[i] = b > 0
	}
	return numeric
}

// words counts the row's cells that are text in a numeric column.
func (r row) words(numeric []bool) int {
	n := 0
	for i, cell := range r.cells[:min(len(r.cells), len(numeric))] {
		n += boolInt(numeric[i] && table.Rich.Parse(cell).IsText())
	}
	return n
}

func (r row) filled() []string {
	return slices.DeleteFunc(slices.Clone(r.cells), func(cell string) bool { return cell == "" })
}

// isTitle reports whether the row is one text, padded with separators, where a
// number belongs.
func (r row) isTitle(numeric []bool) bool { return len(r.filled()) == 1 && r.words(numeric) == 1 }

// bestHeader returns the row that names the most columns distinctly, or −1. Of
// equals it takes the first, unless a gap sets a later one apart.
func bestHeader(rows []row, numeric []bool) int {
	best, most := -1, 0
	for i, r := range rows {
		distinct := map[string]bool{}
		for _, name := range r.filled() {
			distinct[name] = true
		}
		if len(r.filled()) < 2 || r.words(numeric) <= r.numbers {
			continue // a title, or data with a spoilt cell
		}
		// A title may have more words than the table has columns.
		score := 2 * min(len(distinct), len(numeric))
		if len(r.cells) > len(numeric) {
			score = min(score, 2*len(numeric)-3)
		}
		if score > most || score == most && i > 0 && r.start > rows[i-1].end {
			best, most = i, score
		}
	}
	return best
}

func isUnitsRow(r row, numeric []bool) bool {
	for i, cell := range r.cells {
		bracketed := strings.HasPrefix(cell, "(") || strings.HasPrefix(cell, "[")
		short := i < len(numeric) && numeric[i] && len([]rune(cell)) <= 4 && !table.Parse(cell).Missing
		if cell != "" && cell != "-" && !bracketed && !short {
			return false
		}
	}
	return r.numbers == 0 && r.words(numeric) > 0
}

// isNumericHeader recognises the column names of a data frame that was given
// none, 0 1 2 …, successive years beside a label, and names such as 10:00 or
// "2020 (est.)" over plain numbers.
func isNumericHeader(rows []row) bool {
	cells := trimEmpty(rows[0].cells)
	if len(cells) < 3 || len(rows) < 2 {
		return false
	}
	remarked := func(cell string) bool { return table.Parse(cell).IsText() && strings.ContainsAny(cell, "(:") }
	if !slices.ContainsFunc(cells[1:], func(cell string) bool { return !remarked(cell) }) && !slices.ContainsFunc(rows[1].cells, remarked) {
		return true
	}
	if cells[0] == "" && countsFromZero(cells[1:]) {
		return true
	}
	if countsFromZero(cells) {
		return strings.Contains(strings.Join(rows[1].cells, ""), ".")
	}
	year := func(r row, i int) int {
		if y, err := strconv.Atoi(r.cells[min(i, len(r.cells)-1)]); err == nil && y >= 1900 && y <= 2100 {
			return y
		}
		return 0
	}
	for i := 1; i < len(cells); i++ {
		if year(rows[0], i) <= year(rows[0], i-1) || year(rows[1], i) != 0 {
			return false
		}
	}
	return !table.Parse(cells[0]).IsNumber()
}

func countsFromZero(cells []string) bool {
	for i, cell := range cells {
		if cell != strconv.Itoa(i) {
			return false
		}
	}
	return true
}
