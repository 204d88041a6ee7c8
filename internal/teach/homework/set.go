// Package homework has the two stored formats of homework: a set of tasks, which a link holds,
// and a student's hand-in. docs/exercises.md specifies both.
package homework

import (
	"errors"
	"fmt"
	"hash/crc32"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/teach/exercise"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// A Set is what a lecturer asks for.
type Set struct {
	Number int // tells it from other sets, and seeds its instances
	Tasks  []task.Task
}

// String returns the set as links and hand-ins hold it, such as "48213-greedy,matrix,solve".
func (s Set) String() string {
	names := make([]string, len(s.Tasks))
	for i, t := range s.Tasks {
		names[i] = t.Name
	}
	return strconv.Itoa(s.Number) + "-" + strings.Join(names, ",")
}

// ParseSet reads what String wrote.
func ParseSet(text string) (Set, error) {
	digits, names, _ := strings.Cut(text, "-")
	number, err := strconv.ParseUint(digits, 10, 31)
	if err != nil || names == "" {
		return Set{}, errors.New("a homework is a number and its tasks, such as 48213-greedy,solve")
	}
	s := Set{Number: int(number)}
	for name := range strings.SplitSeq(names, ",") {
		t, ok := task.Find(name)
		if !ok {
			return Set{}, fmt.Errorf("there is no task %.40q; it may be from a newer Paretoscope", name)
		}
		if !s.Has(name) {
			s.Tasks = append(s.Tasks, t)
		}
	}
	return s, nil
}

// Has reports whether a task is in the set.
func (s Set) Has(name string) bool {
	return slices.ContainsFunc(s.Tasks, func(t task.Task) bool { return t.Name == name })
}

// Identity returns a name without what does not tell students apart: extra spaces, and the case
// of ASCII letters. Other letters are left alone, as Unicode's tables change between releases.
func Identity(name string) string {
	lower := strings.Map(func(r rune) rune {
		if 'A' <= r && r <= 'Z' {
			return r + 'a' - 'A'
		}
		return r
	}, name)
	return strings.Join(strings.FieldsFunc(lower, func(r rune) bool { return r == ' ' }), " ")
}

// Exercise returns a student's own instance of an exercise. Hand-ins rely on it, so it must not change.
func (s Set) Exercise(student, name string) *exercise.Exercise {
	seed := crc32.ChecksumIEEE([]byte(strconv.Itoa(s.Number) + "\n" + Identity(student)))
	return exercise.New(name, int(seed&math.MaxInt32))
}
