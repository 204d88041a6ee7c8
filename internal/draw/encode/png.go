package encode

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"math"
	"slices"

	"git.sr.ht/~sbinet/gg"
	"golang.org/x/image/draw"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A raster is a surface of pixels.
type raster struct {
	ctx *gg.Context
	err error

	picture, unclipped *image.RGBA
	clip               image.Rectangle
}

// resolution returns the dots per inch for a size: what journals ask for line art, or
// half that for what is larger than a page's figure.
func resolution(s paper.Size) float64 {
	if s.W*s.H > 180*150 {
		return 300
	}
	return 600
}

func pngFile(d *paper.Drawing) ([]byte, error) {
	perMM := resolution(d.Size) / 25.4
	picture := image.NewRGBA(image.Rect(0, 0, int(math.Round(d.Size.W*perMM)), int(math.Round(d.Size.H*perMM))))
	r := &raster{ctx: gg.NewContextForRGBA(picture), picture: picture}
	r.ctx.SetRGB(1, 1, 1) // the last pixels reach a little past the drawing
	r.ctx.Clear()
	r.ctx.SetInterpolator(draw.NearestNeighbor) // an image's pixels are bins
	d.Replay(r, perMM*d.Size.W/d.W)
	if r.err != nil {
		return nil, r.err
	}
	var file bytes.Buffer
	if err := r.ctx.EncodePNG(&file); err != nil {
		return nil, err
	}
	return withResolution(file.Bytes(), uint32(math.Round(perMM*1000))), nil
}

// withResolution adds the pHYs chunk, which image/png does not write, and by which
// other programs place the picture at its size on paper.
func withResolution(file []byte, perMetre uint32) []byte {
	const afterHeader, inMetres = 33, 1
	body := binary.BigEndian.AppendUint32([]byte("pHYs"), perMetre)
	body = append(binary.BigEndian.AppendUint32(body, perMetre), inMetres)
	chunk := append(binary.BigEndian.AppendUint32(nil, uint32(len(body)-4)), body...)
	return slices.Insert(file, afterHeader, binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(body))...)
}

func (r *raster) setColor(c surface.Color) {
	red, green, blue := channels(c)
	r.ctx.SetRGBA255(red, green, blue, int(c&0xff))
}

func (r *raster) Path(path surface.Path, s surface.Style) {
	var dots []surface.Pixel
	trace(path, r.ctx, r.ctx.DrawEllipse, func(x, y float64) { dots = append(dots, surface.XY(x, y)) })
	if s.Fill != 0 {
		r.setColor(s.Fill)
		r.ctx.FillPreserve()
	}
	if s.Stroke != 0 {
		r.setColor(s.Stroke)
		r.ctx.SetLineWidth(s.Width)
		r.ctx.SetDash(dashes(s)...)
		r.ctx.Stroke()
		for _, at := range dots { // gg strokes no line as short as a dot
			r.ctx.DrawCircle(at.X, at.Y, s.Width/2)
		}
		r.ctx.Fill()
	}
	r.ctx.ClearPath()
}

// Text fills the glyphs' outlines, which stay sharp when turned, at the widths that the layout used.
func (r *raster) Text(at surface.Pixel, text string, f surface.Font) {
	text, start := typeset(text, f)
	r.ctx.Push()
	defer r.ctx.Pop()
	r.ctx.Translate(at.X, at.Y)
	if f.Upward {
		r.ctx.Rotate(-math.Pi / 2)
	}
	r.ctx.Translate(start.X, start.Y)
	for _, c := range text {
		if err := r.glyph(c, f.Size); err != nil {
			r.err = err
		}
		r.ctx.Translate(figure.Width(string(c), f.Size), 0)
	}
	r.setColor(f.Color)
	r.ctx.Fill()
}

func (r *raster) glyph(c rune, size float64) error {
	const em = 1024
	index, err := figure.Typeface.GlyphIndex(nil, c)
	if err != nil {
		return err
	}
	segments, err := figure.Typeface.LoadGlyph(nil, index, fixed.I(em), nil)
	for _, s := range segments {
		var p [3]surface.Pixel
		for i, arg := range s.Args {
			p[i] = surface.Pixel{X: float64(arg.X) / 64 / em * size, Y: float64(arg.Y) / 64 / em * size}
		}
		switch s.Op {
		case sfnt.SegmentOpMoveTo:
			r.ctx.MoveTo(p[0].X, p[0].Y)
		case sfnt.SegmentOpLineTo:
			r.ctx.LineTo(p[0].X, p[0].Y)
		case sfnt.SegmentOpQuadTo:
			r.ctx.QuadraticTo(p[0].X, p[0].Y, p[1].X, p[1].Y)
		case sfnt.SegmentOpCubeTo:
			r.ctx.CubicTo(p[0].X, p[0].Y, p[1].X, p[1].Y, p[2].X, p[2].Y)
		}
	}
	return err
}

func (r *raster) Image(box surface.Rect, b *surface.Bitmap) {
	r.ctx.Push()
	defer r.ctx.Pop()
	r.ctx.Translate(box.X, box.Y)
	r.ctx.Scale(box.W/float64(b.W), box.H/float64(b.H))
	r.ctx.DrawImage(imageOf(b), 0, 0)
}

// Clip keeps a copy from which Unclip restores what lies outside: gg's own clip makes all
// painting many times slower.
func (r *raster) Clip(box surface.Rect) {
	pixel := func(x float64) int { return int(math.Round(x)) }
	r.clip = image.Rect(pixel(box.X), pixel(box.Y), pixel(box.Right()), pixel(box.Bottom()))
	r.unclipped = &image.RGBA{Pix: slices.Clone(r.picture.Pix), Stride: r.picture.Stride, Rect: r.picture.Rect}
}

func (r *raster) Unclip() {
	draw.Draw(r.unclipped, r.clip, r.picture, r.clip.Min, draw.Src)
	copy(r.picture.Pix, r.unclipped.Pix)
}
