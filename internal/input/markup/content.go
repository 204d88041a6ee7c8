package markup

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/paretoscope/paretoscope/internal/input/grid"
	"github.com/paretoscope/paretoscope/internal/input/parts"
)

// content returns what an element shows.
func (p *page) content(n *html.Node) grid.Cell {
	var b parts.Builder
	p.writeChildren(&b, n)
	return grid.Cell{Text: b.Text()}
}

// cell returns what a td or th shows. struck says that its whole row is struck out.
func (p *page) cell(n *html.Node, struck bool) grid.Cell {
	var b parts.Builder
	switch s := p.sheet.of(n); {
	case s.isInvisible():
		b.Open(parts.Hidden)
	case struck || s.isStruck():
		b.Open(parts.Struck)
	}
	p.writeChildren(&b, n)
	first := n.FirstChild
	return grid.Cell{Text: b.Text(), Marked: first != nil && (first.Type != html.TextNode || first.NextSibling != nil), Raised: startsRaised(n)}
}

// startsRaised reports whether an element's first text is in a sup.
func startsRaised(n *html.Node) bool {
	for d := range n.Descendants() {
		if d.DataAtom == atom.Sup || d.Type == html.TextNode && strings.TrimSpace(d.Data) != "" {
			return d.DataAtom == atom.Sup
		}
	}
	return false
}

func (p *page) writeChildren(b *parts.Builder, n *html.Node) {
	for child := range n.ChildNodes() {
		switch child.Type {
		case html.TextNode:
			if n.Namespace != "math" || n.Data == "mtext" || strings.TrimSpace(child.Data) != "" { // a formula's indentation is no space
				b.Write(child.Data)
			}
		case html.ElementNode:
			p.writeElement(b, child)
		}
	}
}

// unseen are the elements whose text is not a part of their cell's.
var unseen = strings.Fields("script style template noscript table title desc datalist rp annotation annotation-xml mphantom")

// blocks are the elements that stand on lines of their own.
var blocks = strings.Fields(`br hr p div li dt dd ul ol dl pre blockquote center address details summary figure figcaption section header footer
	h1 h2 h3 h4 h5 h6 table option button text mtr mtd mspace`)

func (p *page) writeElement(b *parts.Builder, n *html.Node) {
	if n.DataAtom == atom.Wbr {
		return
	}
	s := p.sheet.of(n)
	edge := b.Seam
	if !s.isAbsent() && s.isBlock(slices.Contains(blocks, n.Data)) {
		edge = b.Break
	}
	edge()
	defer edge()
	if s.isAbsent() || s.isInvisible() || slices.Contains(unseen, n.Data) || hasClass(n, unseenClasses) {
		return
	}
	if style := styleOf(n, s); style != parts.Plain {
		b.Open(style)
		defer b.Close()
	}
	if layout, ok := formulas[n.Data]; ok {
		p.writeFormula(b, n, layout)
	} else {
		p.writeChildren(b, n)
	}
}

// The classes by which well-known style sheets, which a saved table lacks, hide text
// or set a footnote's mark. KaTeX writes each formula twice, and its MathML is read.
var (
	unseenClasses = strings.Fields("sr-only visually-hidden sortkey katex-html")
	noteClasses   = strings.Fields("footnote footnote-ref footnote-reference footnotemark reference ltx_note")
)

func hasClass(n *html.Node, wanted []string) bool {
	classes, _ := attribute(n, "class")
	return slices.ContainsFunc(strings.Fields(classes), func(class string) bool { return slices.Contains(wanted, class) })
}

func styleOf(n *html.Node, s style) parts.Style {
	notation, _ := attribute(n, "notation")
	switch kind := n.DataAtom; {
	case kind == atom.Del, kind == atom.S, kind == atom.Strike, s.isStruck(), strings.Contains(notation, "strike"):
		return parts.Struck
	case hasClass(n, noteClasses), kind == atom.Sup && firstChild(n, atom.A) != nil && isShort(firstChild(n, atom.A)):
		return parts.Note
	case kind == atom.Sup && n.Parent.DataAtom == atom.A && n.PrevSibling == nil && isShort(n):
		return parts.Note
	case kind == atom.Sup, s["vertical-align"] == "super":
		return parts.Raised
	case kind == atom.Sub, kind == atom.Small, kind == atom.Rt, s["vertical-align"] == "sub", s.isSmall():
		return parts.Small
	}
	return parts.Plain
}

// isShort reports whether an element holds no more text than a footnote's mark.
func isShort(n *html.Node) bool {
	return n.FirstChild != nil && n.FirstChild.Type == html.TextNode && len(n.FirstChild.Data) <= 2
}

// A layout says how a MathML element sets its children.
type layout struct {
	before, between, after string
	styles                 []parts.Style // of the children after the first
}

var formulas = map[string]layout{
	"msup": {styles: []parts.Style{parts.Raised}}, "msub": {styles: []parts.Style{parts.Small}},
	"msubsup": {styles: []parts.Style{parts.Small, parts.Raised}},
	"mfrac":   {between: "/"}, "msqrt": {before: "√"}, "mroot": {before: "√", between: "\n"}, "mfenced": {before: "(", between: ", ", after: ")"},
	"mover": {before: "\n", between: "\n"}, "munder": {between: "\n"}, "munderover": {between: "\n"}, "mmultiscripts": {between: "\n"},
}

func (p *page) writeFormula(b *parts.Builder, n *html.Node, l layout) {
	b.WriteLines(l.before)
	count := 0
	for child := range n.ChildNodes() {
		if child.Type != html.ElementNode {
			continue
		}
		if count > 0 {
			b.WriteLines(l.between)
		}
		if count > 0 && count <= len(l.styles) {
			b.Open(l.styles[count-1])
			p.writeElement(b, child)
			b.Close()
		} else {
			p.writeElement(b, child)
		}
		count++
	}
	b.WriteLines(l.after)
}
