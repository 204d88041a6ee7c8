package markup

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// A style holds those of an element's CSS properties that bear on what its text means.
type style map[string]string

var properties = strings.Fields("display visibility opacity color font-size vertical-align text-decoration text-decoration-line")

// parseStyle reads declarations such as "display: none; color: red".
func parseStyle(declarations string) style {
	var s style
	for declaration := range strings.SplitSeq(strings.ToLower(dropComments(declarations)), ";") {
		name, value, _ := strings.Cut(declaration, ":")
		value, _, _ = strings.Cut(value, "!")
		if name = strings.TrimSpace(name); !slices.Contains(properties, name) {
			continue
		}
		if s == nil {
			s = style{}
		}
		s[name] = strings.TrimSpace(value)
	}
	return s
}

func dropComments(css string) string {
	var kept strings.Builder
	for css != "" {
		before, after, _ := strings.Cut(css, "/*")
		kept.WriteString(before)
		_, css, _ = strings.Cut(after, "*/")
	}
	return kept.String()
}

// isAbsent reports whether the element takes no room.
func (s style) isAbsent() bool { return s["display"] == "none" }

// isInvisible reports whether it has its place, and shows nothing there.
func (s style) isInvisible() bool {
	opacity, _ := quantity(s["opacity"])
	size, _ := quantity(s["font-size"])
	return s["visibility"] == "hidden" || s["visibility"] == "collapse" || s["color"] == "transparent" || opacity == 0 || size == 0
}

func (s style) isStruck() bool {
	return strings.Contains(s["text-decoration"]+s["text-decoration-line"], "line-through")
}

// isSmall reports whether its type is smaller than that around it.
func (s style) isSmall() bool {
	size, unit := quantity(s["font-size"])
	return strings.Contains(unit, "small") || unit == "%" && size < 100 || unit == "em" && size < 1
}

// isBlock reports whether it stands on lines of its own, given whether its kind does.
func (s style) isBlock(byDefault bool) bool {
	display, set := s["display"]
	return byDefault || set && !strings.HasPrefix(display, "inline") && display != "contents"
}

// quantity splits a value such as 0.8em. The number is −1 if there is none.
func quantity(value string) (number float64, unit string) {
	unit = strings.TrimLeft(value, "0123456789.")
	number, err := strconv.ParseFloat(value[:len(value)-len(unit)], 64)
	if err != nil {
		return -1, unit
	}
	return number, unit
}

// A styleSheet holds the rules of a page's style elements whose selectors are names,
// classes and ids, with any ancestors.
type styleSheet struct {
	rules     map[string][]rule       // by one term of the element itself
	ancestors map[*html.Node][]string // the terms of those met so far
}

type rule struct {
	path  [][]string // the terms of each ancestor, and last the element's own: td, .a, #b
	rank  int        // by specificity, then order
	style style
}

// Limits that keep the time for each element constant.
const (
	maxRules     = 16 // for one term
	maxTerms     = 8  // of a selector
	maxClasses   = 16 // of an element
	maxAncestors = 16
)

func styleSheetOf(root *html.Node) styleSheet {
	rules, order := map[string][]rule{}, 0
	for n := range root.Descendants() {
		if media, _ := attribute(n, "media"); n.DataAtom != atom.Style || n.FirstChild == nil || !slices.Contains([]string{"", "all", "screen"}, media) {
			continue
		}
		for css := dropComments(n.FirstChild.Data); css != ""; order++ {
			var selectors, block string
			selectors, block, css = nextRule(css)
			s := parseStyle(block)
			for selector := range strings.SplitSeq(selectors, ",") {
				if r, ok := parseSelector(selector); ok && s != nil && !strings.ContainsAny(selectors, "@(") {
					r.rank, r.style = r.rank<<24+order, s
					key := slices.Min(r.path[len(r.path)-1]) // an id or a class, if there is one
					rules[key] = append(rules[key][max(0, len(rules[key])-maxRules+1):], r)
				}
			}
		}
	}
	return styleSheet{rules, map[*html.Node][]string{}}
}

// nextRule splits off the first rule, with any that are nested in it.
func nextRule(css string) (selectors, block, rest string) {
	selectors, css, _ = strings.Cut(css, "{")
	selectors = selectors[strings.LastIndexByte(selectors, ';')+1:] // after @import and the like
	depth := 1
	for i := range len(css) {
		switch css[i] {
		case '{':
			depth++
		case '}':
			depth--
		}
		if depth == 0 {
			return selectors, css[:i], css[i+1:]
		}
	}
	return selectors, css, ""
}

var termStarts = strings.NewReplacer(".", " .", "#", " #")

// parseSelector takes a child for any descendant, and refuses the other combinators.
func parseSelector(selector string) (r rule, ok bool) {
	count := 0
	for compound := range strings.FieldsSeq(strings.ReplaceAll(selector, ">", " ")) {
		terms := strings.Fields(termStarts.Replace(compound))
		for i, term := range terms {
			switch term[0] {
			case '#':
				r.rank += maxTerms * maxTerms
			case '.':
				r.rank += maxTerms
			default:
				terms[i] = strings.ToLower(term)
				r.rank++
			}
		}
		r.path, count = append(r.path, terms), count+len(terms)
	}
	return r, count > 0 && count <= maxTerms && !strings.ContainsAny(selector, ":[+~*")
}

// termsOf returns an element's name, id and classes as a selector writes them.
func termsOf(n *html.Node) []string {
	terms := []string{n.Data}
	if id, ok := attribute(n, "id"); ok {
		terms = append(terms, "#"+id)
	}
	classes, _ := attribute(n, "class")
	for class := range strings.FieldsSeq(classes) {
		if len(terms) > maxClasses {
			break
		}
		terms = append(terms, "."+class)
	}
	return terms
}

// lineage returns the terms of an element, and then those of its nearest ancestors.
func (sheet styleSheet) lineage(n *html.Node) [][]string {
	lineage := [][]string{termsOf(n)}
	for n = n.Parent; n != nil && len(lineage) <= maxAncestors; n = n.Parent {
		if sheet.ancestors[n] == nil {
			sheet.ancestors[n] = termsOf(n)
		}
		lineage = append(lineage, sheet.ancestors[n])
	}
	return lineage
}

func (r rule) matches(lineage [][]string) bool {
	path := r.path
	for level, has := range lineage {
		if !slices.ContainsFunc(path[len(path)-1], func(term string) bool { return !slices.Contains(has, term) }) {
			path = path[:len(path)-1]
		} else if level == 0 {
			return false
		}
		if len(path) == 0 {
			return true
		}
	}
	return false
}

// of returns an element's own style, with nothing inherited.
func (sheet styleSheet) of(n *html.Node) style {
	if len(sheet.rules) == 0 && len(n.Attr) == 0 {
		return nil
	}
	s := style{}
	if _, hidden := attribute(n, "hidden"); hidden {
		s["display"] = "none"
	}
	var rules []rule
	for _, term := range termsOf(n) {
		rules = append(rules, sheet.rules[term]...)
	}
	if len(rules) > 0 {
		lineage := sheet.lineage(n)
		rules = slices.DeleteFunc(rules, func(r rule) bool { return !r.matches(lineage) })
	}
	slices.SortFunc(rules, func(a, b rule) int { return cmp.Compare(a.rank, b.rank) })
	for _, r := range rules {
		maps.Copy(s, r.style)
	}
	inline, _ := attribute(n, "style")
	maps.Copy(s, parseStyle(inline))
	return s
}
