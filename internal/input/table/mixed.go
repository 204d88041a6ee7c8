package table

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"
)

// A mixture is the units of a column's cells that belong to one scale.
type mixture struct {
	scale *scale
	units []string // the commonest first
	cells int
}

// mixture finds the scale that explains the most cells that have a unit. Its
// scale is nil if none explains any.
func (tl *tally) mixture(name string) mixture {
	units := slices.SortedFunc(maps.Keys(tl.units), func(a, b string) int {
		return cmp.Or(tl.units[b]-tl.units[a], strings.Compare(a, b))
	})
	var best mixture
	for _, s := range scales {
		m := mixture{scale: s}
		for _, unit := range units {
			if unit != "" && s.factor(unit) > 0 && (m.cells == 0 || per(unit) == per(m.units[0])) {
				m.units, m.cells = append(m.units, unit), m.cells+tl.units[unit]
			}
		}
		if m.cells > best.cells || m.cells > 0 && m.cells == best.cells && m.winsTie(name) {
			best = m
		}
	}
	return best
}

func (m mixture) has(unit string) bool { return slices.Contains(m.units, unit) }

// winsTie reports whether a scale is likelier than an earlier one that explains as many cells.
func (m mixture) winsTie(name string) bool {
	return m.scale == sizes && m.meansBytes(name) || m.scale == bitCounts && slices.ContainsFunc(m.units, isBits)
}

// meansBytes reports whether K, M, G and B count bytes, where B would otherwise be a billion.
func (m mixture) meansBytes(name string) bool {
	return m.has("B") && m.has("G") || hasWord(name, "memory", "mem", "ram", "vram", "rss", "disk", "file", "bytes", "allocated")
}

// varies reports whether the units differ in more than their spelling.
func (m mixture) varies() bool {
	return slices.ContainsFunc(m.units, func(unit string) bool { return m.scale.factor(unit) != m.scale.factor(m.units[0]) })
}

// chooseUnit gives a column the unit in which its cells are read. It returns how
// many of the tallied cells that makes numbers, and a remark on what was
// converted or assumed.
func (c *Column) chooseUnit(tl *tally) (numbers int, remark string) {
	c.Unit = tl.commonest()
	m, bare := tl.mixture(c.Name), tl.units[""]
	if m.scale == nil || m.cells+bare < tl.units[c.Unit] {
		return tl.units[c.Unit], ""
	}
	if m.doubtsCase() {
		c.cased, m.units = true, slices.DeleteFunc(m.units, isCaseless)
	}
	named := unitInName(c.Name)
	clocks := m.has(fullClock) || m.has(shortClock)
	switch {
	case bare > 0 && named != "" && m.scale.factor(named) > 0 && !clocks:
		c.Unit, c.scale = named, m.scale
		if m.varies() || m.scale.factor(named) != m.scale.factor(m.units[0]) {
			remark = "cells in other units were converted to " + named
		}
		return m.cells + bare, remark
	case m.scale.base == "" && (m.varies() || tl.abbreviates(m)):
		c.Unit, c.scale = per(m.units[0]), m.scale
		return m.cells + bare, m.remark(c)
	case bare >= m.cells: // a few stray units do not say what the bare numbers are
		return tl.units[c.Unit], ""
	case m.varies() || clocks:
		c.Unit, c.scale = m.scale.base+per(m.units[0]), m.scale
		c.strict = m.varies()
		c.hours = !m.has(fullClock) && (strings.Contains(strings.ToLower(c.Name), "h:m") || hasWord(c.Name, "h", "hours"))
		return m.cells, m.remark(c)
	}
	// One unit. The rows that were not tallied may hold others of its scale, but
	// an m or a B alone does not say which scale that is.
	c.Unit = m.units[0]
	if len(m.units) > 1 || c.Unit != "m" && c.Unit != "B" {
		c.scale = m.scale
	}
	return m.cells, ""
}

// abbreviates reports whether a column's one suffix shortens its large numbers,
// as in 950 and 1.2k, and is not a unit that some cells leave out, as in 780 and 410M.
func (tl *tally) abbreviates(m mixture) bool {
	thousands := m.scale.factor(m.units[0]) == 1e3
	return m.scale == counts && !m.has("m") && (thousands && tl.largestBare > 0 || tl.largestBare >= 1e4)
}

// unitInName returns the last word of a name such as "Params (M)" or time_ms.
func unitInName(name string) string {
	parts := strings.FieldsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && r != '/' })
	if len(parts) < 2 {
		return ""
	}
	return parts[len(parts)-1]
}

// remark says how a mixture was read, with each ambiguity that it holds.
func (m mixture) remark(c *Column) string {
	text := "mixed units were converted to " + c.Unit
	switch m.scale {
	case times:
		text = "times were converted to seconds"
	case sizes:
		text = "sizes were converted to bytes"
	case counts, fractions:
		text = "numbers with a suffix were multiplied out"
	}
	var assumed []string
	for _, unit := range m.units {
		if meaning := meanings[m.scale.name+" "+unit]; meaning != "" {
			assumed = append(assumed, unit+" as "+meaning)
		} else if m.scale == sizes && isBits(unit) {
			assumed = append(assumed, unit+" as bits")
		} else if m.scale == rates && strings.HasSuffix(unit, "Bps") {
			assumed = append(assumed, unit+" as bytes")
		}
	}
	switch {
	case !m.has(shortClock):
	case c.hours:
		assumed = append(assumed, "12:30 as hours and minutes")
	default:
		assumed = append(assumed, "12:30 as minutes and seconds")
	}
	if len(assumed) > 0 {
		text += ", taking " + strings.Join(assumed, " and ")
	}
	return text
}

// meanings explains the units that mean something else elsewhere, by scale and unit.
var meanings = map[string]string{
	"count B": "a billion", "count b": "a billion", "count m": "a million", "count K": "a thousand",
	"time m": "minutes", "fraction m": "a thousandth", "m m": "metres",
	"size B": "bytes", "size KB": "1000 bytes", "size K": "1000 bytes", "size M": "1000² bytes", "size G": "1000³ bytes",
}
