//go:build js && wasm

package dom

import (
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// A delegate listens at the root for the events of all elements that ask for them.
type delegate struct {
	*Root
	handle func(host.Event)

	pressed  js.Value // where a pointer last went down, unless a key was used since
	hovered  string
	keys     keystrokes // in the number field that is being typed in
	retyping bool       // the input is the page's own
}

// Delegate passes on the events that elements ask for with data-on and data-hover.
// redraw is for changes that are no event.
func (r *Root) Delegate(handle func(host.Event), redraw func()) {
	d := &delegate{Root: r, handle: handle}
	d.listen("pointerdown", func(_, target js.Value) { d.pressed = target })
	d.listen("keydown", func(_, _ js.Value) { d.pressed = js.Value{} })
	code := &codeKeys{Root: r}
	d.listen("keydown", code.keydown)
	d.listen("beforeinput", code.beforeInput)
	d.listen("click", d.click)
	d.listen("cancel", func(_, target js.Value) { d.send(target, host.Event{Kind: host.Close}) })
	d.listen("beforeinput", d.beforeInput)
	d.listen("input", d.input)
	d.listen("change", d.change)
	d.listen("focusout", func(_, _ js.Value) {
		if d.typing.Exists() {
			d.stale = true
			redraw()
		}
		d.typing, d.keys = js.Value{}, ""
	})
	d.listen("scroll", func(_, target js.Value) {
		d.send(target, host.Event{Kind: host.Scrolled, Value: strconv.Itoa(target.Get("scrollTop").Int())})
	})
	d.listen("pointerover", func(_, target js.Value) { d.hover(target) })
	d.listen("pointerout", func(e, _ js.Value) { d.hover(e.Get("relatedTarget")) })
}

func (d *delegate) listen(event string, f func(e, target js.Value)) {
	d.element.Listen(event, func(e js.Value) {
		if !d.patching {
			f(e, e.Get("target"))
		}
	})
}

func attribute(element js.Value, name string) string {
	return element.Call("getAttribute", name).String()
}

// send passes an event on, if its element has asked for that kind.
func (d *delegate) send(element js.Value, e host.Event) {
	if attribute(element, "data-on") == string(e.Kind) && attribute(element, "aria-disabled") == "" {
		e.ID, e.Pointer = attribute(element, "id"), d.pressed.Exists()
		d.handle(e)
	}
}

func (d *delegate) click(_, target js.Value) {
	if element := target.Call("closest", `[data-on="click"]`); element.Exists() {
		d.send(element, host.Event{Kind: host.Click})
	} else if target.Is(d.pressed) { // a dialog itself is hit only on its backdrop
		d.send(target, host.Event{Kind: host.Close})
	}
}

// beforeInput types a point for a decimal comma, which a number field may drop.
func (d *delegate) beforeInput(e, field js.Value) {
	if field.Get("type").String() != "number" || d.retyping || e.Get("inputType").String() == "insertLineBreak" {
		return
	}
	text := e.Get("data").String()
	d.keys = d.keys.with(text)
	if strings.Contains(text, ",") {
		e.Call("preventDefault")
		d.retyping = true
		d.document.Call("execCommand", "insertText", false, strings.ReplaceAll(text, ",", "."))
		d.retyping = false
	}
}

func (d *delegate) input(e, field js.Value) {
	switch field.Get("type").String() {
	case "select-one", "checkbox", "file":
		return // a change follows at once
	case "range":
	default:
		d.typing = field
	}
	if text := e.Get("data").String(); text != "" && text == field.Get("value").String() {
		d.keys = d.keys.last(len(text)) // they replaced all that was there
	}
	d.send(field, host.Event{Kind: host.Change, Value: d.valueOf(field), Live: true})
}

func (d *delegate) change(_, field js.Value) {
	value := d.valueOf(field)
	d.typing, d.keys, d.stale = js.Value{}, "", true
	d.send(field, host.Event{Kind: host.Change, Value: value})
}

func (d *delegate) valueOf(field js.Value) string {
	switch kind := field.Get("type").String(); {
	case kind == "checkbox" && field.Get("checked").Bool():
		return "1"
	case kind == "checkbox":
		return "0"
	case kind == "number" && d.keys.garbled():
		return string(d.keys)
	case kind == "number" && field.Get("validity").Get("badInput").Bool():
		return string(d.keys) + "…" // the browser says "", which would mean "none"
	}
	return field.Get("value").String()
}

func (d *delegate) hover(element js.Value) {
	now := ""
	if element.Exists() {
		if named := element.Call("closest", "[data-hover]"); named.Exists() {
			now = attribute(named, "data-hover")
		}
	}
	if before := d.hovered; now != before {
		d.hovered = now
		d.handle(host.Event{Kind: host.Hover, ID: before, Value: "0"})
		d.handle(host.Event{Kind: host.Hover, ID: now, Value: "1"})
	}
}
