package reader

import (
	"bytes"
	"slices"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// The sample from which a file's layout is guessed.
const (
	sampleRows  = 200
	sampleBytes = 2 * table.MaxLine
)

// A row is one row of the sample.
type row struct {
	start, end int // in the text
	cells      []string
	numbers    int
	comment    bool
}

func newRow(cells []string) row {
	r := row{cells: cells}
	for _, cell := range cells {
		r.numbers += boolInt(table.Rich.Parse(cell).IsNumber())
	}
	return r
}

// sample splits the first rows of text that are not blank. Of a long run of
// comments it keeps only the last, which may hold the column names.
func sample(text []byte, sep table.Separator) []row {
	var rows []row
	for at, used := 0, 0; at < len(text) && len(rows) < sampleRows && used < sampleBytes; {
		n, marked, err := nextRow(text[at:], sep)
		if err != nil {
			break // if this separator is chosen, indexing reports it
		}
		line := text[at : at+n]
		at += n
		if isBlank(line, sep) {
			continue
		}
		r := newRow(sep.Split(line))
		r.start, r.end = at-n, at
		r.comment = marked && !mayBeData(r.cells)
		if r.comment && len(rows) > 0 && rows[len(rows)-1].comment {
			rows = rows[:len(rows)-1]
		} else {
			used += n
		}
		rows = append(rows, r)
	}
	freePercentHeader(rows, sep)
	return rows
}

// isBlank reports whether a row holds only separators and empty cells, or is a
// rule such as |---|---|.
func isBlank(line []byte, sep table.Separator) bool {
	ruled := false
	for _, c := range line {
		switch c {
		case ' ', '\t', '\r', '\n', '"':
		case '-', '=', ':', '+':
			ruled = true
		default:
			if c != byte(sep) || sep.Loose() {
				return false
			}
		}
	}
	return !ruled || bytes.Contains(line, []byte("---")) || bytes.Contains(line, []byte("===")) ||
		sep == table.Pipe && (bytes.Contains(line, []byte(":-")) || bytes.Contains(line, []byte("-:")))
}

// A fit measures how well a separator explains the sample.
type fit struct {
	sep   table.Separator
	rows  []row
	width int     // the commonest among rows with two numbers
	good  int     // how many such rows have it
	even  bool    // whether all do
	share float64 // of their cells that are numbers
}

func measure(text []byte, sep table.Separator) fit {
	f := fit{sep: sep, rows: sample(text, sep)}
	counts, numbers := map[int]int{}, map[int]int{}
	for _, r := range f.rows {
		if w := len(r.cells); !r.comment && r.numbers >= 2 {
			counts[w]++
			numbers[w] += r.numbers
			if counts[w] > f.good {
				f.width, f.good = w, counts[w]
			}
		}
	}
	if f.good > 0 {
		f.even, f.share = len(counts) == 1, float64(numbers[f.width])/float64(f.good*f.width)
	}
	return f
}

// bestFit guesses the separator. A tab, semicolon or pipe is seldom there by
// chance, so one that fits wins. Commas and spaces also occur within numbers and
// labels, so they compete on how many rows they explain, and how well.
func bestFit(text []byte) fit {
	var fits []fit
	most := 0
	for _, sep := range table.Separators {
		f := measure(text, sep)
		fits, most = append(fits, f), max(most, f.good)
	}
	best := fit{}
	for _, f := range fits {
		switch {
		case f.good == 0:
		case f.sep != table.Comma && !f.sep.Loose():
			if f.good == most || f.even && 2*f.good >= most {
				return f
			}
		case f.sep == table.Aligned && f.good == best.good && f.heads() && !best.heads():
			best = f // "run 1  3  4" under "name  x  y"
		case f.good > best.good, f.good == best.good && f.share > best.share && (f.heads() || !best.heads()):
			best = f
		}
	}
	if best.good > 0 {
		return best
	}
	// No row has two numbers. Split as widely as possible, for the message.
	for _, f := range fits {
		if best.rows == nil || len(f.rows) > 0 && len(f.rows[0].cells) > len(best.rows[0].cells) && !f.sep.Loose() {
			best = f
		}
	}
	return best
}

// heads reports whether the sample has a row of words as wide as its data.
func (f fit) heads() bool {
	return slices.ContainsFunc(f.rows, func(r row) bool { return !r.comment && r.numbers == 0 && len(r.cells) == f.width })
}
