package reader

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// arrayHead is how much may stand before a printed array, or is searched after it.
const arrayHead = 2048

var errNoArray = errors.New("this is no array of numbers")

// An arrayScanner reads an array of numbers as Python prints it: with or without commas,
// and inside calls such as array(…), tensor(…) or np.float64(…).
type arrayScanner struct {
	scanner
	*Builder
	cells           []string // of the row being read
	width           int
	commas, spacing bool // whether some values were set apart in each way
}

// readArray reads a printed array. It returns neither a table nor an error for other text.
func readArray(text []byte, o Options) (*table.Table, error) {
	start := arrayStart(text)
	if start < 0 || hasNumberRow(text[:bytes.LastIndexByte(text[:start], '\n')+1]) {
		return nil, nil
	}
	a := &arrayScanner{scanner: scanner{text: text, at: start}, Builder: NewBuilder(o)}
	dimensions := a.value()
	for dimensions == 1 && a.peek() != 0 { // rows that were printed one by one
		if a.value() != 1 {
			a.stop(errNoArray)
		}
	}
	_, below, _ := bytes.Cut(text[a.at:], []byte("\n"))
	switch {
	case errors.Is(a.err, errNoArray), a.commas && a.spacing:
		return nil, nil
	case a.err != nil:
		return nil, a.err
	case arrayStart(below) >= 0:
		return nil, errors.New("the text holds several arrays; keep only the one with the points")
	case hasNumberRow(below[:min(len(below), arrayHead)]):
		return nil, nil
	case dimensions > 2 || a.Len() == 1 && dimensions == 1:
		return nil, fmt.Errorf("the array has %s; a table needs 2, with a row for each point", words.Count(dimensions, "dimension"))
	}
	return a.Table(false)
}

// arrayStart returns where an array begins, after any prompt, name or call, or −1.
func arrayStart(text []byte) int {
	at := 0
	for line := range bytes.Lines(text[:min(len(text), arrayHead)]) {
		for i, c := range line {
			if c == '{' || c == '"' || c == '#' || c == '%' {
				break
			}
			if c != '[' {
				continue
			}
			before := bytes.TrimSpace(line[:i])
			inner := scanner{text: text, at: at + i + 1}
			opener := inner.peek()
			nested := opener == '[' || opener == '(' || isWordByte(opener) && len(inner.token()) > 0 && inner.peek() == '('
			if nested && (len(before) == 0 || bytes.ContainsAny(before[len(before)-1:], "(=:>")) {
				return at + i
			}
			if name, isCall := bytes.CutSuffix(before, []byte("(")); at == 0 && (len(before) == 0 || isCall && isWord(name)) {
				return bytes.IndexFunc(line, func(r rune) bool { return r > ' ' })
			}
			if bytes.Count(line[i:], []byte("[")) > bytes.Count(line[i:], []byte("]")) { // it goes on in the next line
				return at + i
			}
		}
		at += len(line)
	}
	return -1
}

func isWord(text []byte) bool {
	return len(text) > 0 && !slices.ContainsFunc(text, func(c byte) bool { return !isWordByte(c) })
}

// hasNumberRow reports whether some line could be a row of a delimited table.
func hasNumberRow(text []byte) bool {
	for line := range bytes.Lines(text) {
		if isNumberRow(string(line)) {
			return true
		}
	}
	return false
}

func isNumberRow(line string) bool {
	cells := strings.FieldsFunc(line, func(r rune) bool { return r <= ' ' || r == ',' || r == ';' || r == '|' })
	return !strings.ContainsAny(line, "[{") && newRow(cells).numbers >= 2
}

// stop is fail without the mention of JSON.
func (a *arrayScanner) stop(err error) {
	if a.err == nil {
		a.err = err
	}
	a.at = len(a.text)
}

// value consumes a number, a list or a call, and returns its dimensions.
func (a *arrayScanner) value() (dimensions int) {
	a.depth++
	defer func() { a.depth-- }()
	switch c := a.peek(); {
	case c == 0:
		a.stop(errors.New("the array is cut short: its brackets do not close"))
	case bytes.HasPrefix(a.text[a.at:], []byte("...")), bytes.HasPrefix(a.text[a.at:], []byte("…")):
		a.stop(errShortArray)
	case a.depth > maxDepth:
		a.stop(errNoArray)
	case c == '[':
		return a.list(']')
	case c == '(':
		return a.list(')')
	case !isWordByte(c):
		a.stop(errNoArray)
	default:
		word := string(a.token())
		switch {
		case a.text[a.at] == '(':
			return a.call()
		case len(a.cells) == table.MaxColumns:
			a.stop(errTooWide)
		case isPrintedNumber(word) || word == "None" || word == "--":
			a.cells = append(a.cells, word)
		default:
			a.stop(errNoArray)
		}
	}
	return 0
}

// call consumes a call's brackets. Only its first argument holds values.
func (a *arrayScanner) call() (dimensions int) {
	a.at++
	dimensions = a.value()
	for open := 1; open > 0 && a.at < len(a.text); a.at++ {
		open += boolInt(a.text[a.at] == '(') - boolInt(a.text[a.at] == ')')
	}
	return dimensions
}

func (a *arrayScanner) list(end byte) (dimensions int) {
	a.at++
	for i := 0; a.err == nil && a.peek() != end; i++ {
		inner := a.value()
		if i > 0 && inner != dimensions {
			a.stop(errNoArray)
		}
		dimensions = inner
		if c := a.peek(); c == ',' {
			a.commas = true
			a.at++
		} else if c != end && c != 0 {
			a.spacing = true
		}
	}
	if a.err != nil {
		return 0
	}
	a.at++
	if dimensions == 0 {
		a.endRow()
	}
	return dimensions + 1
}

func (a *arrayScanner) endRow() {
	if a.Len() > 0 && len(a.cells) != a.width {
		a.stop(fmt.Errorf("row %d of the array has %s, and the first has %d", a.Len()+1, words.Count(len(a.cells), "value"), a.width))
	}
	a.SetRow(a.cells)
	a.width, a.cells = len(a.cells), a.cells[:0]
	if err := a.EndRow(a.at, len(a.text)); err != nil {
		a.stop(err)
	}
}
