// Package parts writes a cell of several parts, such as lines and raised, small or
// struck-out text, as plain text in which the digits and signs of two parts never
// join. Every format's reader uses it, and the grammar of numbers reads the result:
//
//	76^2       a raised part follows a caret, and ends at a space
//	76 (0.4)   a small or lowered part after a number stands in brackets
//	118.5\n-   a line feed stands between lines, and between parts that would join
//	~~120~~    struck-out text stays only if nothing replaces it
package parts

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Style is how a part is set.
type Style uint8

// The styles.
const (
	Plain Style = iota
	Raised
	Small // or lowered
	Note  // a footnote's mark, which is never an exponent
	Struck
	Hidden
)

// A Builder gathers one cell's text. The zero value is empty.
type Builder struct {
	current frame
	outer   []frame // the parts around the current one
	tooDeep int     // parts that were opened past maxDepth
}

// A frame is the text of one part. Its white space is collapsed, and pending at its end.
type frame struct {
	style  Style
	text   []byte
	line   int    // where the last line starts in text
	gap    byte   // a space or line feed that is due before further text, or 0
	seam   bool   // further text belongs to another element
	struck string // struck-out text that came first, until something replaces it
}

// maxDepth bounds the nesting of parts, since each level copies the text in it.
const maxDepth = 16

// Write adds text. White space in it, line feeds too, counts as one space.
func (b *Builder) Write(text string) {
	f := &b.current
	for _, r := range text {
		if unicode.IsSpace(r) {
			f.space()
			continue
		}
		if f.seam && f.wouldJoin(r) {
			f.gap = '\n'
		}
		if r == '(' || r == '[' || r == '±' {
			f.keepStruck() // a remark on it is no replacement
		}
		f.put(r)
	}
}

// Break ends a line.
func (b *Builder) Break() { b.current.gap = '\n' }

// Seam marks the edge of an element, such as a link or a span. Letters join across
// it, as do a number and its unit, but two runs of digits do not.
func (b *Builder) Seam() { b.current.seam = true }

// Apart is a Seam within words, and a Break after anything else.
func (b *Builder) Apart() {
	b.Seam()
	if !b.current.isWords() {
		b.Break()
	}
}

// Open starts a part, which lasts until the matching Close.
func (b *Builder) Open(s Style) {
	if len(b.outer) == maxDepth {
		b.tooDeep++
		b.Break()
		b.Write("…") // the part's style is lost, so the cell must not pass for a number
		return
	}
	b.outer, b.current = append(b.outer, b.current), frame{style: s}
}

// Close ends the latest open part, if there is one.
func (b *Builder) Close() {
	if b.tooDeep > 0 {
		b.tooDeep--
		b.Break()
		return
	}
	if len(b.outer) == 0 {
		return
	}
	inner, last := b.current, len(b.outer)-1
	inner.keepStruck()
	b.current, b.outer = b.outer[last], b.outer[:last]
	b.Seam()
	switch text := string(inner.text); {
	case text == "" || inner.style == Hidden:
	case inner.style == Struck:
		b.strike(text)
	case inner.style == Raised:
		b.raise(text)
	case inner.style == Note:
		b.raise("[" + strings.Trim(text, "[]^") + "]")
	case inner.style == Small:
		b.shrink(text)
	default:
		b.WriteLines(text)
	}
	b.Seam()
}

// WriteLines adds text whose line feeds are breaks.
func (b *Builder) WriteLines(text string) {
	for line := range strings.Lines(text) {
		b.Write(line)
		if strings.HasSuffix(line, "\n") {
			b.Break()
		}
	}
}

// Text closes all parts, and returns the cell.
func (b *Builder) Text() string {
	for len(b.outer) > 0 {
		b.Close()
	}
	b.current.keepStruck()
	return string(b.current.text)
}

func (b *Builder) strike(text string) {
	if f := &b.current; len(f.text) == 0 && f.struck == "" {
		f.struck = "~~" + strings.Join(strings.Fields(text), " ") + "~~"
	}
}

func (b *Builder) raise(text string) {
	f := &b.current
	f.keepStruck()
	switch {
	case f.atLineStart() && !isFootnoteNumber(text): // READMEs use it for smaller type
		b.WriteLines(text)
		b.Apart()
	case f.isWords():
		b.WriteLines("^" + text)
	default:
		f.put('^')
		for i, word := range strings.Fields(text) {
			if i > 0 && isDigit(rune(word[0])) && isDigit(rune(f.text[len(f.text)-1])) {
				f.put(',')
			}
			f.text = append(f.text, word...)
		}
		f.space()
	}
}

func (b *Builder) shrink(text string) {
	f := &b.current
	f.keepStruck()
	first, _ := utf8.DecodeRuneInString(text)
	switch {
	case f.atLineStart() && isMinus(first) && utf8.RuneCountInString(text) == 1:
		b.Write(text)
		b.Break()
	case f.atLineStart(), f.isWords() && !isDigit(f.last()), !f.isWords() && mayBeUnit(text):
		b.WriteLines(text)
	case f.mayContinue(text, first):
		b.Break()
		b.WriteLines(text)
	case first == '±' && !isDigit(rune(text[len(text)-1])), // with the number's unit
		first == '(' && strings.IndexByte(text, ')') == len(text)-1:
		b.WriteLines(" " + text)
	default:
		b.WriteLines(" (" + text + ")")
	}
}

// mayBeUnit reports whether text is a word, other than a letter that could only be a footnote's.
func mayBeUnit(text string) bool {
	footnote := len(text) == 1 && strings.ContainsAny(text, "abcdef")
	return !footnote && strings.TrimFunc(text, func(r rune) bool { return unicode.IsLetter(r) || r == '/' || r == '%' }) == ""
}

// mayContinue reports whether small text may be the decimals or the exponent of the number before it.
func (f *frame) mayContinue(text string, first rune) bool {
	number := f.text[max(f.line, len(f.text)-32):]
	decimals := (first == '.' || first == ',') && !bytes.ContainsRune(number, first) || f.last() == '.' || f.last() == ','
	exponent := first|0x20 == 'e' || strings.Contains(text, "10^")
	return strings.ContainsFunc(text, isDigit) && (decimals || exponent)
}

func (f *frame) put(r rune) {
	if f.gap != 0 && len(f.text) > 0 {
		f.text = append(f.text, f.gap)
		if f.gap == '\n' {
			f.line = len(f.text)
		}
	}
	f.text = utf8.AppendRune(f.text, r)
	f.gap, f.seam, f.struck = 0, false, ""
}

func (f *frame) space() {
	if f.gap == 0 {
		f.gap = ' '
	}
}

func (f *frame) keepStruck() {
	if f.struck != "" {
		f.text, f.struck = []byte(f.struck), ""
	}
}

func (f *frame) last() rune {
	r, _ := utf8.DecodeLastRune(f.text)
	return r
}

func (f *frame) atLineStart() bool { return len(f.text) == 0 || f.gap == '\n' }

// isWords reports whether the current line starts with a letter.
func (f *frame) isWords() bool {
	r, _ := utf8.DecodeRune(f.text[f.line:])
	return !f.atLineStart() && unicode.IsLetter(r)
}

// wouldJoin reports whether r would become a part of the number, or take the dash, before it.
func (f *frame) wouldJoin(r rune) bool {
	last := f.last()
	return isDigit(last) && (isDigit(r) || isMinus(r) && !f.isWords()) || isMinus(last) && f.gap != 0 && isDigit(r)
}

// isFootnoteNumber reports whether raised text is one or two digits.
func isFootnoteNumber(text string) bool {
	return len(text) <= 2 && strings.TrimFunc(text, isDigit) == ""
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' || r >= '０' && r <= '９' }

func isMinus(r rune) bool { return strings.ContainsRune("-−–—‐‑", r) }
