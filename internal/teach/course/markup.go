package course

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
)

// Prose turns the course's text into markup. In it, {term|words} defines a term,
// {try|words} is something to do, and blue, gold, green, good or bad in the same
// place give words the colour of the marks that they name.
func Prose(text string) g.Node {
	var nodes g.Group
	for {
		plain, rest, marked := strings.Cut(text, "{")
		nodes = append(nodes, unbroken(plain))
		if !marked {
			return nodes
		}
		var span string
		span, text, _ = strings.Cut(rest, "}")
		if kind, words, _ := strings.Cut(span, "|"); kind == "term" {
			nodes = append(nodes, h.Dfn(unbroken(words)))
		} else {
			nodes = append(nodes, h.Span(h.Class("tone-"+kind), unbroken(words)))
		}
	}
}

// unbroken keeps each formula on one line: the words on both sides of an operator stay together.
func unbroken(text string) g.Node {
	operator := func(word string) bool {
		return slices.Contains([]string{"=", "+", "×", "≤", "log", "(log"}, strings.TrimSpace(word))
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
	Handles  []plot.Pixel // the places that invite dragging
}

// Render draws a state as inline SVG, whose colours follow the page's theme.
func (f *Figure) Render(s State) Drawing {
	var surface inline
	sentence, handles := f.Draw(&surface, plot.Light, s)
	return Drawing{surface.svg(Width, Height, f.Title), Prose(sentence), handles}
}

// An inline is a surface that makes SVG elements for a page. Unlike a plot.SVG it
// names the style sheet's colours, so that one drawing serves light, dark and paper.
type inline struct {
	nodes   g.Group
	outside g.Group // what was drawn before Clip
	clip    plot.Rect
}

// variables names the light theme's colours as web/static/style does.
var variables = func() map[plot.Color]string {
	t := plot.Light
	names := map[plot.Color]string{
		t.Paper: "paper", t.Ink: "ink", t.Muted: "muted", t.Grid: "well", t.Dominated: "faint",
		t.Accent: "accent", t.Good: "good", t.Alert: "alert",
	}
	names[t.Region.Fade(1)] = "muted"
	for i, c := range t.Series {
		names[c] = "s" + strconv.Itoa(i)
	}
	return names
}()

func decimal(x float64) string { return strconv.FormatFloat(float64(round(100*x))/100, 'f', -1, 64) }

// paint returns the declarations that give a property a colour.
func paint(property string, c plot.Color) string {
	name, themed := variables[c.Fade(1)]
	switch {
	case c == 0:
		return property + ":none;"
	case !themed:
		return property + ":" + c.CSS() + ";"
	case c == c.Fade(1):
		return property + ":var(--" + name + ");"
	}
	return property + ":var(--" + name + ");" + property + "-opacity:" + decimal(float64(c&0xff)/255) + ";"
}

func (s *inline) Path(data string, style plot.Style) {
	css := paint("fill", style.Fill)
	if style.Stroke != 0 {
		css += paint("stroke", style.Stroke) + "stroke-width:" + decimal(style.Width)
	}
	if style.Dash > 0 {
		css += ";stroke-dasharray:" + decimal(style.Dash)
	}
	s.nodes = append(s.nodes, g.El("path", g.Attr("d", data), h.Style(css)))
}

func (s *inline) Text(where plot.Pixel, text string, f plot.Font) {
	css := paint("fill", f.Color) + "font-size:" + decimal(f.Size) + "px;text-anchor:" + [...]string{"start", "middle", "end"}[f.Anchor] + ";"
	if f.Bold {
		css += "font-weight:600;"
	}
	if f.Halo != 0 {
		css += paint("stroke", f.Halo) + "stroke-width:" + decimal(plot.HaloWidth*f.Size)
	}
	transform := "translate(" + decimal(where.X) + " " + decimal(where.Y) + ")"
	if f.Upward {
		transform += "rotate(-90)"
	}
	s.nodes = append(s.nodes, g.El("text", g.Attr("transform", transform), g.Attr("y", decimal(plot.Baseline*f.Size)), h.Style(css), g.Text(text)))
}

// Image draws nothing: only a cloud far larger than a lesson's becomes an image.
func (*inline) Image(plot.Rect, *plot.Bitmap) {}

func (s *inline) Clip(r plot.Rect) { s.outside, s.nodes, s.clip = s.nodes, nil, r }

// Unclip uses a nested svg, which clips without an id that another figure might share.
func (s *inline) Unclip() {
	r := s.clip
	s.nodes = g.Group{s.outside, g.El("svg", viewBox(r), g.Attr("x", decimal(r.X)), g.Attr("y", decimal(r.Y)), h.Width(decimal(r.W)), h.Height(decimal(r.H)), s.nodes)}
}

func viewBox(r plot.Rect) g.Node {
	return g.Attr("viewBox", decimal(r.X)+" "+decimal(r.Y)+" "+decimal(r.W)+" "+decimal(r.H))
}

func (s *inline) svg(width, height float64, title string) g.Node {
	return g.El("svg", h.Class("drawing"), viewBox(plot.Rect{W: width, H: height}), h.Role("img"), h.Aria("label", title), s.nodes)
}
