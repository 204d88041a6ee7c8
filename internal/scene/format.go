package scene

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"net/url"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/table"
)

const (
	version = 2
	magic   = "paretoscope="

	// MaxLink is the longest fragment that Share offers. Browsers take far more,
	// but mail and chat programs cut such links.
	MaxLink = 16_000
	// MaxStored bounds a table, unpacked, in a link or an autosave.
	MaxStored = 8_000_000
)

// ErrTooLarge says that a scene needs a file.
var ErrTooLarge = errors.New("the scene is too large")

// An Encoder writes scenes on one line. It remembers the last table that it packed, so that
// saving again after a slider moved is cheap. The zero value is ready.
type Encoder struct {
	table  *table.Table
	packed []byte
}

// Link returns the scene as a URL fragment, without the #.
func (e *Encoder) Link(s Scene) (string, error) {
	text, err := e.Compact(s)
	if err == nil && len(text) > MaxLink {
		return "", ErrTooLarge
	}
	return text, err
}

// Compact returns the scene on one line, as an autosave holds it.
func (e *Encoder) Compact(s Scene) (string, error) {
	if s.Table != nil && len(s.Table.Text) > MaxStored-table.MaxLine {
		return "", ErrTooLarge
	}
	text := s.opening('&')
	if s.Table != nil {
		if e.table != s.Table {
			e.table, e.packed = s.Table, pack(s.Table.Head(), s.Table.Text)
		}
		text = append(text, e.packed...)
	}
	return string(text), nil
}

// WriteFile writes the scene as a file, with a setting on each line. It never holds
// a packed table whole.
func (s Scene) WriteFile(w io.Writer) error {
	_, err := w.Write(s.opening('\n'))
	if err == nil && s.Table != nil {
		err = packTo(w, s.Table.Head(), s.Table.Text)
	}
	if err == nil {
		_, err = io.WriteString(w, "\n")
	}
	return err
}

// opening returns all of the scene but its table's packed text, leaving out the
// settings that are the defaults. The points' source comes last and is required,
// so that cutting the text anywhere is noticed.
func (s Scene) opening(separator byte) []byte {
	text := []byte(magic + strconv.Itoa(version))
	put := func(key string, value []byte) {
		text = append(append(append(append(text, separator), key...), '='), value...)
	}
	defaults := New()
	plain := defaults.fields()
	for i, f := range s.fields() {
		if value := f.get(); value != plain[i].get() {
			put(f.key, []byte(escape(value)))
		}
	}
	if s.Edits != nil {
		put("edits", packEdits(s.Edits.list))
	}
	switch {
	case s.Table != nil:
		put("table", nil)
	case s.Recipe.Family != "":
		put("example", []byte(s.Recipe.Family))
	default:
		put("example", []byte("none"))
	}
	return text
}

// escape lets a value hold any text. Commas stay as they are, so that lists can be read.
func escape(value string) string {
	return strings.NewReplacer("+", "%20", "%2C", ",").Replace(url.QueryEscape(value))
}

func (s *Scene) setEscaped(key, value string) error {
	text, err := url.PathUnescape(value)
	if err != nil {
		return fmt.Errorf("%s has a broken %% escape", table.Shorten(key, 30))
	}
	return s.Set(key, text)
}

// Is reports whether text claims to be a scene.
func Is(text []byte) bool { return bytes.HasPrefix(trim(text), []byte(magic)) }

func trim(text []byte) []byte { return bytes.TrimSpace(bytes.TrimPrefix(text, []byte("\ufeff"))) }

// Decode reads a link's fragment, an autosave or a file. It unpacks at most limit
// bytes. The scene is whole or there is an error.
func Decode(text []byte, limit int) (Scene, error) {
	if !Is(text) {
		return Scene{}, errors.New("it is not a Paretoscope scene")
	}
	s, sourced := New(), false
	for field := range bytes.FieldsFuncSeq(trim(text), func(r rune) bool { return r == '&' || r == '\n' || r == '\r' }) {
		key, value, _ := bytes.Cut(field, []byte("="))
		var err error
		switch string(key) {
		case "paretoscope":
			if v, _ := strconv.Atoi(string(value)); v > version {
				return Scene{}, fmt.Errorf("it is from a newer Paretoscope (format %d, and this one reads %d); reload the page to update", v, version)
			} else if v < 1 {
				err = errors.New("it has no version")
			}
		case "edits":
			var list []Edit
			list, err = unpackEdits(value, limit)
			s.setEdits(list)
		case "table":
			sourced = true
			s.Table, err = unpackTable(value, limit)
		case "example":
			if sourced = len(value) > 0; string(value) != "none" {
				s.Recipe.Family = string(value)
			}
		default:
			err = s.setEscaped(string(key), string(value))
		}
		if errors.Is(err, errUnknown) && bytes.Contains(field, []byte("=")) {
			return Scene{}, fmt.Errorf("it has the setting %q, which may be from a newer Paretoscope; reload the page to update", table.Shorten(string(key), 30))
		}
		if err != nil {
			return Scene{}, fmt.Errorf("it is damaged: %w", err)
		}
	}
	if !sourced {
		return Scene{}, errors.New("it is damaged: its end is missing")
	}
	if err := s.Check(); err != nil {
		return Scene{}, fmt.Errorf("it is damaged: %w", err)
	}
	return s, nil
}

// Check verifies the settings that depend on each other.
func (s Scene) Check() error {
	if _, known := generate.Find(s.Recipe.Family); s.Recipe.Family != "" && (!known || s.Table != nil) {
		return fmt.Errorf("there is no example %q", table.Shorten(s.Recipe.Family, 30))
	}
	if s.Recipe.Family == "" && s.Recipe != (generate.Recipe{}) {
		return errors.New("n and seed need an example")
	}
	if s.Table != nil && max(s.Selection.X, s.Selection.Y, s.Label) >= len(s.Table.Columns) {
		return fmt.Errorf("the table has only %d columns", len(s.Table.Columns))
	}
	return nil
}
