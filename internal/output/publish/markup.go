package publish

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// parse returns an element that holds the markup.
func parse(markup string) (*html.Node, error) {
	root := element(atom.Div)
	nodes, err := html.ParseFragment(strings.NewReader(markup), root)
	for _, n := range nodes {
		root.AppendChild(n)
	}
	return root, err
}

func element(tag atom.Atom) *html.Node {
	return &html.Node{Type: html.ElementNode, DataAtom: tag, Data: tag.String()}
}

// inner returns the markup of what an element holds.
func inner(root *html.Node) (string, error) {
	var markup strings.Builder
	for n := range root.ChildNodes() {
		if err := html.Render(&markup, n); err != nil {
			return "", err
		}
	}
	return markup.String(), nil
}

func attr(n *html.Node, name string) string {
	if i := slices.IndexFunc(n.Attr, func(a html.Attribute) bool { return a.Key == name }); i >= 0 {
		return n.Attr[i].Val
	}
	return ""
}

func setAttr(n *html.Node, name, value string) {
	dropAttrs(n, func(other string) bool { return other == name })
	n.Attr = append(n.Attr, html.Attribute{Key: name, Val: value})
}

func dropAttrs(n *html.Node, drop func(name string) bool) {
	n.Attr = slices.DeleteFunc(n.Attr, func(a html.Attribute) bool { return drop(a.Key) })
}

func hasClass(n *html.Node, class string) bool {
	return slices.Contains(strings.Fields(attr(n, "class")), class)
}

// hoistStyles turns style attributes, which the security policy forbids in HTML,
// into the rules of a style sheet.
func hoistStyles(root *html.Node) string {
	var sheet strings.Builder
	numbers := map[string]string{}
	for n := range root.Descendants() {
		style := attr(n, "style")
		if style == "" {
			continue
		}
		if numbers[style] == "" {
			numbers[style] = strconv.Itoa(len(numbers))
			// An id in the selector outranks the page's rules, as the attribute did.
			fmt.Fprintf(&sheet, "[data-style=%q]:not(#_) { %s }\n", numbers[style], style)
		}
		dropAttrs(n, func(name string) bool { return name == "style" })
		setAttr(n, "data-style", numbers[style])
	}
	return sheet.String()
}
