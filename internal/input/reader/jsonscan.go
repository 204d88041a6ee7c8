package reader

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
)

const maxDepth = 64

// A scanner walks JSON text without building it in memory. encoding/json will
// not do: it rejects the NaN and Infinity that Python writes for failed runs.
// Comments and trailing commas pass too.
//
// The first error sticks, and moves the scanner to the end.
type scanner struct {
	text  []byte
	at    int
	depth int
	err   error
}

func (s *scanner) fail(format string, args ...any) {
	if s.err == nil {
		line := 1 + bytes.Count(s.text[:s.at], []byte("\n"))
		s.err = fmt.Errorf("JSON, line %d: %w", line, fmt.Errorf(format, args...))
	}
	s.at = len(s.text)
}

// peek returns the next byte that is not space or comment, or 0 at the end.
func (s *scanner) peek() byte {
	for s.at < len(s.text) {
		switch c := s.text[s.at]; {
		case c <= ' ':
			s.at++
		case c == '/' && s.text[s.at+1] == '/':
			s.at += bytes.IndexByte(s.text[s.at:], '\n')
		default:
			return c
		}
	}
	return 0
}

// A syntaxError says that the text is not JSON, though it may be something like it.
type syntaxError struct{ error }

func (s *scanner) unexpected(want string) {
	if s.peek() == 0 {
		s.at = len(s.text) - 1
		s.fail("the text ends where %s should be", want)
	} else {
		s.fail("%w", syntaxError{fmt.Errorf("found %q where %s should be", s.text[s.at], want)})
	}
}

func isContainer(c byte) bool { return c == '[' || c == '{' }

// each calls f before every value of the array or object that comes next, with
// its key or position. f must consume the value.
func (s *scanner) each(f func(key string)) {
	object := s.peek() == '{'
	end := s.peek() + 2 // in ASCII, ] and } come two after [ and {
	s.depth++
	if s.depth > maxDepth {
		s.fail("values are nested deeper than the limit of %d", maxDepth)
		return
	}
	s.at++
	for i := 0; s.err == nil && s.peek() != end; i++ {
		key := ""
		if object {
			key = s.key()
		} else {
			key = strconv.Itoa(i)
		}
		if s.err != nil {
			return
		}
		f(key)
		if c := s.peek(); c == ',' {
			s.at++
		} else if c != end {
			s.unexpected("a comma or " + string(rune(end)))
		}
	}
	s.depth--
	if s.err == nil {
		s.at++
	}
}

// key consumes a member's name and its colon.
func (s *scanner) key() string {
	if s.peek() != '"' {
		s.unexpected("a name in double quotes")
		return ""
	}
	key := s.scalar()
	if s.peek() == ':' {
		s.at++
	} else {
		s.unexpected("a colon")
	}
	return key
}

func (s *scanner) skip() {
	if isContainer(s.peek()) {
		s.each(func(string) { s.skip() })
	} else {
		s.token()
	}
}

// token consumes a string, number or word, and returns its text.
func (s *scanner) token() []byte {
	quoted := s.peek() == '"'
	start := s.at
	if quoted {
		for s.at++; s.at < len(s.text)-1 && s.text[s.at] != '"' && s.text[s.at] != '\n'; s.at++ {
			if s.text[s.at] == '\\' && s.text[s.at+1] != '\n' {
				s.at++
			}
		}
		if s.text[s.at] != '"' {
			s.fail("a string is not closed")
			return nil
		}
		s.at++
		return s.text[start:s.at]
	}
	for s.at < len(s.text) && isWordByte(s.text[s.at]) {
		s.at++
	}
	if s.at == start || string(s.text[start:s.at]) == "..." { // which stands for values left out
		s.at = start
		s.unexpected("a value")
		return nil
	}
	return s.text[start:s.at]
}

func isWordByte(c byte) bool {
	return c-'0' <= 9 || c|0x20-'a' <= 'z'-'a' || c == '.' || c == '-' || c == '+'
}

// scalar consumes a string, number or word, and returns it as a cell.
func (s *scanner) scalar() string {
	token := s.token()
	if len(token) == 0 || token[0] != '"' {
		return string(token)
	}
	rest := string(token[1 : len(token)-1])
	if !strings.Contains(rest, `\`) {
		return rest
	}
	var units []uint16
	for {
		plain, escaped, found := strings.Cut(rest, `\`)
		units = append(units, utf16.Encode([]rune(plain))...)
		if !found {
			return string(utf16.Decode(units))
		}
		if i := strings.IndexByte(`"\/bfnrt`, escaped[0]); i >= 0 {
			units, rest = append(units, uint16("\"\\/\b\f\n\r\t"[i])), escaped[1:]
		} else if unit, err := strconv.ParseUint(escaped[1:min(5, len(escaped))], 16, 16); escaped[0] == 'u' && len(escaped) >= 5 && err == nil {
			units, rest = append(units, uint16(unit)), escaped[5:]
		} else {
			s.fail("a string has a backslash that starts no escape")
			return ""
		}
	}
}
