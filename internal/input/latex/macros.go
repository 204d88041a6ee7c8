package latex

import (
	"errors"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/grid"
)

// A macro is a command that the document defines.
type macro struct {
	body      string // with the macros in it expanded, so that none is recursive
	arguments int
	first     *string // the default of the first argument, if that is optional
}

// An expander applies a document's definitions and conditionals.
type expander struct {
	macros   map[string]macro
	switches map[string]bool // the conditionals whose value is known, by name
	written  int             // bytes, at all levels
}

const (
	maxExpanded = 4 * grid.MaxBytes
	maxNesting  = 8 // of macros in the arguments of macros
)

var errExpanded = errors.New("the LaTeX macros expand to too much text; paste the table alone")

// typeset returns the source that TeX would set: without comments, definitions and
// the branches that are switched off, and with simple macros expanded.
func typeset(document string) (string, error) {
	e := expander{macros: map[string]macro{}, switches: map[string]bool{"iftrue": true, "iffalse": false}}
	source := e.expand(uncomment(document), 0)
	if e.written > maxExpanded {
		return "", errExpanded
	}
	source, _, _ = strings.Cut(source, `\end{document}`)
	return source, nil
}

func (e *expander) expand(s string, depth int) string {
	var out source
	var known []bool // for each open conditional, whether its value is
	for s != "" && e.written <= maxExpanded {
		before, after, found := strings.Cut(s, `\`)
		out.add(before)
		e.written += len(before) + 1
		if !found {
			break
		}
		name, rest := command(after)
		written := s[len(before) : len(s)-len(rest)]
		if name == "begin" || name == "end" {
			if args, tail := environmentName(rest); e.isDefined(name + " " + args) {
				name, rest = name+" "+args, tail
			}
		}
		value, isSwitch := e.switches[name]
		if name == "if" && strings.HasPrefix(rest, "0") && !strings.HasPrefix(rest, "00") { // an idiom for \iffalse
			isSwitch = true
		}
		switch last := len(known) - 1; {
		case isSwitch:
			written = ""
			open := value
			if !value {
				rest, open = skipBranch(rest)
			}
			if open {
				known = append(known, true)
			}
		case isConditional(name, rest):
			known = append(known, false)
		case name == "else" && last >= 0 && known[last]:
			rest, _ = skipBranch(rest)
			written, known = "", known[:last]
		case name == "fi" && last >= 0:
			if known[last] {
				written = ""
			}
			known = known[:last]
		case depth > maxNesting:
		case e.isDefined(name):
			written, rest = e.apply(e.macros[name], rest, depth)
		default:
			if tail, ok := e.define(name, rest, depth); ok {
				written, rest = "", tail
			}
		}
		out.endPart()
		out.add(written)
		out.endPart()
		s = rest
	}
	return string(out.text)
}

func (e *expander) isDefined(name string) bool {
	_, ok := e.macros[name]
	return ok
}

// environmentName takes a short group off s.
func environmentName(s string) (name, rest string) {
	end := strings.IndexByte(s[:min(len(s), maxOptional)], '}')
	if end < 0 || s[0] != '{' {
		return "", s
	}
	return s[1:end], s[end+1:]
}

// isConditional tells TeX's own conditionals, which end with \fi, from \iff and \ifthenelse{…}.
func isConditional(name, rest string) bool {
	return strings.HasPrefix(name, "if") && name != "iff" && !strings.HasPrefix(rest, "{")
}

// skipBranch returns the source after the \else or \fi of the open conditional, and whether it was an \else.
func skipBranch(s string) (rest string, isElse bool) {
	for depth := 0; ; {
		_, after, found := strings.Cut(s, `\`)
		if !found {
			return "", false
		}
		var name string
		name, s = command(after)
		switch {
		case name == "iffalse" || name == "iftrue" || isConditional(name, s):
			depth++
		case depth == 0 && (name == "else" || name == "fi"):
			return s, name == "else"
		case name == "fi":
			depth--
		}
	}
}

// apply takes a macro's arguments off s, and returns its body with them in place.
func (e *expander) apply(m macro, s string, depth int) (expanded, rest string) {
	var args []string
	if m.first != nil {
		given, after, ok := optional(s)
		if !ok {
			given = *m.first
		}
		args, s = []string{given}, after
	}
	for len(args) < m.arguments {
		arg, after := token(trimSpace(s))
		if arg == "{" {
			arg, after = group(trimSpace(s))
		}
		args, s = append(args, e.expand(arg, depth+1)), after
	}
	var out source
	for body := m.body; body != "" && e.written+len(out.text) <= maxExpanded; {
		before, after, found := strings.Cut(body, "#")
		out.add(before)
		body = after
		if !strings.HasSuffix(before, `\`) && after != "" && int(after[0]-'1') < len(args) {
			out.endPart()
			out.add(args[after[0]-'1'])
			out.endPart()
			body = after[1:]
		} else if found {
			out.add("#")
		}
	}
	e.written += len(m.body) + len(out.text)
	return string(out.text), s
}

// define takes the definition that a command starts off s, and reports whether it starts one.
func (e *expander) define(name, s string, depth int) (rest string, ok bool) {
	switch name {
	case "newcommand", "renewcommand", "providecommand", "DeclareRobustCommand", "newrobustcmd", "newcolumntype":
		defined, m, s := signature(s)
		return e.learn(strings.TrimPrefix(defined, `\`), m, s, depth), true
	case "newenvironment", "renewenvironment":
		defined, m, s := signature(s)
		return e.learn("end "+defined, macro{}, e.learn("begin "+defined, m, s, depth), depth), true
	case "def", "gdef", "edef", "xdef":
		defined, s := token(s)
		parameters, _, _ := strings.Cut(s, "{")
		n := strings.Count(parameters, "#")
		if len(strings.TrimSpace(parameters)) != 2*n { // they are delimited
			defined = ""
		}
		return e.learn(strings.TrimPrefix(defined, `\`), macro{arguments: min(n, 9)}, s[len(parameters):], depth), true
	case "NewDocumentCommand", "RenewDocumentCommand", "DeclareDocumentCommand":
		_, s = arguments(s, 3)
		return s, true
	case "NewDocumentEnvironment", "RenewDocumentEnvironment":
		_, s = arguments(s, 4)
		return s, true
	case "newif":
		defined, s := token(s)
		e.switches[strings.TrimPrefix(defined, `\`)] = false
		return s, true
	case "let":
		defined, s := token(s)
		meaning, s := token(strings.TrimLeft(s, "= "))
		if value, isSwitch := e.switches[strings.TrimPrefix(meaning, `\`)]; isSwitch {
			e.switches[strings.TrimPrefix(defined, `\`)] = value
		}
		return s, true
	}
	for _, value := range []bool{true, false} { // \drafttrue sets \ifdraft
		stem, sets := strings.CutSuffix(name, strconv.FormatBool(value))
		if _, isSwitch := e.switches["if"+stem]; sets && isSwitch {
			e.switches["if"+stem] = value
			return s, true
		}
	}
	return s, false
}

// signature reads {name}[arguments][default].
func signature(s string) (name string, m macro, rest string) {
	s = trimSpace(strings.TrimPrefix(s, "*"))
	name, rest = token(s)
	if name == "{" {
		name, rest = group(s)
	}
	count, rest, _ := optional(trimSpace(rest))
	n, _ := strconv.Atoi(count) // none is 0
	m.arguments = min(n, 9)
	if first, after, ok := optional(trimSpace(rest)); ok {
		m.first, rest = &first, after
	}
	return strings.TrimSpace(name), m, rest
}

// learn takes a body off s. It keeps the macro if the body is a part of a table, or
// has only known commands. Any other may compute, and is left to give way to its arguments.
func (e *expander) learn(name string, m macro, s string, depth int) (rest string) {
	s = trimSpace(s)
	if !strings.HasPrefix(s, "{") {
		return s
	}
	body, rest := group(s)
	m.body = e.expand(body, depth+1)
	p := printer{rest: m.body}
	p.print()
	_, isTable := environments[name[strings.IndexByte(name, ' ')+1:]]
	if isTable || isStructure(name) || p.metOthers && !strings.Contains(m.body, "&") && !strings.Contains(m.body, "tabular") {
		delete(e.macros, name)
	} else {
		e.macros[name] = m
	}
	return rest
}

// A source is text that is put together from parts, whose tokens stay apart.
type source struct {
	text  []byte
	ended bool // a part ended at the end of text
}

func (s *source) endPart() { s.ended = true }

func (s *source) add(text string) {
	if text == "" {
		return
	}
	if n := len(s.text); s.ended && n > 0 {
		switch last, next := s.text[n-1], text[0]; {
		case last-'0' <= 9 && next-'0' <= 9:
			s.text = append(s.text, "{}"...)
		case isLetter(rune(next)) && s.endsInCommand():
			s.text = append(s.text, ' ')
		}
	}
	s.text, s.ended = append(s.text, text...), false
}

func (s *source) endsInCommand() bool {
	tail := string(s.text[max(0, len(s.text)-32):])
	before := strings.TrimRightFunc(tail, isLetter)
	return len(before) < len(tail) && strings.HasSuffix(before, `\`)
}
