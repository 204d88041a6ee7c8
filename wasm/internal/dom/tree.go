// Package dom mounts the page's markup, patches it in place and delegates its
// events. Patching touches only what changed, so focus, scroll, a slider's drag
// and a half-typed number all survive.
//
// Old and new markup are compared in Go, because every call into JavaScript is
// slow, and nodes are made one by one, so no text ever passes through innerHTML.
package dom

import "strings"

// A node is an element or, without a tag, a text. H is the browser's own node.
type node[H any] struct {
	tag, text string
	attrs     []attr
	children  []*node[H]
	source    string // an element's whole markup: equal sources need no patch
	handle    H
}

type attr struct{ name, value string }

func (n *node[H]) attr(name string) (string, bool) {
	for _, a := range n.attrs {
		if a.name == name {
			return a.value, true
		}
	}
	return "", false
}

// matches reports whether m is a later state of n, and not another node: they
// have the same tag, id and first class.
func (n *node[H]) matches(m *node[H]) bool { return n.tag == m.tag && n.key() == m.key() }

func (n *node[H]) key() string {
	if id, ok := n.attr("id"); ok {
		return id
	}
	class, _ := n.attr("class")
	class, _, _ = strings.Cut(class, " ")
	return class
}

var entities = strings.NewReplacer("&lt;", "<", "&gt;", ">", "&amp;", "&", "&#34;", `"`, "&#39;", "'")

func unescape(s string) string {
	if !strings.Contains(s, "&") {
		return s
	}
	return entities.Replace(s)
}

// parse reads siblings up to a closing tag or the end, and returns what follows
// them. It takes only what gomponents writes: well-formed, with every value quoted
// and every special character escaped.
func parse[H any](markup string) (nodes []*node[H], rest string) {
	for markup != "" && !strings.HasPrefix(markup, "</") {
		n := new(node[H])
		nodes = append(nodes, n)
		if markup[0] != '<' {
			text, _, _ := strings.Cut(markup, "<")
			n.text, markup = unescape(text), markup[len(text):]
			continue
		}
		start := markup
		var opening string
		opening, markup, _ = strings.Cut(markup[1:], ">")
		n.tag, opening, _ = strings.Cut(opening, " ")
		for opening != "" {
			var a attr
			a, opening = parseAttr(opening)
			n.attrs = append(n.attrs, a)
		}
		if !isVoid(n.tag) {
			n.children, markup = parse[H](markup)
			markup = markup[len("</>")+len(n.tag):]
		}
		n.source = start[:len(start)-len(markup)]
	}
	return nodes, markup
}

// parseAttr reads the first attribute of an opening tag's, and returns those that follow.
func parseAttr(attrs string) (a attr, rest string) {
	end := strings.IndexAny(attrs, " =")
	switch {
	case end < 0:
		return attr{name: attrs}, ""
	case attrs[end] == ' ':
		return attr{name: attrs[:end]}, attrs[end+1:]
	}
	value, rest, _ := strings.Cut(attrs[end+len(`="`):], `"`)
	return attr{attrs[:end], unescape(value)}, strings.TrimPrefix(rest, " ")
}

// isVoid reports whether gomponents writes an element without a closing tag.
func isVoid(tag string) bool {
	switch tag {
	case "area", "base", "br", "col", "command", "embed", "hr", "img", "input", "keygen", "link", "meta", "param", "source", "track", "wbr":
		return true
	}
	return false
}
