// Package latex reads the tables of a LaTeX document, and the text of their cells.
package latex

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/internal/input/parts"
)

// Text returns what a cell prints, in the notation of package parts. An unknown
// command gives way to its arguments, which stay apart. One without arguments could
// print anything, so beside a number it stays as it is written.
func Text(source string) string {
	p := printer{rest: source}
	text := p.print()
	if first, _ := utf8.DecodeRuneInString(text); p.metUnknown && !unicode.IsLetter(first) && strings.ContainsAny(text, "0123456789") {
		p = printer{rest: source, keepUnknown: true}
		return p.print()
	}
	return text
}

type printer struct {
	rest        string // the source that is not yet read
	out         parts.Builder
	groups      []scope // the open ones
	keepUnknown bool
	metUnknown  bool // a command without arguments
	metOthers   bool // any command whose meaning is not known
}

// A scope is a group in braces.
type scope struct {
	parts   int    // how many of the builder's parts end with it
	between string // if it is a macro's argument, what stands between it and the next
	units   bool   // unknown commands in it are units, as in \SI{5}{\kelvin}
}

func (p *printer) print() string {
	p.groups = []scope{{}}
	for p.rest != "" {
		if n := strings.IndexAny(p.rest, `\_^{}~$`); n != 0 {
			if n < 0 {
				n = len(p.rest)
			}
			p.out.Write(p.rest[:n])
			p.rest = p.rest[n:]
			continue
		}
		c := p.rest[0]
		p.rest = p.rest[1:]
		switch c {
		case '\\':
			p.command()
		case '_':
			p.styled(parts.Small)
		case '^':
			p.styled(parts.Raised)
		case '{':
			p.open(scope{})
		case '}':
			p.close()
		case '~':
			p.out.Write(" ")
		case '$':
			p.out.Seam()
		}
	}
	return p.out.Text()
}

func (p *printer) top() *scope { return &p.groups[len(p.groups)-1] }

func (p *printer) open(s scope) {
	s.units = s.units || p.top().units
	p.groups = append(p.groups, s)
	p.out.Seam()
}

// openArgument opens the group that comes next, and reports whether one does.
func (p *printer) openArgument(s scope) bool {
	after, ok := strings.CutPrefix(trimSpace(p.rest), "{")
	if ok {
		p.rest = after
		p.open(s)
	}
	return ok
}

func (p *printer) close() {
	p.out.Seam()
	if len(p.groups) == 1 {
		return
	}
	s := *p.top()
	p.groups = p.groups[:len(p.groups)-1]
	for range s.parts {
		p.out.Close()
	}
	if s.between != "" && p.openArgument(scope{between: s.between, units: s.units}) {
		p.out.WriteLines(s.between)
	}
}

// styled prints the next argument as a part: a group, a command or one character.
func (p *printer) styled(style parts.Style) {
	p.out.Open(style)
	if p.openArgument(scope{parts: 1}) {
		return
	}
	argument, rest := token(trimSpace(p.rest))
	if digits := strings.TrimLeft(p.rest, "0123456789"); style == parts.Small && len(digits) < len(p.rest) { // run_10
		argument, rest = p.rest[:len(p.rest)-len(digits)], digits
	}
	p.rest = rest
	name, isCommand := strings.CutPrefix(argument, `\`)
	if isCommand && p.openArgument(scope{parts: 1}) { // ^\text{a}
		return
	}
	if symbol, ok := symbols[name]; ok && isCommand {
		argument = symbol
	}
	p.out.Write(strings.TrimPrefix(argument, `\`))
	p.out.Close()
}

// command prints the command whose backslash was just read.
func (p *printer) command() {
	var name string
	name, p.rest = command(p.rest)
	if symbol, ok := symbols[name]; ok {
		p.out.WriteLines(symbol)
		return
	}
	if name != "!" {
		p.out.Seam()
	}
	if style, ok := styles[name]; ok {
		p.styled(style)
		return
	}
	if n, ok := unprinted[name]; ok {
		_, p.rest = arguments(p.rest, n)
		return
	}
	switch name {
	case `\`, "cr", "tabularnewline", "linebreak":
		_, p.rest = arguments(p.rest, 0)
		p.out.Break()
	case "tiny", "scriptsize", "footnotesize", "small", "scriptstyle", "scriptscriptstyle", "smaller":
		p.out.Write(" ")
		p.out.Open(parts.Small)
		p.top().parts++
	case "begin":
		var names []string
		names, p.rest = arguments(p.rest, 1)
		_, p.rest = arguments(p.rest, environmentArguments(strings.Join(names, "")))
		p.out.Break()
	case "SI", "qty", "si", "unit":
		_, p.rest = arguments(p.rest, 0)
		p.openArgument(scope{between: " ", units: true})
	case "frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac":
		p.macro(name, "/")
	default:
		if isSpread(name) {
			p.macro(name, " ± ")
		} else {
			p.macro(name, "\n")
		}
	}
}

// macro prints a command that is not known to print anything but its arguments.
func (p *printer) macro(name, between string) {
	switch {
	case p.top().units:
		p.out.Write(name)
	case !isWord(name): // an accent, or a bracket around a formula
	case strings.HasPrefix(p.rest, "{") && !strings.HasPrefix(p.rest, "{}"):
		p.metOthers = p.metOthers || between == "\n"
		p.out.Apart()
		p.openArgument(scope{between: between})
	case isSilent(name):
	case p.keepUnknown:
		p.out.Write(`\` + name + " ")
	default:
		p.metUnknown, p.metOthers = true, true
	}
}
