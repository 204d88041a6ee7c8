package layers

import (
	"fmt"
	"slices"
	"strings"
)

// A Set is a set of the parts that a plot can do without.
type Set uint16

// The switches. Those that a user can set come first, in the order of Switches.
const (
	Dominated Set = 1 << iota
	Staircase
	Discs
	Names
	Knee
	Legend
	Grid

	Region
	Spokes
	Link
	Edits
	GroupFronts
)

// Switches holds at i the name of the switch 1<<i.
var Switches = []string{"dominated", "staircase", "discs", "names", "knee", "legend", "grid"}

// Parse returns the set of the switches that a text names, between commas.
func Parse(names string) (Set, error) {
	var set Set
	for name := range strings.FieldsFuncSeq(strings.ToLower(names), func(r rune) bool { return r == ',' || r == ' ' }) {
		i := slices.Index(Switches, name)
		if i < 0 {
			return 0, fmt.Errorf("there is no layer %q; the layers are %s", name, strings.Join(Switches, ", "))
		}
		set |= 1 << i
	}
	return set, nil
}

// Shows reports whether a set of hidden parts leaves one shown.
func (hidden Set) Shows(part Set) bool { return hidden&part == 0 }

func (hidden Set) unless(part Set, l Layer) Layer {
	if hidden.Shows(part) {
		return l
	}
	return nil
}
