package tab

import (
	"fmt"
	"strings"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
)

// Send sends an event to a control. It fails the test unless a user could use that.
func (b *Tab) Send(e host.Event) {
	b.t.Helper()
	if e.Kind != host.Hover && !b.Usable(e.ID) || !b.sheet.Handle(e) {
		b.t.Fatalf("there is no usable control %q for a %s; the notice is %q", e.ID, e.Kind, b.Text("notice"))
	}
	b.Frame()
}

// Click clicks buttons.
func (b *Tab) Click(ids ...string) {
	b.t.Helper()
	for _, id := range ids {
		b.Send(host.Event{Kind: host.Click, ID: id, Pointer: true})
	}
}

// Set gives a slider, a select or a field a value, or a checkbox "1" or "0".
func (b *Tab) Set(id, value string) {
	b.t.Helper()
	b.Send(host.Event{Kind: host.Change, ID: id, Value: value})
}

// Type replaces a field's text key by key, and presses Enter.
func (b *Tab) Type(id, text string) {
	b.t.Helper()
	for i := range text {
		b.Send(host.Event{Kind: host.Change, ID: id, Value: text[:i], Live: true})
	}
	b.Send(host.Event{Kind: host.Change, ID: id, Value: text, Live: true})
	b.Set(id, text)
}

// Download clicks a button, and returns the name and the content of the file that arrives.
func (b *Tab) Download(id string) (name, content string) {
	b.t.Helper()
	clear(b.Files)
	b.Click(id)
	b.Wait()
	for name, content := range b.Files {
		return name, content
	}
	b.t.Fatalf("%s downloaded nothing; the notice is %q", id, b.Text("notice"))
	return "", ""
}

// Link returns the fragment of the link that Share copies.
func (b *Tab) Link() string {
	b.t.Helper()
	b.Click("share", "copy", "close")
	return strings.TrimPrefix(b.Clipboard, Address+"#")
}

// Press presses keys on the plot. A name may start with "Ctrl+" and then "Shift+".
func (b *Tab) Press(names ...string) {
	for _, name := range names {
		k := host.Key{ID: "plot"}
		name, k.Ctrl = strings.CutPrefix(name, "Ctrl+")
		k.Name, k.Shift = strings.CutPrefix(name, "Shift+")
		b.App.Key(k)
		b.Frame()
	}
}

// Gesture sends a pointer event, by default to the plot.
func (b *Tab) Gesture(e host.Pointer) host.Claim {
	if e.Target == "" {
		e.Target = "plot"
	}
	e.Size = Size
	claim := b.sheet.Point(e)
	b.Frame()
	return claim
}

// Mouse sends a mouse event to the plot.
func (b *Tab) Mouse(kind host.PointerKind, at surface.Pixel) {
	b.Gesture(host.Pointer{Kind: kind, At: at})
}

// ClickAt clicks the plot.
func (b *Tab) ClickAt(at surface.Pixel) {
	b.Mouse(host.Down, at)
	b.Mouse(host.Up, at)
}

// Drag drags on the plot.
func (b *Tab) Drag(from, to surface.Pixel) {
	b.Mouse(host.Down, from)
	b.Mouse(host.Move, from.Mid(to))
	b.Mouse(host.Move, to)
	b.Mouse(host.Up, to)
}

// Spot returns where the plot shows the point or row with a number, counted from 1. It
// visits the points with the keyboard until the tooltip names that one.
func (b *Tab) Spot(number int) (at surface.Pixel) {
	b.t.Helper()
	b.Mouse(host.Leave, at)
	for range number {
		b.Press("Shift+N")
		tip := b.root().find(func(e *element) bool { return e.attr("class") == "tooltip" })
		if tip == nil {
			break
		}
		var noun string
		var n int
		if _, err := fmt.Sscanf(tip.children[0].text(), "%s %d", &noun, &n); err == nil && n == number {
			var x, y int
			if _, err := fmt.Sscanf(tip.attr("style"), "--x:%dpx;--y:%dpx", &x, &y); err != nil {
				b.t.Fatal(err)
			}
			b.Press("Escape")
			return surface.Pixel{X: float64(x), Y: float64(y)}
		}
	}
	b.t.Fatalf("the plot shows no point %d", number)
	return at
}
