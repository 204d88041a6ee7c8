package dom

import "slices"

// A document is what patching needs of the browser.
type document[H any] interface {
	create(tag string, svg bool) H
	createText(text string) H
	setText(node H, text string)
	setAttr(element H, name, value string)
	removeAttr(element H, name string)
	insert(parent, child H, before *H) // at the end if before is nil
	remove(node H, tag string)
}

// patch turns parent's children from old into next, which takes over their handles.
// Nodes never move, since moving one would take its focus away. svg says whether
// the children are part of a drawing.
func patch[H any](d document[H], parent H, old, next []*node[H], svg bool) {
	for i, n := range next {
		j := slices.IndexFunc(old, n.matches)
		// Do not reach past an old node that a later new one will want.
		if j > 0 && slices.ContainsFunc(next[i+1:], old[0].matches) && n.key() == "" {
			j = -1
		}
		if j < 0 {
			var before *H
			if len(old) > 0 {
				before = &old[0].handle
			}
			d.insert(parent, build(d, n, svg), before)
			continue
		}
		for _, gone := range old[:j] {
			d.remove(gone.handle, gone.tag)
		}
		update(d, old[j], n, svg)
		old = old[j+1:]
	}
	for _, gone := range old {
		d.remove(gone.handle, gone.tag)
	}
}

func build[H any](d document[H], n *node[H], svg bool) H {
	if n.tag == "" {
		n.handle = d.createText(n.text)
	} else {
		update(d, &node[H]{handle: d.create(n.tag, svg || n.tag == "svg")}, n, svg)
	}
	return n.handle
}

func update[H any](d document[H], old, n *node[H], svg bool) {
	n.handle = old.handle
	switch {
	case n.tag == "":
		if n.text != old.text {
			d.setText(n.handle, n.text)
		}
	case n.source == old.source:
		adopt(old, n)
	default:
		for _, a := range old.attrs {
			if _, kept := n.attr(a.name); !kept {
				d.removeAttr(n.handle, a.name)
			}
		}
		for _, a := range n.attrs {
			if value, had := old.attr(a.name); !had || value != a.value {
				d.setAttr(n.handle, a.name, a.value)
			}
		}
		patch(d, n.handle, old.children, n.children, n.tag == "svg" || svg && n.tag != "foreignObject")
	}
}

// adopt copies the handles of an identical tree. Keeping the old tree instead
// would keep every earlier render's markup alive.
func adopt[H any](old, n *node[H]) {
	n.handle = old.handle
	for i, child := range n.children {
		adopt(old.children[i], child)
	}
}
