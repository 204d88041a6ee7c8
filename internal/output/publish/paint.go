package publish

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A fit is a size in which a canvas is drawn. A plot's ticks and labels depend on its
// size, so it is drawn in several, and the browser stretches the nearest a little.
type fit struct {
	w, h  float64
	where string // the container query that picks it, unless a later fit's holds too
}

// The plot's size in the windows that are most used.
var (
	laptop = fit{871, 667, ""}
	phone  = fit{374, 406, "(width < 480px)"}
	square = fit{615, 635, "(aspect-ratio < 1.1)"}
	wide   = fit{1080, 575, "(aspect-ratio > 1.72)"}
	fits   = []fit{
		laptop, {700, 590, "(aspect-ratio < 1.26)"}, square,
		{871, 587, "(aspect-ratio > 1.42)"}, {1031, 647, "(aspect-ratio > 1.54)"}, wide,
		{1511, 947, "(aspect-ratio > 1.47) and (height > 760px)"}, {1511, 817, "(aspect-ratio > 1.72) and (height > 690px)"},
		phone, {359, 338, "(width < 480px) and (aspect-ratio > 1)"},
	}
	curveFit = fit{w: 323, h: 133}
)

// A detail says how finely a first screen is drawn.
type detail struct {
	plots   []fit
	density float64 // of a dense cloud's image
}

// details is in falling order of weight.
var details = []detail{
	{fits, 1}, {[]fit{laptop, square, wide, phone}, 1}, {[]fit{laptop, wide, phone}, 1},
	{[]fit{laptop, phone}, 1}, {[]fit{laptop, phone}, 0.5}, {[]fit{laptop, phone}, 0.25},
}

// A painter draws canvases as SVG.
type painter struct {
	drawings canvases
	density  float64
	images   Files
}

// paint lays pictures over the canvases that an element stacks, one for each size.
func (p *painter) paint(stack *html.Node, sizes []fit) {
	pictures := element(atom.Div)
	setAttr(pictures, "class", "still")
	setAttr(pictures, "aria-hidden", "true")
	for i, size := range sizes {
		picture := p.picture(stack, size)
		setAttr(picture, "class", "fit"+strconv.Itoa(i))
		if hasClass(stack, "plot") {
			picture.AppendChild(tapArea(size))
		}
		pictures.AppendChild(picture)
	}
	stack.InsertBefore(pictures, stack.FirstChild)
}

// tapArea returns the unseen part of a plot's picture in which the loader takes taps.
func tapArea(size fit) *html.Node {
	r := screen.Area(size.w, size.h, plot.Light)
	return &html.Node{Type: html.RawNode, Data: fmt.Sprintf(`<rect class="tap-area" x="%g" y="%g" width="%g" height="%g"/>`, r.X, r.Y, r.W, r.H)}
}

// picture returns an svg element with all of a stack's canvases, in one size.
func (p *painter) picture(stack *html.Node, size fit) *html.Node {
	// The security policy allows no data: address, so each image is a file.
	svg := &surface.SVG{Inline: true, Address: func(b *surface.Bitmap) string { return add(p.images, "still.png", encode(b)) }}
	for n := range stack.ChildNodes() {
		if draw := p.drawings[attr(n, "id")]; draw != nil {
			draw(coarse{svg}, size.w, size.h, p.density)
		}
	}
	picture := element(atom.Svg)
	setAttr(picture, "viewBox", fmt.Sprintf("0 0 %g %g", size.w, size.h))
	setAttr(picture, "preserveAspectRatio", "none")
	setAttr(picture, "font-family", surface.Family)
	picture.AppendChild(&html.Node{Type: html.RawNode, Data: svg.Elements()})
	return picture
}

func encode(b *surface.Bitmap) []byte {
	var file bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestCompression}
	// Only an empty image fails, and no plot is empty.
	_ = encoder.Encode(&file, &image.NRGBA{Pix: b.Pix, Stride: 4 * b.W, Rect: image.Rect(0, 0, b.W, b.H)})
	return file.Bytes()
}

// coarse is a surface that moves dots to whole pixels, which halves their weight.
type coarse struct{ surface.Surface }

func (c coarse) Path(path surface.Path, style surface.Style) {
	path = slices.Clone(path)
	for i, step := range path {
		if step.Verb == surface.DotAt {
			path[i].At = surface.XY(math.Round(step.At.X), math.Round(step.At.Y))
		}
	}
	c.Surface.Path(path, style)
}

// fitRules shows, of a plot's pictures, the one that suits its size. The first is the default.
func fitRules(sizes []fit) string {
	var sheet strings.Builder
	for i, size := range sizes[1:] {
		fmt.Fprintf(&sheet, "@container %s { .plot > .still > [class] { display: none } .plot > .still > .fit%d { display: block } }\n", size.where, i+1)
	}
	return sheet.String()
}

// darkRules recolours the pictures, which are drawn in the light theme.
func darkRules() string {
	colors := func(t plot.Theme) []surface.Color {
		return append(t.Series[:], t.Paper, t.Ink, t.Muted, t.Grid, t.Region, t.Dominated, t.Accent, t.Good, t.Alert)
	}
	var rules strings.Builder
	for _, property := range []string{"fill", "stroke"} {
		for i, light := range colors(plot.Light) {
			fmt.Fprintf(&rules, ".still [%s=%q] { %[1]s: %[3]s }\n", property, light.CSS()[:7], colors(plot.Dark)[i].CSS()[:7])
		}
	}
	return "@media (prefers-color-scheme: dark) {\n" + rules.String() + "}\n"
}
