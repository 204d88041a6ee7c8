package reader

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// looksLikeJSON tells JSON from a table whose header is, say, [-],[mm].
func looksLikeJSON(text []byte) bool {
	s := scanner{text: text}
	first := s.peek()
	if !isContainer(first) {
		return false
	}
	line, rest, _ := bytes.Cut(text[s.at:], []byte("\n"))
	s.at++
	second := s.peek()
	if first == '{' {
		return second == '"' || second == '}' || second == '\''
	}
	// After a line that closes its brackets, JSON can only open more.
	below := (&scanner{text: rest}).peek()
	if below != 0 && below != ',' && below != 'n' && !isContainer(below) && second != '{' && second != '[' && bytes.Count(line, []byte("[")) == bytes.Count(line, []byte("]")) {
		return false
	}
	if second == '-' {
		return isWordByte(text[s.at+1])
	}
	return bytes.IndexByte([]byte(`[{"]0123456789`), second) >= 0 || bytes.HasPrefix(text[s.at:], []byte("null")) || bytes.HasPrefix(text[s.at:], []byte("NaN"))
}

// A jsonTable collects records as comma-separated rows.
type jsonTable struct {
	scanner
	*Builder
	named bool // the records are objects
}

// readJSON reads an array of records, one record a line, or an object that holds
// the table. A record is an array or an object; nested values become columns
// such as params.lr and values.0.
func readJSON(text []byte, o Options) (*table.Table, error) {
	j := &jsonTable{scanner: scanner{text: text}, Builder: NewBuilder(o)}
	j.Reserve(len(text) / 2)
	j.skip()
	several := j.peek() != 0
	if j.err != nil {
		return nil, j.err
	}
	j.at = 0
	switch {
	case several:
		for j.peek() != 0 {
			j.record()
			if j.peek() == ',' {
				j.at++
			}
		}
	case j.peek() == '[':
		j.array()
	default:
		j.object()
	}
	switch {
	case j.err != nil:
		return nil, j.err
	case j.Len() == 0:
		return nil, errors.New("the JSON holds no records")
	case !j.named:
		return Cells(j.table.Text, o) // the first array may be a header
	}
	return j.Table(true)
}

// array reads an array of records, or a lone record.
func (j *jsonTable) array() {
	inner := scanner{text: j.text, at: j.at + 1}
	if c := inner.peek(); isContainer(c) || c == ']' || c == 'n' {
		j.each(func(string) { j.record() })
	} else {
		j.record()
	}
}

// A member is one value of an object.
type member struct {
	key   string
	start int
	kind  byte // the first byte of the value
	inner byte // and of that value's first value
	size  int
	first string // the key of its first value
}

func (j *jsonTable) members() []member {
	var members []member
	j.each(func(key string) {
		m := member{key: key, kind: j.peek(), start: j.at}
		if !isContainer(m.kind) {
			j.skip()
		} else {
			j.each(func(key string) {
				m.size++
				if m.size == 1 {
					m.inner, m.first = j.peek(), key
				}
				j.skip()
			})
		}
		members = append(members, m)
		if len(members) > table.MaxRows {
			j.fail("%w", errTooLong)
		}
	})
	return members
}

// object reads the shapes in which pandas, R and web services put a table inside
// an object.
func (j *jsonTable) object() {
	start := j.at
	members := j.members()
	var lists, columns, records []member
	for _, m := range members {
		_, err := strconv.Atoi(m.first)
		switch {
		case m.kind == '[' && isContainer(m.inner):
			lists = append(lists, m)
		case isContainer(m.kind) && err == nil:
			columns = append(columns, m)
		case m.kind == '{':
			records = append(records, m)
		}
	}
	switch {
	case j.err != nil:
	case len(lists) > 0:
		list := slices.MaxFunc(lists, func(a, b member) int { return a.size - b.size })
		if len(lists) > 1 {
			j.table.Notes = append(j.table.Notes, fmt.Sprintf("The JSON holds several lists. The longest, %q, was read.", list.key))
		}
		j.at = list.start
		j.array()
		if i := slices.IndexFunc(columns, func(m member) bool { return m.key == "columns" }); i >= 0 && !j.named && j.err == nil {
			j.at, j.names, j.named = columns[i].start, nil, true
			j.each(func(string) { j.names = append(j.names, j.scalar()) })
		}
	case len(columns) >= 2:
		j.zip(columns)
	case len(records) == len(members):
		for _, m := range records {
			if j.err == nil {
				j.at = m.start
				j.Set("key", m.key)
				j.record()
			}
		}
	default:
		j.at = start
		j.record()
	}
}

// zip reads columns side by side, each with a scanner of its own.
func (j *jsonTable) zip(columns []member) {
	j.named = true
	cursors := make([]scanner, len(columns))
	for i, c := range columns {
		cursors[i] = scanner{text: j.text, at: c.start + 1}
		if c.size != columns[0].size {
			j.at = c.start
			j.fail("%q has %d values but %q has %d", c.key, c.size, columns[0].key, columns[0].size)
		}
	}
	for row := 0; row < columns[0].size && j.err == nil; row++ {
		rowKey := ""
		for i, c := range columns {
			s := &cursors[i]
			if c.kind == '{' {
				key := s.scalar()
				s.peek() // up to the colon
				if rowKey != "" && key != rowKey {
					s.fail("%q lists its rows in another order than the columns before it", c.key)
				} else {
					rowKey, s.at = key, s.at+1
				}
			}
			j.flatten(s, c.key)
			if s.peek() == ',' {
				s.at++
			}
			if s.err != nil {
				j.err = s.err
				return
			}
		}
		j.endRow()
	}
}

func (j *jsonTable) record() {
	switch c := j.peek(); {
	case isContainer(c):
		j.named = j.named || c == '{'
		j.each(func(key string) { j.flatten(&j.scanner, key) })
	case c == 'n':
		j.Set("0", j.scalar()) // null: a row to skip, which keeps the others' numbers
	default:
		j.unexpected("an array or an object")
	}
	j.endRow()
}

func (j *jsonTable) flatten(s *scanner, name string) {
	switch {
	case j.Failed():
		s.fail("%w", j.failure)
	case len(name) > MaxName:
		s.fail("%w", errLongName)
	case isContainer(s.peek()):
		s.each(func(key string) { j.flatten(s, name+"."+key) })
	default:
		j.Set(name, s.scalar())
	}
}

func (j *jsonTable) endRow() {
	if err := j.EndRow(j.at, len(j.text)); err != nil {
		j.fail("%w", err)
	}
}
