package reader

import (
	"bytes"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// terminalHead is how much of a text is searched for what a terminal adds.
const terminalHead = 64 << 10

// fromTerminal removes the colours from a program's output, and redraws a table's
// frame in ASCII, or removes one that has no bars between the columns. It may overwrite text.
func fromTerminal(text []byte) []byte {
	head := text[:min(len(text), terminalHead)]
	coloured := bytes.Contains(head, []byte("\x1b["))
	ruled := slices.ContainsFunc([]string{"───", "━━━", "═══"}, func(rule string) bool { return bytes.Contains(head, []byte(rule)) })
	framed := ruled && bytes.ContainsAny(head, bars)
	if coloured {
		text = dropColours(text)
	}
	if framed {
		dropTypes(text[:min(len(text), terminalHead)])
		text = bytes.Map(plainFrame, text)
	}
	if hasOuterBars(text[:min(len(text), terminalHead)]) {
		for line := range bytes.Lines(text) {
			if cells := bytes.TrimSpace(line); isBetweenBars(cells) {
				cells[0], cells[len(cells)-1] = ' ', ' '
			}
		}
	}
	return text
}

// dropTypes blanks the two lines that Polars prints under the names: dashes, and the columns' types.
func dropTypes(head []byte) {
	dashed := false
	for line := range bytes.Lines(head) {
		isDashes := bytes.Contains(line, []byte("┆ ---")) && len(bytes.Trim(line, "│┆- \r\n")) == 0
		if isDashes || dashed {
			copy(line, bytes.Repeat([]byte(" "), len(bytes.TrimRight(line, "\r\n"))))
		}
		dashed = isDashes
	}
}

// hasOuterBars reports whether several lines have bars, and all of them only at both ends.
func hasOuterBars(head []byte) bool {
	if bytes.IndexByte(head, '|') < 0 {
		return false
	}
	barred := 0
	for line := range bytes.Lines(head) {
		if isBetweenBars(bytes.TrimSpace(line)) {
			barred++
		} else if bytes.IndexByte(line, '|') >= 0 && line[len(line)-1] == '\n' { // the last may be cut
			return false
		}
	}
	return barred >= 2
}

func isBetweenBars(line []byte) bool {
	return len(line) >= 2 && line[0] == '|' && bytes.IndexByte(line[1:], '|') == len(line)-2
}

func dropColours(text []byte) []byte {
	kept := text[:0]
	for {
		before, after, found := bytes.Cut(text, []byte("\x1b["))
		kept = append(kept, before...)
		if !found {
			return kept
		}
		var isColour bool
		text, isColour = bytes.CutPrefix(bytes.TrimLeft(after, "0123456789;"), []byte("m"))
		if !isColour {
			kept, text = append(kept, "\x1b["...), after
		}
	}
}

const bars = "│┃║┆"

func plainFrame(r rune) rune {
	switch {
	case r < '─' || r > '╿':
		return r
	case strings.ContainsRune(bars, r):
		return '|'
	}
	return '-'
}

// isFramed reports whether the rows stand in a frame of pipes and rules, whose
// left side would make an empty first column.
func (f fit) isFramed(text []byte) bool {
	head := text[:min(len(text), terminalHead)]
	ruled := bytes.Contains(head, []byte("--")) || hasMarkdownRule(head)
	return f.sep == table.Pipe && f.good > 0 && ruled &&
		!slices.ContainsFunc(f.rows, func(r row) bool { return len(r.cells) > 1 && (r.cells[0] != "" || r.cells[len(r.cells)-1] != "") })
}

// unframe blanks the pipe at the start of each line, and a rule in the second
// line, which may be too short to be known for one.
func unframe(text []byte) {
	number := 0
	for line := range bytes.Lines(text) {
		number++
		if cells := bytes.TrimLeft(line, " \t"); cells[0] == '|' {
			cells[0] = ' '
		}
		if number == 2 && isMarkdownRule(line) {
			copy(line, bytes.Repeat([]byte(" "), len(line)-1))
		}
	}
}
