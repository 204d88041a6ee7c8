// Package latex reads the tables of a LaTeX document, and the text of their
// cells. It expands no macros: an unknown command gives way to its arguments.
package latex

import (
	"strings"
	"unicode/utf8"
)

// symbols are the commands that print something. Those that change the size
// print a space, since a number in small type is not the end of the one before.
var symbols = map[string]string{
	"pm": "±", "mp": "±", "textpm": "±", "times": "×", "texttimes": "×", "cdot": "·", "sim": "~", "textasciitilde": "~", "approx": "≈", "simeq": "≈",
	"dagger": "†", "dag": "†", "textdagger": "†", "ddagger": "‡", "ddag": "‡", "textdaggerdbl": "‡", "ast": "*", "star": "*", "S": "§", "P": "¶",
	"uparrow": "↑", "downarrow": "↓", "infty": "∞", "checkmark": "✓", "cmark": "✓", "xmark": "✗",
	"le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ll": "≪", "gg": "≫", "textless": "<", "textgreater": ">", "textminus": "-",
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "epsilon": "ε", "varepsilon": "ε", "eta": "η", "theta": "θ",
	"kappa": "κ", "lambda": "λ", "mu": "µ", "textmu": "µ", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "omega": "ω", "ell": "ℓ",
	"nano": "n", "micro": "µ", "milli": "m", "kilo": "k", "mega": "M", "giga": "G", "kibi": "Ki", "mebi": "Mi", "gibi": "Gi",
	"second": "s", "minute": "min", "hour": "h", "byte": "B", "percent": "%", "per": "/", "euro": "€", "pounds": "£",
	"tiny": " ", "scriptsize": " ", "footnotesize": " ", "small": " ", "scriptstyle": " ", "quad": " ", "qquad": " ", "newline": " ",
}

// unprinted says how many of a command's first arguments are not part of the text.
var unprinted = map[string]int{
	"cite": 1, "citep": 1, "citet": 1, "ref": 1, "label": 1, "footnote": 1, "footnotemark": 0, "tablefootnote": 1, "tnote": 1,
	"color": 1, "textcolor": 1, "cellcolor": 1, "rowcolor": 1, "colorbox": 1, "href": 1, "phantom": 1, "hphantom": 1, "vphantom": 1,
	"hspace": 1, "vspace": 1, "rule": 2, "raisebox": 1, "rotatebox": 1, "scalebox": 1, "parbox": 1, "fontsize": 2, "ding": 1,
	"multicolumn": 2, "multirow": 2, "begin": 2, "end": 1, "makecell": 0, "thead": 0, "shortstack": 0, "num": 0, "SI": 0, "qty": 0,
}

// Text returns what a cell prints. A superscript follows a caret, and a
// subscript on a number stands in brackets, as a deviation would.
func Text(source string) string {
	var text []byte
	var closers []string // what each open group prints at its end
	closer := ""         // and the next group to open
	for s := source; s != ""; {
		c := s[0]
		s = s[1:]
		switch c {
		case '\\':
			var printed string
			printed, s = expand(s)
			text = append(text, printed...)
		case '_':
			if n := len(text); n > 0 && text[n-1]-'0' <= 9 {
				text, closer = append(text, " ("...), ")"
			}
		case '{':
			closers, closer = append(closers, closer), ""
		case '}':
			if n := len(closers); n > 0 {
				text, closers = append(text, closers[n-1]...), closers[:n-1]
			}
		case '~':
			text = append(text, ' ')
		case '$':
		default:
			text = append(text, c)
		}
	}
	return strings.Join(strings.Fields(string(text)+closer), " ")
}

// expand returns what the command after a backslash prints, and the source after it.
func expand(s string) (printed, rest string) {
	name, rest := command(s)
	if symbol, ok := symbols[name]; ok {
		return symbol, rest
	}
	if n, ok := unprinted[name]; ok {
		_, rest = arguments(rest, n)
		return "", rest
	}
	switch {
	case len(name) != 1:
	case strings.ContainsAny(name, "%&$#_{}"):
		return name, rest
	case strings.ContainsAny(name, "\\,;: \n"):
		return " ", rest
	}
	return "", rest
}

// command splits what follows a backslash into a command's name and the rest.
// The spaces after a word belong to it.
func command(s string) (name, rest string) {
	rest = strings.TrimLeftFunc(s, func(r rune) bool { return r|0x20 >= 'a' && r|0x20 <= 'z' })
	if len(rest) < len(s) {
		return s[:len(s)-len(rest)], strings.TrimLeft(rest, " ")
	}
	_, size := utf8.DecodeRuneInString(s)
	return s[:size], s[size:]
}

// arguments takes up to n arguments in braces, and drops the optional ones and
// the stars around them.
func arguments(s string, n int) (args []string, rest string) {
	for {
		next := strings.TrimLeft(s, " \n\t\r")
		switch {
		case strings.HasPrefix(s, "["):
			_, s, _ = strings.Cut(s, "]")
		case len(args) == n:
			return args, s
		case strings.HasPrefix(next, "*"):
			s = next[1:]
			if len(args) > 0 { // the width of a \multirow
				args = append(args, "*")
			}
		case strings.HasPrefix(next, "{"):
			var arg string
			arg, s = group(next)
			args = append(args, arg)
		default:
			return args, s
		}
	}
}

// group returns what the brace at s[0] encloses, and the source after it.
func group(s string) (inside, rest string) {
	depth := 0
	for i := 0; i < len(s); i++ {
		switch s[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			depth--
			if depth == 0 {
				return s[1:i], s[i+1:]
			}
		}
	}
	return s[1:], ""
}
