package export

import (
	"bufio"
	"io"
	"strings"
	"unicode"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// Markdown writes a set's rows as a table of GitHub's dialect, and under it what they guarantee.
func (r Report) Markdown(w io.Writer, set Set) error {
	t := r.typeset(set, markdownText, words.Numeral.String)
	out := bufio.NewWriter(w) // a failed write sticks, and Flush reports it
	for i, row := range t.rows {
		_, _ = out.WriteString("| " + strings.Join(row, " | ") + " |\n")
		if i > 0 {
			continue
		}
		for _, c := range t.columns {
			rule := ":" + strings.Repeat("-", c.width-1)
			if c.numeric {
				rule = strings.Repeat("-", c.width-1) + ":"
			}
			_, _ = out.WriteString("| " + rule + " ")
		}
		_, _ = out.WriteString("|\n")
	}
	if t.remark != "" {
		_, _ = out.WriteString("\n" + t.remark + "\n")
	}
	return out.Flush()
}

// markdownText escapes what could start emphasis, code, a link, HTML, mathematics or
// another cell. An underscore inside a word starts nothing, and stays easy to read.
func markdownText(text string) string {
	runes := []rune(text)
	inWord := func(i int) bool {
		return i >= 0 && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	var b strings.Builder
	for i, r := range runes {
		switch {
		case r == '<':
			b.WriteString("&lt;")
			continue
		case r == '&':
			b.WriteString("&amp;")
			continue
		case strings.ContainsRune("\\`*[]|~$^@", r),
			r == '_' && !(inWord(i-1) && inWord(i+1)),
			r == ':' && i+1 < len(runes) && runes[i+1] != ' ',
			r == '.' && strings.EqualFold(string(runes[max(0, i-3):i]), "www"):
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
