package plot

import (
	"encoding/base64"
	"fmt"
	"strings"
)

// An SVG is a surface that builds a standalone document. It keeps to SVG 1.1
// attributes, which drawing and typesetting programs all read.
type SVG struct {
	text  []byte
	clips int
	png   func(*Bitmap) []byte
}

// NewSVG starts a document for a screen. png encodes an image, and is needed only for
// a dense cloud: the browser has an encoder, so the download need not carry one.
func NewSVG(w, h float64, title string, png func(*Bitmap) []byte) *SVG {
	return Sheet{W: w, H: h, Width: fmt.Sprint(w), Height: fmt.Sprint(h), Family: Family, Title: title}.SVG(png)
}

// A Sheet describes an SVG document.
type Sheet struct {
	W, H               float64 // in the drawing's units
	Width, Height      string  // as shown or printed, such as 85mm
	Family             string
	Title, Description string
}

// SVG starts the document. png is as for NewSVG.
func (sh Sheet) SVG(png func(*Bitmap) []byte) *SVG {
	s := &SVG{png: png}
	s.printf(`<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="%s" height="%s" viewBox="0 0 %.6g %.6g"`, sh.Width, sh.Height, sh.W, sh.H)
	s.printf(` font-family="%s" stroke-linecap="round" stroke-linejoin="round">`+"\n<title>%s</title>\n", escape(sh.Family), escape(sh.Title))
	if sh.Description != "" {
		s.printf("<desc>%s</desc>\n", escape(sh.Description))
	}
	return s
}

// Bytes ends the document and returns it.
func (s *SVG) Bytes() []byte { return append(s.text, "</svg>\n"...) }

func (s *SVG) printf(format string, args ...any) { s.text = fmt.Appendf(s.text, format, args...) }

func (s *SVG) paint(attribute string, c Color) {
	if c == 0 {
		s.printf(` %s="none"`, attribute)
		return
	}
	s.printf(` %s="%s"`, attribute, c.CSS()[:7])
	if c&0xff != 0xff {
		s.printf(` %s-opacity="%.2f"`, attribute, float64(c&0xff)/255)
	}
}

// Path implements Surface.
func (s *SVG) Path(data string, style Style) {
	s.printf(`<path d="%s"`, data)
	s.paint("fill", style.Fill)
	if style.Stroke != 0 {
		s.paint("stroke", style.Stroke)
		s.printf(` stroke-width="%.2f"`, style.Width)
		if style.Dash > 0 {
			s.printf(` stroke-dasharray="%.2f"`, style.Dash)
		}
	}
	s.printf("/>\n")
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
	s.printf(`<image x="%.2f" y="%.2f" width="%.2f" height="%.2f" preserveAspectRatio="none" xlink:href="data:image/png;base64,%s"/>`+"\n",
		r.X, r.Y, r.W, r.H, base64.StdEncoding.EncodeToString(s.png(b)))
}

// Clip implements Surface.
func (s *SVG) Clip(r Rect) {
	s.clips++
	s.printf(`<clipPath id="clip%d"><rect x="%.2f" y="%.2f" width="%.2f" height="%.2f"/></clipPath>`+"\n"+`<g clip-path="url(#clip%[1]d)">`+"\n", s.clips, r.X, r.Y, r.W, r.H)
}

// Unclip implements Surface.
func (s *SVG) Unclip() { s.printf("</g>\n") }

// escape also replaces the characters that XML cannot hold at all.
func escape(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case strings.ContainsRune(`<>&"`, r):
			fmt.Fprintf(&b, "&#%d;", r)
		case r < ' ' || r == 0xfffe || r == 0xffff:
			b.WriteByte(' ')
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}
