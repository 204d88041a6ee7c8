package latex

import (
	"strings"
	"unicode/utf8"
)

func trimSpace(s string) string { return strings.TrimLeft(s, " \n\t\r") }

func isLetter(r rune) bool { return r|0x20 >= 'a' && r|0x20 <= 'z' }

func isWord(name string) bool { return name != "" && isLetter(rune(name[0])) }

// command splits what follows a backslash into a command's name and the rest.
// The spaces after a word belong to it.
func command(s string) (name, rest string) {
	rest = strings.TrimLeftFunc(s, isLetter)
	if len(rest) < len(s) {
		return s[:len(s)-len(rest)], strings.TrimLeft(rest, " ")
	}
	_, size := utf8.DecodeRuneInString(s)
	return s[:size], s[size:]
}

// token takes a command or one character, but no closing brace.
func token(s string) (first, rest string) {
	if after, ok := strings.CutPrefix(s, `\`); ok {
		name, rest := command(after)
		return s[:1+len(name)], rest
	}
	if strings.HasPrefix(s, "}") {
		return "", s
	}
	_, size := utf8.DecodeRuneInString(s)
	return s[:size], s[size:]
}

// arguments takes up to n arguments, each a group or one token. It drops a star
// before them, and the optional ones around them.
func arguments(s string, n int) (args []string, rest string) {
	s = strings.TrimPrefix(s, "*")
	for {
		next := s
		if len(args) < n {
			next = trimSpace(s)
		}
		var arg string
		switch _, after, isOptional := optional(next); {
		case isOptional:
			s = after
			continue
		case len(args) == n || next == "":
			return args, s
		case next[0] == '{':
			arg, s = group(next)
		default:
			arg, s = token(next)
		}
		args = append(args, arg)
	}
}

// maxOptional is how far the end of an optional argument is looked for.
const maxOptional = 500

// optional takes an argument in square brackets, if s starts with one.
func optional(s string) (inside, rest string, ok bool) {
	if !strings.HasPrefix(s, "[") {
		return "", s, false
	}
	end := strings.IndexByte(s[:min(len(s), maxOptional)], ']')
	if end < 0 {
		return "", s, false
	}
	return s[1:end], s[end+1:], true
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
