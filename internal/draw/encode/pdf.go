package encode

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"time"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"

	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A pdf is a surface that builds a document of one page, measured in millimetres.
type pdf struct {
	doc    *fpdf.Fpdf
	images int
}

func pdfFile(d *paper.Drawing) ([]byte, error) {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: fpdf.SizeType{Wd: d.Size.W, Ht: d.Size.H}})
	// The same figure gives the same bytes, so that a rebuilt paper shows no change.
	doc.SetCatalogSort(true)
	doc.SetCreationDate(time.Unix(0, 0).UTC())
	doc.SetModificationDate(time.Unix(0, 0).UTC())
	doc.SetCreator("Paretoscope", false)
	doc.SetTitle(basicPlane(d.Title), true)
	doc.SetSubject(basicPlane(d.Caption), true)
	doc.AddUTF8FontFromBytes("LiberationSans", "", slices.Clone(liberationsansregular.TTF)) // fpdf writes to it while it cuts a subset
	doc.SetFont("LiberationSans", "", 8)
	doc.SetLineCapStyle("round")
	doc.SetLineJoinStyle("round")
	doc.AddPage()
	d.Replay(&pdf{doc: doc}, d.Size.W/d.W)
	var file bytes.Buffer
	err := doc.Output(&file)
	return file.Bytes(), err
}

// basicPlane replaces the characters past U+FFFF, which fpdf cannot encode.
func basicPlane(text string) string {
	return strings.Map(func(r rune) rune {
		if r > 0xffff {
			return '\ufffd'
		}
		return r
	}, text)
}

// Path fills and strokes in two passes, since fpdf has one opacity for both.
func (p *pdf) Path(path surface.Path, s surface.Style) {
	if s.Fill != 0 {
		p.doc.SetAlpha(opacity(s.Fill), "Normal")
		p.doc.SetFillColor(channels(s.Fill))
		trace(path, p.doc, p.ellipse, p.dot)
		p.doc.DrawPath("f")
	}
	if s.Stroke != 0 {
		p.doc.SetAlpha(opacity(s.Stroke), "Normal")
		p.doc.SetDrawColor(channels(s.Stroke))
		p.doc.SetLineWidth(s.Width)
		p.doc.SetDashPattern(dashes(s), 0)
		trace(path, p.doc, p.ellipse, p.dot)
		p.doc.DrawPath("S")
	}
}

func (p *pdf) ellipse(x, y, rx, ry float64) {
	const kappa = 0.5522847498 // where a cubic curve has its control points to follow a quarter of the unit circle
	for range 2 {
		p.doc.CurveBezierCubicTo(x+rx, y+kappa*ry, x+kappa*rx, y+ry, x, y+ry)
		p.doc.CurveBezierCubicTo(x-kappa*rx, y+ry, x-rx, y+kappa*ry, x-rx, y)
		rx, ry = -rx, -ry
	}
}

// dot is a line just long enough to outlast fpdf's rounding: some viewers drop one of no length.
func (p *pdf) dot(x, y float64) {
	p.doc.MoveTo(x, y)
	p.doc.LineTo(x+0.01, y)
}

func (p *pdf) Text(at surface.Pixel, text string, f surface.Font) {
	text, start := typeset(text, f)
	p.doc.SetAlpha(opacity(f.Color), "Normal")
	p.doc.SetFillColor(channels(f.Color))
	p.doc.SetTextColor(channels(f.Color))
	p.doc.SetFontUnitSize(f.Size)
	if f.Upward {
		p.doc.TransformBegin()
		defer p.doc.TransformEnd()
		p.doc.TransformRotate(90, at.X, at.Y)
	}
	p.doc.Text(at.X+start.X, at.Y+start.Y, text)
}

func (p *pdf) Image(r surface.Rect, b *surface.Bitmap) {
	p.images++
	name, options := strconv.Itoa(p.images), fpdf.ImageOptions{ImageType: "png"}
	p.doc.RegisterImageOptionsReader(name, options, bytes.NewReader(encodeBitmap(b)))
	p.doc.SetAlpha(1, "Normal")
	p.doc.ImageOptions(name, r.X, r.Y, r.W, r.H, false, options, 0, "")
}

func (p *pdf) Clip(r surface.Rect) {
	p.doc.ClipRect(r.X, r.Y, r.W, r.H, false)
}

func (p *pdf) Unclip() { p.doc.ClipEnd() }
