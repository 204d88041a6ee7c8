package surface

import (
	"cmp"
	"fmt"
	"html"
	"strings"
)

// An SVG is a surface that writes SVG elements. It keeps to SVG 1.1 attributes, which drawing
// and typesetting programs all read. The zero value is ready for a drawing without images.
type SVG struct {
	// Inline says that the elements go into an HTML page, where they may define no id. As the
	// page's patcher requires, each has a closing tag and text is escaped as gomponents does it.
	Inline bool
	// Variables names the CSS variables that stand for opaque colours.
	Variables map[Color]string
	// Address returns where an image is found.
	Address func(*Bitmap) string

	text  []byte
	clips int
}

// Elements returns what has been drawn, to be put inside an svg element.
func (s *SVG) Elements() string {
	return `<g stroke-linecap="round" stroke-linejoin="round">` + "\n" + string(s.text) + "</g>\n"
}

// A Sheet describes an SVG file.
type Sheet struct {
	W, H               float64 // in the drawing's units
	Width, Height      string  // as printed, such as 85mm; by default W and H in pixels
	Family             string  // by default the screen's
	Title, Description string
}

// File returns what has been drawn as a standalone file.
func (s *SVG) File(sh Sheet) []byte {
	file := fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%s" height="%s" viewBox="0 0 %.6g %.6g"`,
		cmp.Or(sh.Width, fmt.Sprint(sh.W)), cmp.Or(sh.Height, fmt.Sprint(sh.H)), sh.W, sh.H)
	file = fmt.Appendf(file, " font-family=\"%s\">\n<title>%s</title>\n", escape(cmp.Or(sh.Family, Family)), escape(sh.Title))
	if sh.Description != "" {
		file = fmt.Appendf(file, "<desc>%s</desc>\n", escape(sh.Description))
	}
	return append(file, s.Elements()+"</svg>\n"...)
}

func (s *SVG) printf(format string, args ...any) { s.text = fmt.Appendf(s.text, format, args...) }

func (s *SVG) paint(attribute string, c Color) {
	if c == 0 {
		s.printf(` %s="none"`, attribute)
		return
	}
	if name, ok := s.Variables[c.Fade(1)]; ok {
		s.printf(` %s="var(--%s)"`, attribute, name)
	} else {
		s.printf(` %s="%s"`, attribute, c.CSS()[:7])
	}
	if c&0xff != 0xff {
		s.printf(` %s-opacity="%.2f"`, attribute, float64(c&0xff)/255)
	}
}

// Path implements Surface.
func (s *SVG) Path(p Path, style Style) {
	s.printf(`<path d="%s"`, p.AppendData(nil))
	s.paint("fill", style.Fill)
	if style.Stroke != 0 {
		s.paint("stroke", style.Stroke)
		s.printf(` stroke-width="%.2f"`, style.Width)
		if style.Dash > 0 {
			s.printf(` stroke-dasharray="%.2f"`, style.Dash)
		}
	}
	s.printf("></path>\n")
}

// Text implements Surface.
func (s *SVG) Text(at Pixel, text string, f Font) {
	for _, halo := range [...]bool{true, false} {
		if halo && f.Halo == 0 {
			continue
		}
		s.printf(`<text x="%.2f" y="%.2f" font-size="%.2f" text-anchor="%s"`, at.X, at.Y+Baseline*f.Size, f.Size, [...]string{"start", "middle", "end"}[f.Anchor])
		if f.Bold {
			s.printf(` font-weight="600"`)
		}
		if f.Upward {
			s.printf(` transform="rotate(-90 %.2f %.2f)"`, at.X, at.Y)
		}
		if halo {
			s.paint("stroke", f.Halo)
			s.printf(` fill="none" stroke-width="%.2f" aria-hidden="true"`, HaloWidth*f.Size)
		} else {
			s.paint("fill", f.Color)
		}
		s.printf(">%s</text>\n", escape(text))
	}
}

// Image implements Surface.
func (s *SVG) Image(r Rect, b *Bitmap) {
	s.printf(`<image x="%.2f" y="%.2f" width="%.2f" height="%.2f" preserveAspectRatio="none" xlink:href="%s"></image>`+"\n",
		r.X, r.Y, r.W, r.H, s.Address(b))
}

// Clip implements Surface.
func (s *SVG) Clip(r Rect) {
	if s.Inline {
		s.printf(`<svg x="%.2f" y="%.2f" width="%.2f" height="%.2f" viewBox="%.2[1]f %.2f %.2f %.2f">`+"\n", r.X, r.Y, r.W, r.H)
		return
	}
	s.clips++
	s.printf(`<clipPath id="clip%d"><rect x="%.2f" y="%.2f" width="%.2f" height="%.2f"/></clipPath>`+"\n"+`<g clip-path="url(#clip%[1]d)">`+"\n", s.clips, r.X, r.Y, r.W, r.H)
}

// Unclip implements Surface.
func (s *SVG) Unclip() {
	if s.Inline {
		s.printf("</svg>\n")
	} else {
		s.printf("</g>\n")
	}
}

// escape also replaces the characters that XML cannot hold at all.
func escape(text string) string {
	return html.EscapeString(strings.Map(func(r rune) rune {
		if r < ' ' || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text))
}
