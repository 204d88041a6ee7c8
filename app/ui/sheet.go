// Package ui holds what components are made of: widgets, the bindings that tie an
// element to a Go function, keys with their help, notices and timers.
package ui

import (
	"fmt"
	"io"
	"strings"

	g "maragu.dev/gomponents"

	"github.com/paretoscope/paretoscope/internal/host"
)

// A Component renders plain state, and changes none.
type Component interface{ Render() g.Node }

// A Sheet is one rendering of the page: its markup, and the handlers and drawings
// that the markup's elements were bound to. So a control that is not shown cannot fire.
type Sheet struct {
	strings.Builder
	handlers map[target]func(host.Event)
	gestures map[string]func(host.Pointer) host.Claim
	layers   []layer
}

type target struct {
	kind host.EventKind
	id   string
}

type layer struct {
	id   string
	key  any
	draw host.Drawing
}

// Render renders a page.
func Render(page g.Node) (*Sheet, error) {
	s := &Sheet{handlers: map[target]func(host.Event){}, gestures: map[string]func(host.Pointer) host.Claim{}}
	s.Grow(16 << 10)
	return s, page.Render(s)
}

// Handle calls the handler of an event, and reports whether there is one.
func (s *Sheet) Handle(e host.Event) bool {
	handle, ok := s.handlers[target{e.Kind, e.ID}]
	if ok {
		handle(e)
	}
	return ok
}

// Point passes a pointer event to the element that it is on.
func (s *Sheet) Point(e host.Pointer) host.Claim {
	if handle, ok := s.gestures[e.Target]; ok {
		return handle(e)
	}
	return host.Ignored
}

// Paint draws the canvases that are out of date.
func (s *Sheet) Paint(screen host.Screen) {
	for _, l := range s.layers {
		screen.Draw(l.id, l.key, l.draw)
	}
}

// A binding is an attribute that writes nothing, and registers a handler or a drawing with the sheet.
// Rendered to anything else, as for a static page, it does nothing.
type binding func(*Sheet) error

func (binding) Type() g.NodeType { return g.AttributeType }

func (b binding) Render(w io.Writer) error {
	if s, ok := w.(*Sheet); ok {
		return b(s)
	}
	return nil
}

func handler(kind host.EventKind, id string, handle func(host.Event)) binding {
	return func(s *Sheet) error {
		if _, taken := s.handlers[target{kind, id}]; taken {
			return fmt.Errorf("two controls have the id %q", id)
		}
		s.handlers[target{kind, id}] = handle
		return nil
	}
}
