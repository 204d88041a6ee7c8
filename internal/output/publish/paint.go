package publish

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
)

// A fit is a size in which a canvas is drawn. A plot's ticks and labels depend on its
// size, so it is drawn in several, and the browser stretches the nearest a little.
type fit struct {
	w, h  float64
	where string // the container query that picks it, unless a later fit's holds too
}

// The plot's size in the windows that are most used.
var (
	laptop = fit{871, 654, ""}
	phone  = fit{374, 406, "(width < 480px)"}
	square = fit{615, 600, "(aspect-ratio < 1.1)"}
	wide   = fit{1080, 570, "(aspect-ratio > 1.72)"}
	fits   = []fit{
		laptop, {752, 635, "(aspect-ratio < 1.26)"}, square,
		{871, 574, "(aspect-ratio > 1.42)"}, {1031, 634, "(aspect-ratio > 1.57)"}, wide,
		{1511, 934, "(aspect-ratio > 1.47) and (height > 760px)"}, {1511, 804, "(aspect-ratio > 1.72) and (height > 690px)"},
		phone,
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
	count    int // of pictures so far
}

// paint lays pictures over the canvases that an element stacks, one for each size.
func (p *painter) paint(stack *html.Node, sizes []fit) error {
	pictures := element(atom.Div)
	setAttr(pictures, "class", "still")
	setAttr(pictures, "aria-hidden", "true")
	for i, size := range sizes {
		picture, err := p.picture(stack, size)
		if err != nil {
			return err
		}
		setAttr(picture, "class", "fit"+strconv.Itoa(i))
		pictures.AppendChild(picture)
	}
	stack.InsertBefore(pictures, stack.FirstChild)
	return nil
}

// picture returns an svg element with all of a stack's canvases, in one size.
func (p *painter) picture(stack *html.Node, size fit) (*html.Node, error) {
	// The security policy allows no data: address, so each image is a file.
	var files []string
	svg := plot.Sheet{W: size.w, H: size.h, Width: "0", Height: "0", Family: plot.Family}.SVG(func(b *plot.Bitmap) []byte {
		files = append(files, add(p.images, "still.png", encode(b)))
		return nil
	})
	for n := range stack.ChildNodes() {
		if draw := p.drawings[attr(n, "id")]; draw != nil {
			draw(svg, size.w, size.h, p.density)
		}
	}
	root, err := parse(string(svg.Bytes()))
	if err != nil {
		return nil, err
	}
	picture := root.FirstChild
	root.RemoveChild(picture)
	setAttr(picture, "preserveAspectRatio", "none")

	p.count++
	clips := strings.NewReplacer("clip", fmt.Sprintf("clip%d-", p.count)) // ids must differ across a page
	for _, n := range slices.Collect(picture.Descendants()) {
		switch n.Data {
		case "title":
			n.Parent.RemoveChild(n)
		case "clipPath":
			setAttr(n, "id", clips.Replace(attr(n, "id")))
		case "g":
			setAttr(n, "clip-path", clips.Replace(attr(n, "clip-path")))
		case "image":
			setAttr(n, "href", files[0])
			files = files[1:]
		case "path":
			setAttr(n, "d", coarsen(attr(n, "d")))
		}
	}
	return picture, nil
}

func encode(b *plot.Bitmap) []byte {
	var file bytes.Buffer
	encoder := png.Encoder{CompressionLevel: png.BestCompression}
	// Only an empty image fails, and no plot is empty.
	_ = encoder.Encode(&file, &image.NRGBA{Pix: b.Pix, Stride: 4 * b.W, Rect: image.Rect(0, 0, b.W, b.H)})
	return file.Bytes()
}

var fraction = regexp.MustCompile(`\d+\.\d+`)

// coarsen moves a path of dots to whole pixels, which halves its weight.
func coarsen(data string) string {
	if !strings.HasSuffix(data, "h.01") {
		return data
	}
	return fraction.ReplaceAllStringFunc(data, func(number string) string {
		x, _ := strconv.ParseFloat(number, 64) // the pattern is a number
		return strconv.FormatFloat(x, 'f', 0, 64)
	})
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
	colors := func(t plot.Theme) []plot.Color {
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
