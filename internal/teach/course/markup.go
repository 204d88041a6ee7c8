package course

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// A Linker returns the link from some words to the definition of the term that they name.
type Linker func(term string, words g.Node) g.Node

// Prose turns the course's text into markup, with no links to terms. In it, {blue|words} gives
// words the colour of the marks that they name, as do gold, green, good and bad. The same
// place can hold dfn, em, code or plain, a web address, or # and a term.
func Prose(text string) g.Node { return Linker(nil).Prose(text) }

// Prose is [Prose] with links.
func (link Linker) Prose(text string) g.Node {
	var nodes g.Group
	for {
		plain, rest, marked := strings.Cut(text, "{")
		nodes = append(nodes, unbroken(plain))
		if !marked {
			return nodes
		}
		var span string
		span, text, _ = strings.Cut(rest, "}")
		style, words, _ := strings.Cut(span, "|")
		nodes = append(nodes, link.styled(style, unbroken(words)))
	}
}

func (link Linker) styled(style string, words g.Node) g.Node {
	switch term, isTerm := strings.CutPrefix(style, "#"); {
	case isTerm && link != nil:
		return link(term, words)
	case isTerm || style == "plain":
		return words
	case style == "dfn" || style == "em" || style == "code":
		return g.El(style, words)
	case strings.HasPrefix(style, "https://"):
		return h.A(h.Href(style), h.Target("_blank"), h.Rel("noopener"), words)
	}
	return h.Span(h.Class("tone-"+style), words)
}

// unbroken keeps each formula on one line: the words on both sides of an operator stay together.
func unbroken(text string) g.Node {
	operator := func(word string) bool {
		return slices.Contains([]string{"=", "+", "×", "−", "≤", "log", "(log"}, strings.TrimSpace(word))
	}
	var nodes g.Group
	for words := strings.SplitAfter(text, " "); len(words) > 0; {
		n := 1
		for n < len(words) && (operator(words[n-1]) || operator(words[n])) {
			n++
		}
		if run := strings.Join(words[:n], ""); n == 1 {
			nodes = append(nodes, g.Text(run))
		} else {
			formula := strings.TrimSuffix(run, " ")
			nodes = append(nodes, h.Span(h.Class("formula"), g.Text(formula)), g.Text(run[len(formula):]))
		}
		words = words[n:]
	}
	return nodes
}

// A Drawing is a state of a figure, as a page shows it.
type Drawing struct {
	SVG      g.Node
	Sentence g.Node
	Handles  []surface.Pixel // the places that invite dragging
}

// Render draws a state as inline SVG, whose colours follow the page's theme.
func (f *Figure) Render(s State) Drawing {
	svg := newSVG()
	sentence, handles := f.Draw(svg, plot.Light, s)
	return Drawing{inline(svg, Width, Height, f.Title), Prose(sentence), handles}
}

// newSVG names the style sheet's colours, so that one drawing serves light, dark and paper.
func newSVG() *surface.SVG { return &surface.SVG{Inline: true, Variables: variables} }

// variables names the light theme's colours as web/static/style does.
var variables = func() map[surface.Color]string {
	t := plot.Light
	names := map[surface.Color]string{
		t.Paper: "paper", t.Ink: "ink", t.Muted: "muted", t.Grid: "well", t.Dominated: "faint",
		t.Accent: "accent", t.Good: "good", t.Alert: "alert",
	}
	names[t.Region.Fade(1)] = "muted"
	for i, c := range t.Series {
		names[c] = "s" + strconv.Itoa(i)
	}
	return names
}()

func inline(svg *surface.SVG, width, height float64, title string) g.Node {
	return g.El("svg", h.Class("drawing"), g.Attr("viewBox", fmt.Sprintf("0 0 %g %g", width, height)), h.Role("img"), h.Aria("label", title), g.Raw(svg.Elements()))
}
