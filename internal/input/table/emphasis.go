package table

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/latex"
	"github.com/paretoscope/paretoscope/internal/input/parts"
)

var (
	entities   = strings.NewReplacer("&plusmn;", "±", "&nbsp;", " ")
	latexSigns = []string{`\`, "^{", "_{", "$^", "$-$"}
)

// edge stands for a mark of Markdown's until the tags are read.
const edge = "<span>"

// unmark returns a cell's text without the emphasis and links of Markdown, HTML and
// LaTeX, in the notation of package parts. Such cells are copied into files of every format.
func unmark(s string) string {
	if !strings.ContainsAny(s, "*_`[<&$\\{") {
		return s
	}
	s = dropTags(dropEmphasis(entities.Replace(s)))
	math := len(s) > 2 && s[0] == '$' && s[len(s)-1] == '$'
	if !math && !slices.ContainsFunc(latexSigns, func(sign string) bool { return strings.Contains(s, sign) }) {
		return s
	}
	if strings.Contains(s, "~~") { // struck out, or else LaTeX's spaces
		return ""
	}
	return latex.Text(strings.ReplaceAll(s, "\n", `\newline `))
}

// dropEmphasis leaves an edge for each mark of emphasis, and at each end of a link's text.
func dropEmphasis(s string) string {
	for _, mark := range []string{"**", "__", "`"} {
		if strings.Count(s, mark) >= 2 { // the one in 2**3 stays
			s = strings.ReplaceAll(s, mark, edge)
		}
	}
	s = strings.TrimSpace(s)
	for _, mark := range []string{"*", "_", "["} {
		for strings.HasPrefix(s, edge) {
			s = s[len(edge):]
		}
		rest, ok := strings.CutPrefix(s, mark)
		if ok && mark != "[" {
			s = strings.Replace(rest, mark, edge, 1)
		} else if text, target, isLink := strings.Cut(rest, "]("); ok && isLink {
			s = text + edge + afterBracket(target)
		}
	}
	return s
}

// afterBracket returns what follows the bracket that closes one before s.
func afterBracket(s string) string {
	depth := 1
	for i, r := range s {
		switch r {
		case '(':
			depth++
		case ')':
			depth--
		}
		if depth == 0 {
			return s[i+1:]
		}
	}
	return s
}

var (
	tagStyles = map[string]parts.Style{
		"sup": parts.Raised, "sub": parts.Small, "small": parts.Small, "del": parts.Struck, "s": parts.Struck, "strike": parts.Struck,
	}
	inlineTags = strings.Fields("a b i u em strong span font code tt kbd mark ins big abbr nobr img")
	// meaningful are the signs that a tag's attributes hide, strike or raise its text.
	meaningful = strings.Fields("hidden display opacity transparent line-through vertical-align")
)

// dropTags reads HTML tags, but leaves the sign in <5. It also leaves a tag that takes more
// than its name to understand, such as MathML's, so that its cell is text.
func dropTags(s string) string {
	var b parts.Builder
	for {
		before, rest, _ := strings.Cut(s, "<")
		tag, after, closed := strings.Cut(rest, ">")
		tag, closing := strings.CutPrefix(strings.ToLower(tag), "/")
		name, attributes, _ := strings.Cut(strings.TrimRight(tag, "/ "), " ")
		inline := slices.Contains(inlineTags, name)
		if !closed || name < "a" || name[0] == 'm' && !inline ||
			slices.ContainsFunc(meaningful, func(sign string) bool { return strings.Contains(attributes, sign) }) {
			b.WriteLines(s)
			return b.Text()
		}
		b.WriteLines(before)
		switch style, styled := tagStyles[name]; {
		case styled && closing:
			b.Close()
		case styled:
			b.Open(style)
		case inline:
			b.Seam()
		default:
			b.Break()
		}
		s = after
	}
}
