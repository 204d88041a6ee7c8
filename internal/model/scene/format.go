package scene

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/url"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

const (
	version = 3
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
	Site Site // whose table is referred to

	table  *table.Table
	packed []byte
}

// Link returns the scene as a URL fragment, without the #.
func (e *Encoder) Link(s Scene) (string, error) {
	text, err := e.encode(s, !e.Site.holds(s))
	if err == nil && len(text) > MaxLink {
		return "", ErrTooLarge
	}
	return text, err
}

// Compact returns the scene on one line, as an autosave holds it. The site's table
// may be replaced, so it is copied too where that is cheap, or where work rests on it.
func (e *Encoder) Compact(s Scene) (string, error) {
	if !e.Site.holds(s) {
		return e.encode(s, true)
	}
	return e.encode(s, len(s.Table.Text) <= maxCopy || s.namesRows() && storable(s.Table))
}

func storable(t *table.Table) bool { return len(t.Text) <= MaxStored-table.MaxLine }

// encode puts the points' source last, so that cutting the text anywhere is noticed.
func (e *Encoder) encode(s Scene, withTable bool) (string, error) {
	text := s.settings('&')
	if e.Site.holds(s) {
		text = append(text, "&site="+e.Site.reference()...)
	}
	switch {
	case s.Table == nil:
		text = append(text, "&"+s.example()...)
	case withTable && !storable(s.Table):
		return "", ErrTooLarge
	case withTable:
		if e.table != s.Table {
			e.table, e.packed = s.Table, pack(s.Table.Head(), s.Table.Text)
		}
		text = append(append(text, "&table="...), e.packed...)
	}
	return string(text), nil
}

// WriteFile writes the scene as a file, with a setting on each line. It never holds
// a packed table whole.
func (s Scene) WriteFile(w io.Writer) error {
	if s.Table == nil {
		_, err := fmt.Fprintf(w, "%s\n%s\n", s.settings('\n'), s.example())
		return err
	}
	if _, err := fmt.Fprintf(w, "%s\ntable=", s.settings('\n')); err != nil {
		return err
	}
	if err := packTo(w, s.Table.Head(), s.Table.Text); err != nil {
		return err
	}
	_, err := io.WriteString(w, "\n")
	return err
}

// Detached returns the scene without its table, for when that travels another way.
func (s Scene) Detached() []byte { return append(s.settings('&'), "&"+s.example()...) }

// Attach reads what Detached wrote, and gives it its table, or nil, before checking it.
func Attach(detached []byte, t *table.Table) (Scene, error) {
	s, _, err := Site{}.parse(detached, table.MaxBytes)
	if err != nil {
		return Scene{}, err
	}
	s.Table = t
	return s, s.Check()
}

// example returns the source of a scene that has no table.
func (s Scene) example() string { return "example=" + cmp.Or(s.Recipe.Family, "none") }

// settings returns all of the scene but its source, leaving out the defaults.
func (s Scene) settings(separator byte) []byte {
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
	s, _, err := Site{}.Decode(text, limit)
	return s, err
}

// Decode also reads scenes that refer to the site's table. If that has changed since,
// the note tells the user what is shown instead.
func (site Site) Decode(text []byte, limit int) (s Scene, note string, err error) {
	s, reference, err := site.parse(text, limit)
	if err == nil && reference != "" {
		note, err = site.resolve(&s, reference)
	}
	if err != nil {
		return Scene{}, "", err
	}
	switch err := s.Check(); {
	case err != nil && note != "":
		return Scene{}, "", fmt.Errorf("the site’s table has changed since it was made: %w", err)
	case err != nil:
		return Scene{}, "", fmt.Errorf("it is damaged: %w", err)
	}
	return s, note, nil
}

// parse reads a scene's fields, and its reference to a site's table if it has one.
func (site Site) parse(text []byte, limit int) (s Scene, reference string, err error) {
	if !Is(text) {
		return s, "", errors.New("it is not a Paretoscope scene")
	}
	s, sourced := New(), false
	for field := range bytes.FieldsFuncSeq(trim(text), func(r rune) bool { return r == '&' || r == '\n' || r == '\r' }) {
		key, value, _ := bytes.Cut(field, []byte("="))
		switch string(key) {
		case "paretoscope":
			if v, _ := strconv.Atoi(string(value)); v > version {
				return s, "", fmt.Errorf("it is from a newer Paretoscope (format %d, and this one reads %d); reload the page to update", v, version)
			} else if v < 1 {
				err = errors.New("it has no version")
			}
		case "edits":
			var list []Edit
			list, err = unpackEdits(value, limit)
			s.setEdits(list)
		case "site":
			reference, sourced = string(value), len(value) == referenceLength
		case "table":
			sourced = true
			if !site.is(reference) { // else this is only a copy
				s.Table, err = unpackTable(value, limit)
			}
		case "example":
			sourced = len(value) > 0
			if string(value) != "none" {
				s.Recipe.Family = string(value)
			}
		default:
			err = s.setEscaped(string(key), string(value))
		}
		if errors.Is(err, errUnknown) && bytes.Contains(field, []byte("=")) {
			return s, "", fmt.Errorf("it has the setting %q, which may be from a newer Paretoscope; reload the page to update", table.Shorten(string(key), 30))
		}
		if err != nil {
			return s, "", fmt.Errorf("it is damaged: %w", err)
		}
	}
	if !sourced {
		return s, "", errors.New("it is damaged: its end is missing")
	}
	return s, reference, nil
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
	return s.checkShortlist()
}
