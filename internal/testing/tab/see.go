package tab

import (
	"slices"
	"strings"

	"golang.org/x/net/html"

	"github.com/paretoscope/paretoscope/internal/host"
)

// An element is a node of the page, as an HTML parser reads its markup.
type element struct {
	*html.Node
	parent   *element
	children []*element
}

func wrap(n *html.Node, parent *element) *element {
	e := &element{Node: n, parent: parent}
	for child := range n.ChildNodes() {
		e.children = append(e.children, wrap(child, e))
	}
	return e
}

func (b *Tab) root() *element {
	if b.page == nil {
		n, err := html.Parse(strings.NewReader(b.sheet.String()))
		if err != nil {
			b.t.Fatal(err)
		}
		b.page = wrap(n, nil)
	}
	return b.page
}

func (e *element) has(name string) bool {
	return slices.ContainsFunc(e.Attr, func(a html.Attribute) bool { return a.Key == name })
}

func (e *element) attr(name string) string {
	for _, a := range e.Attr {
		if a.Key == name {
			return a.Val
		}
	}
	return ""
}

func (e *element) find(match func(*element) bool) *element {
	if match(e) {
		return e
	}
	for _, child := range e.children {
		if found := child.find(match); found != nil {
			return found
		}
	}
	return nil
}

// text returns what an element shows, with one space between its parts.
func (e *element) text() string {
	if e.Type == html.TextNode {
		return e.Data
	}
	var parts []string
	for _, child := range e.children {
		if !child.has("hidden") {
			parts = append(parts, strings.Fields(child.text())...)
		}
	}
	return strings.Join(parts, " ")
}

func (b *Tab) element(id string) *element {
	return b.root().find(func(e *element) bool { return e.attr("id") == id })
}

// Has reports whether the page has an element with an id.
func (b *Tab) Has(id string) bool { return strings.Contains(b.sheet.String(), ` id="`+id+`"`) }

// Usable reports whether a control is there, shown, not greyed out and not behind a dialog.
func (b *Tab) Usable(id string) bool {
	e := b.element(id)
	if e == nil || e.has("aria-disabled") || e.has("disabled") {
		return false
	}
	for ; e != nil; e = e.parent {
		if e.has("hidden") || e.Data == "dialog" {
			return !e.has("hidden")
		}
	}
	return !b.Has("dialog")
}

// A Control is something that a user can click or set.
type Control struct {
	ID     string
	Kind   host.EventKind
	Values []string // a select's
}

// Controls returns all that are usable.
func (b *Tab) Controls() (controls []Control) {
	b.root().find(func(e *element) bool {
		c := Control{ID: e.attr("id"), Kind: host.EventKind(e.attr("data-on"))}
		if c.Kind != "" && c.Kind != host.Gesture && b.Usable(c.ID) {
			for _, option := range e.children {
				if option.Data == "option" {
					c.Values = append(c.Values, option.attr("value"))
				}
			}
			controls = append(controls, c)
		}
		return false
	})
	return controls
}

// Text returns what the element with an id shows, or for "", the whole page.
func (b *Tab) Text(id string) string {
	if id == "" {
		return b.root().text()
	}
	if e := b.element(id); e != nil {
		return e.text()
	}
	return ""
}

// Attr returns an attribute of the element with an id.
func (b *Tab) Attr(id, name string) string {
	if e := b.element(id); e != nil {
		return e.attr(name)
	}
	return ""
}

// Markup returns the page's.
func (b *Tab) Markup() string { return b.sheet.String() }

// Picture returns what a canvas shows, as SVG.
func (b *Tab) Picture(id string) string { return b.canvases[id].picture }

// Hook returns a data attribute of #summary.
func (b *Tab) Hook(name string) string { return b.Attr("summary", "data-"+name) }

// WantHook fails the test unless a data attribute of #summary has a value.
func (b *Tab) WantHook(name, want string) {
	b.t.Helper()
	if got := b.Hook(name); got != want {
		b.t.Fatalf("data-%s is %q, want %q; the notice is %q", name, got, want, b.Text("notice"))
	}
}

// WantText fails the test unless the element with an id, or for "" the page, shows a text.
func (b *Tab) WantText(id, want string) {
	b.t.Helper()
	if got := b.Text(id); !strings.Contains(got, want) {
		b.t.Fatalf("#%s does not say %q, but %q", id, want, got)
	}
}

// WantNoText is the opposite of WantText.
func (b *Tab) WantNoText(id, unwanted string) {
	b.t.Helper()
	if got := b.Text(id); strings.Contains(got, unwanted) {
		b.t.Fatalf("#%s says %q: %q", id, unwanted, got)
	}
}
