package table

import (
	"slices"
	"strings"
)

// multiples adds to factors each ending under the prefixes from kilo up, where factors has
// no other meaning for it. Such things come in no fractions, so m is mega too.
func multiples(factors, endings map[string]float64) map[string]float64 {
	for prefix, factor := range spellings(map[string]float64{
		"k K": 1e3, "M m": 1e6, "G g": 1e9, "T t": 1e12, "P p": 1e15, "Ki": 1 << 10, "Mi": 1 << 20, "Gi": 1 << 30, "Ti": 1 << 40, "Pi": 1 << 50,
	}) {
		for ending, size := range endings {
			if _, taken := factors[prefix+ending]; !taken {
				factors[prefix+ending] = factor * size
			}
		}
	}
	return factors
}

// isCaseless reports whether a unit such as mb, mbps or MBPS is all in one case, and so
// does not tell bits from bytes. MB and kbps are the standard spellings.
func isCaseless(unit string) bool {
	stem, _, _ := strings.Cut(unit, "/")
	lower := stem == strings.ToLower(stem) && (strings.HasSuffix(stem, "b") || strings.HasSuffix(stem, "bps"))
	return lower && stem != "bps" && stem != "kbps" || strings.HasSuffix(stem, "BPS")
}

// isBits reports whether a unit plainly counts bits.
func isBits(unit string) bool { return !isCaseless(unit) && bitCounts.factor(unit) > 0 }

// doubtsCase reports whether the units write bytes with a capital B in some cells, so that
// the caseless ones in others may be bits.
func (m mixture) doubtsCase() bool {
	return (m.scale == sizes || m.scale == rates) && slices.ContainsFunc(m.units, isCaseless) &&
		slices.ContainsFunc(m.units, func(unit string) bool { return !isCaseless(unit) && strings.Contains(unit, "B") })
}
