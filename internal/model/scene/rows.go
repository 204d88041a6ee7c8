package scene

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// A RowSet is a set of rows, by id. Equal sets are ==, and the zero value is empty.
type RowSet struct {
	numbers string // the rows' numbers, rising, between commas
}

// RowsOf returns the set of these ids.
func RowsOf(ids ...int) RowSet {
	var numbers []string
	for _, id := range slices.Compact(slices.Sorted(slices.Values(ids))) {
		numbers = append(numbers, strconv.Itoa(id+1))
	}
	return RowSet{strings.Join(numbers, ",")}
}

func parseRowSet(text string) (RowSet, error) {
	var ids []int
	for number := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' }) {
		n, err := strconv.ParseInt(number, 10, 32)
		if err != nil || n < 1 {
			return RowSet{}, errors.New("row numbers between commas")
		}
		ids = append(ids, int(n)-1)
	}
	return RowsOf(ids...), nil
}

func (r RowSet) String() string { return r.numbers }

// Len returns the number of rows.
func (r RowSet) Len() int {
	if r.numbers == "" {
		return 0
	}
	return strings.Count(r.numbers, ",") + 1
}

// List returns the ids, rising.
func (r RowSet) List() []int {
	ids := make([]int, r.Len())
	for i, number := range strings.Split(r.numbers, ",")[:len(ids)] {
		n, _ := strconv.Atoi(number) // RowsOf wrote it
		ids[i] = n - 1
	}
	return ids
}

// Has reports whether the set holds an id.
func (r RowSet) Has(id int) bool {
	return r.numbers != "" && strings.Contains(","+r.numbers+",", ","+strconv.Itoa(id+1)+",")
}

// With returns the set with an id added.
func (r RowSet) With(id int) RowSet { return RowsOf(append(r.List(), id)...) }

// Without returns the set with an id taken out.
func (r RowSet) Without(id int) RowSet {
	return RowsOf(slices.DeleteFunc(r.List(), func(other int) bool { return other == id })...)
}

// RowName names a row in a sentence, as in "row 7 (Grove)".
func (s Scene) RowName(id int) string {
	name := "row " + strconv.Itoa(id+1)
	if label := s.LabelOf(id); label != "" {
		name += " (" + table.Shorten(label, 60) + ")"
	}
	return name
}

// RowNames names some rows, the first of a total, in a sentence.
func (s Scene) RowNames(ids []int, total int) string {
	var names []string
	for _, id := range ids {
		names = append(names, s.RowName(id))
	}
	return words.List(names, total)
}

// FindRow returns the id of the row with this number, or else of the only row with
// this label. Letter case counts only if some label matches in it. O(n).
func (s Scene) FindRow(ref string) (int, error) {
	ref = strings.TrimSpace(ref)
	n, err := strconv.Atoi(ref)
	isNumber := err == nil
	if isNumber && n >= 1 && n <= s.NextID() {
		return n - 1, nil
	}
	var exact, loose []int
	for id := range s.BaseLen() {
		if label := s.LabelOf(id); label != "" && strings.EqualFold(label, ref) {
			loose = append(loose, id)
			if label == ref {
				exact = append(exact, id)
			}
		}
	}
	if len(exact) == 0 {
		exact = loose
	}
	ref = table.Shorten(ref, 60)
	switch {
	case len(exact) == 1:
		return exact[0], nil
	case len(exact) > 1:
		return 0, fmt.Errorf("%q is the label of %s; give a row's number instead", ref, RowNumbers(exact))
	case isNumber:
		return 0, fmt.Errorf("there is no row %d; the rows are numbered from 1 to %d", n, s.NextID())
	case s.Table == nil || s.Label < 0:
		return 0, fmt.Errorf("%q is neither a row's number nor its label", ref)
	}
	return 0, fmt.Errorf("no row has the label %q in column %q", ref, s.Table.Columns[s.Label].Name)
}

// RowNumbers lists the first rows by number, as in "rows 3, 7 and 9".
func RowNumbers(ids []int) string {
	const most = 20
	var numbers []string
	for _, id := range ids[:min(most, len(ids))] {
		numbers = append(numbers, strconv.Itoa(id+1))
	}
	return words.Agree(len(ids), "row ", "rows ") + words.List(numbers, len(ids))
}
