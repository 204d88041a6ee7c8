package reader

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// A Choice is a file's several tables.
type Choice struct {
	Noun   string // "sheet" or "table"
	Names  []string
	Hidden func(i int) bool // may be nil
	Read   func(i int) (*table.Table, error)
}

// Pick reads the table that want gives by name or 1-based number, or else the
// first one that is visible and has something to plot.
func (c Choice) Pick(want string) (*table.Table, error) {
	candidates, err := c.candidates(want)
	if err != nil {
		return nil, err
	}
	var first error
	for _, i := range candidates {
		t, err := c.Read(i)
		if err == nil {
			t.Sheets, t.Sheet = c.Names, c.Names[i]
			for j, name := range c.Names {
				if c.Hidden != nil && c.Hidden(j) {
					t.HiddenSheets = append(t.HiddenSheets, name)
				}
			}
			if len(c.Names) > 1 && want == "" {
				t.Notes = append(t.Notes, fmt.Sprintf("The %s %q was read. The %ss are %s.", c.Noun, t.Sheet, c.Noun, table.Quoted(c.Names)))
			}
			return t, nil
		}
		named := fmt.Errorf("%s %q: %w", c.Noun, c.Names[i], err)
		// Past a damaged or oversized table, the next would be taken for the answer.
		if !errors.As(err, new(emptyError)) {
			return nil, named
		}
		if first == nil {
			first = named
		}
	}
	return nil, first
}

func (c Choice) candidates(want string) ([]int, error) {
	if want == "" {
		var visible []int
		for i := range c.Names {
			if c.Hidden == nil || !c.Hidden(i) {
				visible = append(visible, i)
			}
		}
		if visible == nil {
			return nil, fmt.Errorf("there is no visible %s", c.Noun)
		}
		return visible, nil
	}
	if i := slices.IndexFunc(c.Names, func(name string) bool { return strings.EqualFold(name, want) }); i >= 0 {
		return []int{i}, nil
	}
	if n, err := strconv.Atoi(want); err == nil && n >= 1 && n <= len(c.Names) {
		return []int{n - 1}, nil
	}
	return nil, fmt.Errorf("there is no %s %q; the %ss are %s", c.Noun, want, c.Noun, table.Quoted(c.Names))
}

// An emptyError says that the text was understood, and holds no table to plot.
type emptyError struct {
	error
	table *table.Table // if there is one, with fewer than two columns of numbers
}
