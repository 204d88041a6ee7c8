package figure

import (
	"fmt"
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// unitsPerEm is the unit of the widths in glyphs.
const unitsPerEm = 2048

// A run holds the widths of consecutive characters.
type run struct {
	first  rune
	widths []uint16
}

// advance returns a character's width, and whether the font has it. One that it
// lacks gets room for the widest that a viewer's other fonts are likely to give it.
func advance(r rune) (width int, found bool) {
	i := sort.Search(len(glyphs), func(i int) bool { return glyphs[i].first > r }) - 1
	if i < 0 || int(r-glyphs[i].first) >= len(glyphs[i].widths) {
		return unitsPerEm * 11 / 10, false
	}
	return int(glyphs[i].widths[r-glyphs[i].first]), true
}

// HasGlyph reports whether PDF and PNG can show a character.
func HasGlyph(r rune) bool {
	_, found := advance(r)
	return found
}

// Width returns the width of a text in type of a size.
func Width(text string, size float64) float64 {
	sum := 0
	for _, r := range text {
		width, _ := advance(r)
		sum += width
	}
	return float64(sum) * size / unitsPerEm
}

// MissingGlyphs returns a warning that names the characters of the drawing that PDF and
// PNG cannot show, or "" if there are none.
func (d *Drawing) MissingGlyphs() string {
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
