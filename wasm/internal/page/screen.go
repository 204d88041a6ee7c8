//go:build js && wasm

package page

import (
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/wasm/internal/canvas"
	"github.com/paretoscope/paretoscope/wasm/internal/dom"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// A screen is the page's canvases, each with what it shows.
type screen struct {
	root    *dom.Root
	layers  map[string]*layer
	resizes js.Value
}

type layer struct {
	*canvas.Canvas
	key  any
	size [3]float64 // width, height and density
}

func newScreen(root *dom.Root, redraw func()) screen {
	return screen{root, map[string]*layer{}, js.New("ResizeObserver", js.FuncOf(func(js.Value) { redraw() }))}
}

// Draw implements host.Screen.
func (s *screen) Draw(id string, key any, draw host.Drawing) {
	element, ok := s.root.Element(id)
	if !ok {
		return
	}
	l := s.layers[id]
	if l == nil || !l.Element.Is(element) {
		s.drop(id)
		l = &layer{Canvas: canvas.Wrap(element)}
		s.layers[id] = l
		s.resizes.Call("observe", element)
	}
	size := [3]float64{element.Get("clientWidth").Float(), element.Get("clientHeight").Float(), js.Global().Get("devicePixelRatio").Float()}
	if size[0] > 0 && size[1] > 0 && (size != l.size || key != l.key) {
		l.Begin(size[0], size[1], size[2])
		draw(l.Canvas, size[0], size[1], size[2])
		l.key, l.size = key, size
	}
}

func (s *screen) drop(id string) {
	if l := s.layers[id]; l != nil {
		s.resizes.Call("unobserve", l.Element)
		delete(s.layers, id)
	}
}

// sweep lets go of canvases that have left the page, and of the scenes in their keys.
func (s *screen) sweep() {
	for id := range s.layers {
		if _, ok := s.root.Element(id); !ok {
			s.drop(id)
		}
	}
}

// reset wipes canvases that a panic may have left half drawn.
func (s *screen) reset() {
	for id, l := range s.layers {
		l.Element.Set("width", 0)
		s.drop(id)
	}
}
