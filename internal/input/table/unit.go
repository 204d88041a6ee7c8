package table

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// A scale is a family of units that convert into each other.
type scale struct {
	name    string             // as a stored table has it
	base    string             // the unit in which a column of mixed ones is read
	factors map[string]float64 // how many of the base each unit is
}

// spellings gives the factor of each word in each list.
func spellings(lists map[string]float64) map[string]float64 {
	factors := map[string]float64{}
	for list, factor := range lists {
		for word := range strings.FieldsSeq(list) {
			factors[word] = factor
		}
	}
	return factors
}

// prefixed returns the scale of a unit under SI's prefixes.
func prefixed(stem string) *scale {
	s := &scale{stem, stem, map[string]float64{}}
	for prefix, factor := range spellings(map[string]float64{"p": 1e-12, "n": 1e-9, "µ μ u": 1e-6, "m": 1e-3, "c": 1e-2, "k K": 1e3, "M": 1e6, "G": 1e9, "T": 1e12, "P": 1e15}) {
		s.factors[prefix+stem] = factor
	}
	return s
}

// operations returns the scale of a count that has these spellings, and is named by the first.
func operations(list string) *scale {
	name, _, _ := strings.Cut(list, " ")
	stems := spellings(map[string]float64{list: 1})
	return &scale{name, name, multiples(maps.Clone(stems), stems)}
}

var (
	counts = &scale{"count", "", spellings(map[string]float64{
		"k K thousand": 1e3, "M m mn mio mil million": 1e6, "B b G bn billion": 1e9, "T tn trillion": 1e12,
	})}
	times = &scale{"time", "s", spellings(map[string]float64{
		"ps": 1e-12, "ns nsec nanosecond nanoseconds": 1e-9, "µs μs us usec microsecond microseconds": 1e-6,
		"ms msec millis millisecond milliseconds": 1e-3, "s sec secs second seconds " + fullClock + " " + shortClock: 1,
		"m min mins minute minutes": 60, "h hr hrs hour hours": 3600, "d day days": 86400, "wk week weeks": 7 * 86400,
	})}
	sizes = &scale{"size", "bytes", multiples(spellings(map[string]float64{
		"B byte bytes": 1, "bit bits": 0.125, "kb k K": 1e3, "mb M": 1e6, "gb G": 1e9, "tb T": 1e12, "pb": 1e15,
		"kib ki": 1 << 10, "mib mi": 1 << 20, "gib gi": 1 << 30, "tib ti": 1 << 40, "pib": 1 << 50,
	}), map[string]float64{"B": 1, "b": 0.125, "bit": 0.125})}
	bitCounts = &scale{"bits", "bits", multiples(map[string]float64{"bit": 1}, map[string]float64{"b": 1, "bit": 1})}
	rates     = &scale{"bps", "bps", multiples(map[string]float64{"Bps": 8, "BPS": 1}, map[string]float64{"bps": 1, "Bps": 8, "BPS": 1})}
	fractions = &scale{"fraction", "", spellings(map[string]float64{"n": 1e-9, "µ μ": 1e-6, "m": 1e-3})}

	// scales lists them all, in the order in which they are preferred.
	scales = []*scale{
		counts, times, sizes, fractions, prefixed("m"), prefixed("g"), prefixed("Hz"), prefixed("W"), prefixed("Wh"), prefixed("J"),
		rates, bitCounts, operations("FLOPs FLOP FLOPS Flops flops"), operations("MACs MAC Mac Macs"),
	}
)

func scaleNamed(name string) *scale {
	if i := slices.IndexFunc(scales, func(s *scale) bool { return s.name == name }); i >= 0 {
		return scales[i]
	}
	return nil
}

// factor returns how many of the base a unit is, or 0 if it is not of this
// scale. What follows a slash, as in ms/op, takes no part. Letter case counts for a
// single letter, for bits, and where a capital is a prefix of its own: Ms is not ms.
func (s *scale) factor(unit string) float64 {
	stem, _, _ := strings.Cut(unit, "/")
	if stem == s.base {
		return 1
	}
	if factor, ok := s.factors[stem]; ok || len(stem) < 2 || stem == "Ms" || stem == "Ps" || stem == "Nm" || s == bitCounts {
		return factor
	}
	return s.factors[strings.ToLower(stem)]
}

// per returns a unit's slash and what follows it.
func per(unit string) string {
	if i := strings.IndexByte(unit, '/'); i >= 0 {
		return unit[i:]
	}
	return ""
}

// IsKnownUnit reports whether a unit can be converted to others.
func IsKnownUnit(unit string) bool {
	return unit != "" && slices.ContainsFunc(scales, func(s *scale) bool { return s.factor(unit) > 0 })
}

// convert returns v in another unit, and whether both are of this scale.
func (s *scale) convert(v Value, unit string) (Value, bool) {
	from, to := s.factor(v.Unit), s.factor(unit)
	if from == 0 || to == 0 || per(v.Unit) != per(unit) {
		return v, false
	}
	return v.scaled(from, to), true
}

// scaled returns v times from, divided by to.
func (v Value) scaled(from, to float64) Value {
	if from != to {
		v.Point, v.Comma = tidy(v.Point*from/to), tidy(v.Comma*from/to)
	}
	return v
}

// tidy rounds away the error of a conversion, so that 4.1B equals 4100M and
// prints as it should. A number that has overflowed becomes NaN.
func tidy(x float64) float64 {
	switch {
	case math.IsInf(x, 0) || math.IsNaN(x):
		return nan
	case x == math.Trunc(x) && math.Abs(x) < 1<<53:
		return x
	}
	var digits [32]byte
	rounded, err := strconv.ParseFloat(string(strconv.AppendFloat(digits[:0], x, 'e', 14, 64)), 64)
	if err != nil {
		return nan
	}
	return rounded
}

// express returns a cell's value in the column's unit, and whether it has one there.
func (c *Column) express(v Value) (Value, bool) {
	switch {
	case v.Unit == "" && c.strict:
		return v, v.Point == 0
	case v.fits(c.Unit), v.mayBePercent && c.Unit == "%":
		return v, true
	case c.scale == nil, v.powered, c.cased && isCaseless(v.Unit):
		return v, false
	case v.Unit == shortClock && c.hours:
		v = v.scaled(60, 1)
	}
	return c.scale.convert(v, c.Unit)
}
