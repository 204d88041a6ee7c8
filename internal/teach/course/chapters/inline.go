package chapters

import (
	"strings"

	"github.com/yuin/goldmark/ast"
	extast "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/util"
)

// tones gives course.Prose's style for each colour that a link can name.
var tones = map[string]string{"blue": "blue", "gold": "gold", "green": "green", "good": "good", "red": "bad"}

// termLinks makes every [word] a link to #word, with no definition of the link needed.
type termLinks struct{ parser.Context }

func (termLinks) Reference(label string) (parser.Reference, bool) {
	return parser.NewReference([]byte(label), []byte("#"+label), nil), true
}

func isBold(n ast.Node) bool {
	emphasis, ok := n.(*ast.Emphasis)
	return ok && emphasis.Level == 2
}

// prose returns a paragraph in the markup of course.Prose.
func (f *file) prose(paragraph ast.Node) string {
	var out strings.Builder
	for _, n := range children(paragraph) {
		style := f.style(n)
		if style == "" {
			out.WriteString(strings.ReplaceAll(f.words(n), "{", "{plain|{}"))
		} else { // a brace would end the span
			out.WriteString("{" + style + "|" + strings.ReplaceAll(f.words(n), "}", "}}{"+style+"|") + "}")
		}
	}
	return strings.TrimSpace(strings.ReplaceAll(out.String(), "\t", " "))
}

// style returns that of a run of text, or "" for none.
func (f *file) style(n ast.Node) string {
	switch n := n.(type) {
	case *ast.Text, *extast.TaskCheckBox:
		return ""
	case *ast.CodeSpan:
		return "code"
	case *ast.Emphasis:
		if !isBold(n) {
			return "em"
		}
		f.uses = append(f.uses, use{f.at(n), f.words(n), true})
		return "dfn"
	case *ast.Link:
		target := string(n.Destination)
		if term, ok := strings.CutPrefix(target, "#"); ok {
			f.uses = append(f.uses, use{f.at(n), term, false})
			return target
		}
		if strings.HasPrefix(target, "https://") {
			return strings.NewReplacer("|", "%7C", "}", "%7D").Replace(target)
		}
		if tones[target] == "" {
			f.fault(f.at(n), "a link leads to a term, an https address, or one of the colours blue, gold, green, good and red; not to %q", target)
		}
		return tones[target]
	}
	f.fault(f.at(n), "a paragraph cannot hold this (%s)", n.Kind())
	return ""
}

// words returns the text of a node without its styles.
func (f *file) words(n ast.Node) string {
	run, ok := n.(*ast.Text)
	if !ok {
		var all strings.Builder
		for _, child := range children(n) {
			if child.Kind() != ast.KindText {
				f.fault(f.at(child), "styles and links cannot stand inside each other")
			}
			all.WriteString(f.words(child))
		}
		return all.String()
	}
	value := run.Value(f.source)
	if !run.IsRaw() {
		value = util.ResolveEntityNames(util.ResolveNumericReferences(util.UnescapePunctuations(value)))
	}
	words := strings.ReplaceAll(string(value), "\n", " ")
	if run.SoftLineBreak() || run.HardLineBreak() {
		words += " "
	}
	return words
}
