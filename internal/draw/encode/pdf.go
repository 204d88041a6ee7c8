package encode

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
)

// A pdf is a surface that builds a document of one page, measured in millimetres.
type pdf struct {
	doc    *fpdf.Fpdf
	scale  float64 // millimetres in a unit of the drawing
	images int
}

func pdfFile(d *figure.Drawing) ([]byte, error) {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "mm", Size: fpdf.SizeType{Wd: d.Size.W, Ht: d.Size.H}})
	// The same figure gives the same bytes, so that a rebuilt paper shows no change.
	doc.SetCatalogSort(true)
	doc.SetCreationDate(time.Unix(0, 0).UTC())
	doc.SetModificationDate(time.Unix(0, 0).UTC())
	doc.SetCreator("Paretoscope", false)
	doc.SetTitle(basicPlane(d.Title), true)
	doc.SetSubject(basicPlane(d.Caption), true)
	doc.AddUTF8FontFromBytes("LiberationSans", "", slices.Clone(typeface)) // fpdf writes to it while it cuts a subset
	doc.SetFont("LiberationSans", "", 8)
	doc.SetLineCapStyle("round")
	doc.SetLineJoinStyle("round")
	doc.AddPage()
	d.Replay(&pdf{doc: doc, scale: d.Size.W / d.W})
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
func (p *pdf) Path(data string, s plot.Style) {
	if s.Fill != 0 {
		p.doc.SetAlpha(opacity(s.Fill), "Normal")
		p.doc.SetFillColor(channels(s.Fill))
		trace(data, p)
		p.doc.DrawPath("f")
	}
	if s.Stroke != 0 {
		p.doc.SetAlpha(opacity(s.Stroke), "Normal")
		p.doc.SetDrawColor(channels(s.Stroke))
		p.doc.SetLineWidth(s.Width * p.scale)
		trace(data, p)
		p.doc.DrawPath("S")
	}
}

func (p *pdf) move(to plot.Pixel) { p.doc.MoveTo(to.X*p.scale, to.Y*p.scale) }
func (p *pdf) line(to plot.Pixel) { p.doc.LineTo(to.X*p.scale, to.Y*p.scale) }
func (p *pdf) close()             { p.doc.ClosePath() }

func (p *pdf) curve(a, b, to plot.Pixel) {
	p.doc.CurveBezierCubicTo(a.X*p.scale, a.Y*p.scale, b.X*p.scale, b.Y*p.scale, to.X*p.scale, to.Y*p.scale)
}

// dot is a line just long enough to outlast fpdf's rounding: some viewers drop one of no length.
func (p *pdf) dot(at plot.Pixel) {
	p.move(at)
	p.line(at.Add(0.1, 0))
}

func (p *pdf) Text(at plot.Pixel, text string, f plot.Font) {
	text, start := typeset(text, f)
	p.doc.SetAlpha(opacity(f.Color), "Normal")
	p.doc.SetFillColor(channels(f.Color))
	p.doc.SetTextColor(channels(f.Color))
	p.doc.SetFontUnitSize(f.Size * p.scale)
	if f.Upward {
		p.doc.TransformBegin()
		defer p.doc.TransformEnd()
		p.doc.TransformRotate(90, at.X*p.scale, at.Y*p.scale)
	}
	p.doc.Text((at.X+start.X)*p.scale, (at.Y+start.Y)*p.scale, text)
}

func (p *pdf) Image(r plot.Rect, b *plot.Bitmap) {
	p.images++
	name, options := strconv.Itoa(p.images), fpdf.ImageOptions{ImageType: "png"}
	p.doc.RegisterImageOptionsReader(name, options, bytes.NewReader(encodeBitmap(b)))
	p.doc.SetAlpha(1, "Normal")
	p.doc.ImageOptions(name, r.X*p.scale, r.Y*p.scale, r.W*p.scale, r.H*p.scale, false, options, 0, "")
}

func (p *pdf) Clip(r plot.Rect) {
	p.doc.ClipRect(r.X*p.scale, r.Y*p.scale, r.W*p.scale, r.H*p.scale, false)
}

func (p *pdf) Unclip() { p.doc.ClipEnd() }
