package figure

import (
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// Typeface is the font that the layout measures, and that PDF and PNG set.
var Typeface, _ = sfnt.Parse(liberationsansregular.TTF) // it is built in

// unitsPerEm is the typeface's own unit of length.
const unitsPerEm = 2048

// HasGlyph reports whether PDF and PNG can show a character. They set text from left to right only.
func HasGlyph(r rune) bool {
	glyph, _ := Typeface.GlyphIndex(nil, r) // a failure gives 0, as a missing character does
	return glyph != 0 && !unicode.In(r, unicode.Hebrew, unicode.Co)
}

// advances holds the widths found so far, since the search for a layout measures the same texts many times.
var advances sync.Map

// advance returns a character's width. One that the font lacks gets room for the widest
// that a viewer's other fonts are likely to give it.
func advance(r rune) int {
	if width, ok := advances.Load(r); ok {
		return width.(int)
	}
	width := unitsPerEm * 11 / 10
	glyph, _ := Typeface.GlyphIndex(nil, r)
	if exact, err := Typeface.GlyphAdvance(nil, glyph, fixed.I(unitsPerEm), 0); err == nil && HasGlyph(r) {
		width = exact.Round()
	}
	advances.Store(r, width)
	return width
}

// Width returns the width of a text in type of a size.
func Width(text string, size float64) float64 {
	sum := 0
	for _, r := range text {
		sum += advance(r)
	}
	return float64(sum) * size / unitsPerEm
}

// MissingGlyphs returns a warning that names the characters of a drawing that PDF and
// PNG cannot show, or "" if there are none.
func MissingGlyphs(d *paper.Drawing) string {
	const most = 12
	var missing []string
	for _, r := range d.Texts() {
		if HasGlyph(r) || len(missing) > most {
			continue
		}
		if name := fmt.Sprintf("%c (%U)", r, r); !slices.Contains(missing, name) {
			missing = append(missing, name)
		}
	}
	if len(missing) == 0 {
		return ""
	}
	if len(missing) > most {
		missing[most] = "more"
	}
	return "the font has no glyph for " + words.List(missing, len(missing)) + ", so PDF and PNG show a box for each; SVG keeps them"
}

// tidy puts a user's text on one line, without the characters that only steer a display.
func tidy(text string) string {
	visible := strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case unicode.Is(unicode.Cf, r):
			return -1
		}
		return r
	}, text)
	return strings.Join(strings.Fields(visible), " ")
}

// A block is text in lines.
type block struct {
	lines []string
	size  float64
	w, h  float64
}

// leading is the distance between lines, in ems.
const leading = 1.2

// wrap breaks a text into lines no wider than width. It breaks after a space or the
// punctuation that joins an identifier's parts, and elsewhere only if there is none.
func wrap(text string, size, width float64) block {
	b := block{size: size}
	for text != "" {
		n := firstLine(text, size, width)
		line := strings.TrimSpace(text[:n])
		b.lines, text = append(b.lines, line), strings.TrimSpace(text[n:])
		b.w, b.h = max(b.w, Width(line, size)), b.h+leading*size
	}
	return b
}

// firstLine returns how many bytes of a text go on its first line: at least one character's.
func firstLine(text string, size, width float64) int {
	used, lastBreak := 0.0, 0
	for i, r := range text {
		used += Width(string(r), size)
		if used > width && i > 0 && r != ' ' {
			if lastBreak > 0 {
				return lastBreak
			}
			return i
		}
		if strings.ContainsRune(" _-/,;", r) && used > width/3 {
			lastBreak = i + utf8.RuneLen(r)
		}
	}
	return len(text)
}

// draw sets the lines from at.Y down.
func (b block) draw(s surface.Surface, at surface.Pixel, anchor surface.Anchor) {
	for i, line := range b.lines {
		s.Text(at.Add(0, (float64(i)+0.5)*leading*b.size), line, font(b.size, anchor))
	}
}

func font(size float64, anchor surface.Anchor) surface.Font {
	return surface.Font{Size: size, Color: theme.Ink, Anchor: anchor, Print: true}
}
