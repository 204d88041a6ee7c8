//go:build js && wasm

package dom

import "github.com/paretoscope/paretoscope/wasm/internal/js"

// A Root is an element whose content is rendered.
type Root struct {
	element, document js.Value
	nodes             []*node[js.Value]
	markup            string // that they were parsed from
	byID              map[string]js.Value

	patching bool     // patching itself fires events, which are not the user's
	stale    bool     // a field has changed since the last patch
	typing   js.Value // the field whose text is the user's for now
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
	if markup == r.markup && r.nodes != nil {
		if r.stale { // a field may hold something that the page refused
			r.syncAll(r.nodes)
		}
		return
	}
	old := r.nodes
	r.nodes = nil
	if old == nil { // the first patch, or the one after a failure
		r.element.Call("replaceChildren")
	}
	next, _ := parse[js.Value](markup)
	patch(r, r.element, old, next, false)
	r.syncAll(next)
	r.nodes, r.markup = next, markup
}

func (r *Root) syncAll(nodes []*node[js.Value]) {
	clear(r.byID)
	for _, n := range nodes {
		r.sync(n)
	}
	r.stale = false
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

func (r *Root) create(tag string, svg bool) js.Value {
	if svg {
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
