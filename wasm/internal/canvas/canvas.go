//go:build js && wasm

// Package canvas implements a surface on an HTML canvas.
package canvas

import (
	"math"
	"slices"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// A Canvas is a canvas element as a surface.
type Canvas struct {
	Element          js.Value
	context          js.Value
	sized            bool
	state, unclipped state

	path   surface.Path // the last one drawn, since a mark follows its halo,
	path2D js.Value     // and the same for JavaScript
	data   []byte       // room to write a path in

	bitmap *surface.Bitmap // the last one drawn,
	image  js.Value        // and a canvas that holds it
}

// state is what the context is known to be set to, to spare calls that change nothing.
type state struct {
	fill, stroke surface.Color
	width, dash  float64
	font         surface.Font // its size, weight and family
	anchor       surface.Anchor
}

// Wrap returns the surface of a canvas element.
func Wrap(element js.Value) *Canvas {
	return &Canvas{Element: element, context: element.Call("getContext", "2d")}
}

// Begin clears the canvas, and gives it a size in CSS pixels.
func (c *Canvas) Begin(w, h, density float64) {
	across, down := math.Round(w*density), math.Round(h*density)
	if !c.sized || c.Element.Get("width").Float() != across || c.Element.Get("height").Float() != down {
		c.Element.Set("width", across)
		c.Element.Set("height", down)
		c.context.Set("lineCap", "round") // a new size resets the context
		c.context.Set("lineJoin", "round")
		c.context.Set("imageSmoothingEnabled", false)
		c.state, c.sized = state{}, true
	}
	c.context.Call("setTransform", across/w, 0, 0, down/h, 0, 0)
	c.context.Call("clearRect", 0, 0, w, h)
}

func (c *Canvas) brush(color surface.Color) {
	if c.state.fill != color {
		c.state.fill = color
		c.context.Set("fillStyle", color.CSS())
	}
}

func (c *Canvas) pen(color surface.Color, width, dash float64) {
	if c.state.stroke != color {
		c.context.Set("strokeStyle", color.CSS())
	}
	if c.state.width != width {
		c.context.Set("lineWidth", width)
	}
	if c.state.dash != dash {
		c.context.Call("setLineDash", []any{dash, dash}) // dashes of length 0 are a solid line
	}
	c.state.stroke, c.state.width, c.state.dash = color, width, dash
}

// Path implements surface.Surface.
func (c *Canvas) Path(p surface.Path, s surface.Style) {
	if !slices.Equal(p, c.path) {
		c.path, c.data = append(c.path[:0], p...), p.AppendData(c.data[:0])
		c.path2D = js.New("Path2D", string(c.data))
	}
	if s.Fill != 0 {
		c.brush(s.Fill)
		c.context.Call("fill", c.path2D)
	}
	if s.Stroke != 0 {
		c.pen(s.Stroke, s.Width, s.Dash)
		c.context.Call("stroke", c.path2D)
	}
}

// Text implements surface.Surface.
func (c *Canvas) Text(at surface.Pixel, text string, f surface.Font) {
	if font := (surface.Font{Size: f.Size, Bold: f.Bold, Print: f.Print}); c.state.font != font {
		weight, family := "400 ", surface.Family
		if f.Bold {
			weight = "600 "
		}
		if f.Print {
			family = surface.PrintFamily
		}
		c.state.font = font
		c.context.Set("font", weight+strconv.FormatFloat(f.Size, 'f', 2, 64)+"px "+family)
	}
	if c.state.anchor != f.Anchor {
		c.state.anchor = f.Anchor
		c.context.Set("textAlign", [...]string{"start", "center", "end"}[f.Anchor])
	}
	c.brush(f.Color)
	if f.Halo != 0 {
		c.pen(f.Halo, surface.HaloWidth*f.Size, 0)
	}
	if f.Upward {
		c.context.Call("save")
		defer c.context.Call("restore")
		c.context.Call("transform", 0, -1, 1, 0, at.X, at.Y)
		at = surface.Pixel{}
	}
	at.Y += surface.Baseline * f.Size
	if f.Halo != 0 {
		c.context.Call("strokeText", text, at.X, at.Y)
	}
	c.context.Call("fillText", text, at.X, at.Y)
}

// Image implements surface.Surface. A bitmap crosses into JavaScript once, in one copy.
func (c *Canvas) Image(r surface.Rect, b *surface.Bitmap) {
	if c.bitmap != b {
		c.bitmap, c.image = b, canvasOf(b).Element
	}
	c.context.Call("drawImage", c.image, r.X, r.Y, r.W, r.H)
}

// canvasOf returns a canvas, not in the page, that holds a bitmap.
func canvasOf(b *surface.Bitmap) *Canvas {
	c := Wrap(js.Global().Get("document").Call("createElement", "canvas"))
	c.Begin(float64(b.W), float64(b.H), 1)
	pixels := js.New("Uint8ClampedArray", js.Pack(b.Pix).Get("buffer"))
	c.context.Call("putImageData", js.New("ImageData", pixels, b.W), 0, 0)
	return c
}

// Clip implements surface.Surface.
func (c *Canvas) Clip(r surface.Rect) {
	c.unclipped = c.state
	c.context.Call("save")
	c.context.Call("beginPath")
	c.context.Call("rect", r.X, r.Y, r.W, r.H)
	c.context.Call("clip")
}

// Unclip implements surface.Surface.
func (c *Canvas) Unclip() {
	c.context.Call("restore")
	c.state = c.unclipped
}
