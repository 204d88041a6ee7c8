//go:build js && wasm

package dom

import (
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// A Root is an element whose content is rendered.
type Root struct {
	element, document js.Value
	nodes             []*node[js.Value]
	byID              map[string]js.Value

	patching bool     // patching itself fires events, which are not the user's
	typing   js.Value // the field whose text is the user's for now
	pressed  bool     // a pointer is down, or was the last thing used
}

// Mount takes over an element. What it holds stays until the first Patch.
func Mount(element js.Value) *Root {
	return &Root{element: element, document: js.Global().Get("document"), byID: map[string]js.Value{}}
}

// Element returns the rendered element with an id.
func (r *Root) Element(id string) (js.Value, bool) {
	element, ok := r.byID[id]
	return element, ok
}

// Patch makes the element's content match markup.
func (r *Root) Patch(markup string) {
	r.patching = true
	defer func() { r.patching = false }()
	old := r.nodes
	if r.nodes = nil; old == nil { // the first patch, or the one after a failure
		r.element.Call("replaceChildren")
	}
	next, _ := parse[js.Value](markup)
	patch(r, r.element, old, next)
	clear(r.byID)
	for _, n := range next {
		r.sync(n)
	}
	r.nodes = next
}

// sync sets the state that attributes do not. A field's is checked every time,
// since the user may have changed it to something that the page refused.
func (r *Root) sync(n *node[js.Value]) {
	if id, ok := n.attr("id"); ok {
		r.byID[id] = n.handle
	}
	switch kind, _ := n.attr("type"); {
	case n.tag == "dialog" && !n.handle.Get("open").Bool():
		n.handle.Call("showModal")
	case kind == "checkbox":
		_, checked := n.attr("checked")
		n.handle.Set("checked", checked)
	case n.tag == "input" || n.tag == "select" || n.tag == "textarea":
		if value, ok := n.attr("value"); ok && !n.handle.Is(r.typing) && n.handle.Get("value").String() != value {
			n.handle.Set("value", value)
		}
	}
	for _, child := range n.children {
		r.sync(child)
	}
}

func (r *Root) create(tag string) js.Value {
	if tag == "svg" || tag == "path" {
		return r.document.Call("createElementNS", "http://www.w3.org/2000/svg", tag)
	}
	return r.document.Call("createElement", tag)
}

func (r *Root) createText(text string) js.Value   { return r.document.Call("createTextNode", text) }
func (*Root) setText(node js.Value, text string)  { node.Set("data", text) }
func (*Root) removeAttr(el js.Value, name string) { el.Call("removeAttribute", name) }

func (*Root) setAttr(element js.Value, name, value string) {
	if name == "style" { // the content security policy forbids the attribute, but not the object
		element.Get("style").Set("cssText", value)
	} else {
		element.Call("setAttribute", name, value)
	}
}

func (*Root) insert(parent, child js.Value, before *js.Value) {
	if before == nil {
		parent.Call("appendChild", child)
	} else {
		parent.Call("insertBefore", child, *before)
	}
}

func (*Root) remove(node js.Value, tag string) {
	if tag == "dialog" {
		node.Call("close") // which gives the focus back to what opened it
	}
	node.Call("remove")
}

// Delegate dispatches the action of a button that is clicked, or of a field that
// changes. redraw is for changes that have no action.
func (r *Root) Delegate(dispatch func(host.Event), redraw func()) {
	listen := func(event string, f func(e, target js.Value)) {
		r.element.Listen(event, func(e js.Value) {
			if !r.patching {
				f(e, e.Get("target"))
			}
		})
	}
	send := func(element js.Value, e host.Event) {
		e.Action, e.Arg = element.Call("getAttribute", "data-action").String(), element.Call("getAttribute", "data-arg").String()
		if e.Pointer = r.pressed; e.Action != "" && element.Call("getAttribute", "aria-disabled").String() == "" {
			dispatch(e)
		}
	}
	var pressedOn js.Value
	listen("pointerdown", func(_, target js.Value) { r.pressed, pressedOn = true, target })
	listen("keydown", func(_, _ js.Value) { r.pressed = false })
	listen("click", func(_, target js.Value) {
		if button := target.Call("closest", "button"); button.Exists() {
			send(button, host.Event{})
		} else if target.Is(pressedOn) && target.Call("matches", "dialog").Bool() { // its backdrop
			dispatch(host.Event{Action: "page.dialog"})
		}
	})
	listen("cancel", func(_, target js.Value) {
		if target.Call("matches", "dialog").Bool() {
			dispatch(host.Event{Action: "page.dialog"})
		}
	})
	listen("input", func(_, field js.Value) {
		switch field.Get("type").String() {
		case "number", "textarea":
			r.typing = field
			fallthrough
		case "range":
			send(field, host.Event{Value: field.Get("value").String(), Live: true})
		}
	})
	listen("change", func(_, field js.Value) {
		e := host.Event{Value: field.Get("value").String()}
		if r.typing = (js.Value{}); field.Get("type").String() == "checkbox" {
			if e.Value = "0"; field.Get("checked").Bool() {
				e.Value = "1"
			}
		}
		send(field, e)
	})
	listen("focusout", func(_, field js.Value) {
		if field.Is(r.typing) {
			r.typing = js.Value{}
			redraw()
		}
	})
	hovered := ""
	hover := func(element js.Value) {
		now := ""
		if element.Exists() {
			if row := element.Call("closest", "[data-hover]"); row.Exists() {
				now = row.Call("getAttribute", "data-hover").String()
			}
		}
		if now != hovered {
			hovered = now
			dispatch(host.Event{Action: "plot.focus", Arg: now, Live: true})
		}
	}
	listen("pointerover", func(_, target js.Value) { hover(target) })
	listen("pointerout", func(e, _ js.Value) { hover(e.Get("relatedTarget")) })
}
