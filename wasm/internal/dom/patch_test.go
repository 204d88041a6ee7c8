package dom

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// fake is a browser's node, and fakeDocument its document.
type fake struct {
	tag, text string
	svg       bool
	attrs     map[string]string
	parent    *fake
	children  []*fake
}

func (f *fake) String() string { return fmt.Sprint(f.tag, f.text, f.attrs, f.children) }

type fakeDocument struct{ changes int }

func (*fakeDocument) create(tag string, svg bool) *fake {
	return &fake{tag: tag, svg: svg, attrs: map[string]string{}}
}
func (*fakeDocument) createText(text string) *fake   { return &fake{text: text} }
func (d *fakeDocument) setText(n *fake, s string)    { n.text = s; d.changes++ }
func (d *fakeDocument) setAttr(n *fake, k, v string) { n.attrs[k] = v; d.changes++ }
func (d *fakeDocument) removeAttr(n *fake, k string) { delete(n.attrs, k); d.changes++ }

func (d *fakeDocument) insert(parent, child *fake, before **fake) {
	i := len(parent.children)
	if before != nil {
		i = slices.Index(parent.children, *before)
	}
	child.parent, parent.children = parent, slices.Insert(parent.children, i, child)
	d.changes++
}

func (d *fakeDocument) remove(n *fake, _ string) {
	n.parent.children = slices.DeleteFunc(n.parent.children, func(c *fake) bool { return c == n })
	d.changes++
}

type mounted struct {
	fakeDocument
	root  fake
	nodes []*node[*fake]
}

func (m *mounted) render(markup string) {
	next, _ := parse[*fake](markup)
	patch(&m.fakeDocument, &m.root, m.nodes, next, false)
	m.nodes = next
}

func TestUsersTextStaysText(t *testing.T) {
	const text = `</p><img src=x onerror="a('b')"> &amp; = >`
	var m mounted
	m.render(fmt.Sprint(g.El("p", g.Attr("hidden"), g.Attr("title", text), g.Attr("lang", ""), g.El("input"), g.Text(text))))
	if p := m.root.children[0]; len(p.attrs) != 3 || p.attrs["title"] != text || len(p.children) != 2 || p.children[1].text != text {
		t.Errorf("got %v", p)
	}
}

func TestEveryVoidElementIsALeaf(t *testing.T) {
	var m mounted
	voids := g.Group{h.Area(), h.Base(), h.Br(), h.Col(), h.Embed(), h.Hr(), h.Img(), h.Input(), h.Link(), h.Meta(), h.Param(), h.Source(), g.El("track"), h.Wbr()}
	m.render(fmt.Sprint(h.P(voids, g.Text("after"))))
	if children := m.root.children[0].children; len(children) != len(voids)+1 || children[len(voids)].text != "after" {
		t.Errorf("got %v", children)
	}
}

func TestWhatIsInADrawingIsSVG(t *testing.T) {
	var m mounted
	m.render(`<a></a><svg></svg>`)
	m.render(`<a></a><svg><a><text>x</text></a><foreignObject><p></p></foreignObject></svg>`)
	svg := m.root.children[1]
	got := []bool{m.root.children[0].svg, svg.svg, svg.children[0].children[0].svg, svg.children[1].svg, svg.children[1].children[0].svg}
	if !slices.Equal(got, []bool{false, true, true, true, false}) {
		t.Errorf("a, svg, text, foreignObject and p are SVG: %v", got)
	}
}

func TestAFieldSurvivesChangesAroundIt(t *testing.T) {
	var m mounted
	m.render(`<div class="a"><input id="k" value="1"></div><p>x</p>`)
	field := m.root.children[0].children[0]
	m.changes = 0
	m.render(`<p>new</p><div class="a b"><b></b><input id="k" value="2"></div><p>x</p>`)
	if m.root.children[1].children[1] != field || field.attrs["value"] != "2" || m.changes != 5 {
		t.Errorf("%d changes gave %v", m.changes, &m.root)
	}
}

func TestPatchingEqualsBuilding(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	var markup func(depth int) string
	markup = func(depth int) string {
		var b strings.Builder
		for range r.IntN(5) * min(depth, 1) {
			tag := []string{"p", "div"}[r.IntN(2)]
			fmt.Fprintf(&b, "<%s%s>%s</%[1]s>%[4]s", tag, []string{"", ` id="a"`, ` class="b c"`, ` class="b" open`}[r.IntN(4)], markup(depth-1), []string{"", "x", "y"}[r.IntN(3)])
		}
		return b.String()
	}
	var patched mounted
	for range 2000 {
		var built mounted
		next := markup(3)
		patched.render(next)
		if built.render(next); patched.root.String() != built.root.String() {
			t.Fatalf("%s became %v", next, &patched.root)
		}
	}
}
