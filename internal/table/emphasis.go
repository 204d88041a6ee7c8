package table

import (
	"strings"

	"github.com/paretoscope/paretoscope/internal/latex"
)

var (
	scriptTags = strings.NewReplacer("<sup>", "^", "<sub>", " (", "</sub>", ")", "<br>", " ", "&plusmn;", "±", "&nbsp;", " ")
	emphasis   = strings.NewReplacer("**", "", "__", "", "`", "")
)

// unmark returns a cell's text without the emphasis and links of Markdown, HTML
// and LaTeX. Such cells are copied into files of every format.
func unmark(s string) string {
	s = strings.TrimSpace(emphasis.Replace(dropTags(scriptTags.Replace(s))))
	for _, mark := range []string{"*", "_"} {
		if rest, ok := strings.CutPrefix(s, mark); ok {
			s = strings.Replace(rest, mark, "", 1)
		}
	}
	if text, target, ok := strings.Cut(s, "]("); ok && text != "" && text[0] == '[' {
		s = text[1:] + target[strings.LastIndexByte(target, ')')+1:]
	}
	math := len(s) > 2 && s[0] == '$' && s[len(s)-1] == '$'
	if math || strings.Contains(s, `\`) || strings.Contains(s, "^{") || strings.Contains(s, "_{") || strings.Contains(s, "$^") {
		s = latex.Text(s)
	}
	return strings.TrimSpace(s)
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
