package table

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/latex"
)

var (
	scriptTags = strings.NewReplacer("<sup>", "^", "<sub>", " (", "</sub>", ")", "<br>", " ", "&plusmn;", "±", "&nbsp;", " ")
	latexSigns = []string{`\`, "^{", "_{", "$^", "$-$"}
)

// unmark returns a cell's text without the emphasis and links of Markdown, HTML
// and LaTeX. Such cells are copied into files of every format.
func unmark(s string) string {
	s = dropTags(scriptTags.Replace(s))
	for _, mark := range []string{"**", "__", "`"} {
		s = dropPair(s, mark)
	}
	s = strings.TrimSpace(s)
	for _, mark := range []string{"*", "_"} {
		if rest, ok := strings.CutPrefix(s, mark); ok {
			s = strings.Replace(rest, mark, "", 1)
		}
	}
	if text, target, ok := strings.Cut(s, "]("); ok && text != "" && text[0] == '[' {
		s = text[1:] + target[strings.LastIndexByte(target, ')')+1:]
	}
	math := len(s) > 2 && s[0] == '$' && s[len(s)-1] == '$'
	if math || slices.ContainsFunc(latexSigns, func(sign string) bool { return strings.Contains(s, sign) }) {
		s = latex.Text(s)
	}
	return strings.TrimSpace(s)
}

// dropPair removes a mark that comes in pairs, but leaves the one in 2**3.
func dropPair(s, mark string) string {
	if strings.Count(s, mark) < 2 {
		return s
	}
	return strings.ReplaceAll(s, mark, "")
}

// dropTags removes HTML tags, but leaves the sign in <5.
func dropTags(s string) string {
	before, rest, _ := strings.Cut(s, "<")
	tag, after, closed := strings.Cut(rest, ">")
	tag = strings.TrimPrefix(tag, "/")
	if !closed || tag == "" || tag[0] < 'A' {
		return s
	}
	return before + dropTags(after)
}
