package dataset

import (
	"slices"
	"strconv"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/deprecated"
	"github.com/parquet-go/parquet-go/format"

	"github.com/paretoscope/paretoscope/internal/input/reader"
)

// A leaf is a Parquet column of values, not of groups. It becomes one of the table's
// columns for each key of its maps and each position in its lists.
type leaf struct {
	name    string                  // up to its first map
	levels  []level                 // the lists and maps that it lies in, the outermost first
	logical format.LogicalTypeValue // or nil
	isKey   bool                    // it names other leaves' values, and has none itself
}

// A level is a list or a map.
type level struct {
	defined int    // the least definition level of a value that lies in one of its entries
	keys    int    // the leaf with a map's keys, or −1 for a list
	after   string // the part of the name that follows a map's key
}

// A schemaWalk collects the leaves of a schema, whose elements come depth first.
type schemaWalk struct {
	elements []format.SchemaElement
	leaves   []leaf
}

func leavesOf(f *parquet.File) []leaf {
	w := schemaWalk{elements: f.Metadata().Schema[1:]}
	for _, column := range f.Root().Columns() {
		w.visit(column, leaf{name: column.Name()}, false)
	}
	return w.leaves
}

// wrappers are the names of the levels that writers put around a list's items.
var wrappers = []string{"list", "element", "item", "array", "bag", "key_value"}

// visit adds the leaves under a column, whose name and levels so far l holds.
func (w *schemaWalk) visit(column *parquet.Column, l leaf, inMap bool) {
	element, children := w.elements[0], column.Columns()
	w.elements = w.elements[1:]
	converted := element.ConvertedType
	_, isMap := element.LogicalType.Value.(*format.MapType)
	isMap = isMap || converted.Valid && (converted.V == deprecated.Map || converted.V == deprecated.MapKeyValue)
	keyed := column.Repeated() && (inMap || isMap) && len(children) == 2 && children[0].Leaf()
	if column.Repeated() {
		own := level{defined: column.MaxDefinitionLevel(), keys: -1}
		if keyed {
			own.keys = len(w.leaves)
		}
		l.levels = append(slices.Clone(l.levels), own)
	}
	if column.Leaf() {
		l.logical = element.LogicalType.Value // the library drops FLOAT16, but knows the older annotations
		if older := column.Type().LogicalType(); l.logical == nil && older != nil {
			l.logical = older.Value
		}
		w.leaves = append(w.leaves, l)
	}
	for i, child := range children {
		below := l
		wraps := len(children) == 1 && (isMap || (column.Repeated() || child.Repeated()) && slices.Contains(wrappers, child.Name()))
		if !keyed && !wraps {
			below = l.named(child.Name())
		}
		below.isKey = keyed && i == 0
		w.visit(child, below, isMap && !column.Repeated())
	}
}

// named returns the leaf with one more part to its name.
func (l leaf) named(part string) leaf {
	for i, lv := range slices.Backward(l.levels) {
		if lv.keys >= 0 {
			l.levels = slices.Clone(l.levels)
			l.levels[i].after += "." + part
			return l
		}
	}
	l.name += "." + part
	return l
}

// add sets the cells of a leaf's values in one row. keys has the row's keys, by leaf.
func (l leaf) add(b *reader.Builder, values []parquet.Value, keys [][]string) {
	if len(l.levels) == 0 {
		for _, v := range values {
			b.Set(l.name, l.text(v))
		}
		return
	}
	// At each level, a value's position in its list, and how many entries the row has had.
	positions, entries := make([]int, len(l.levels)), make([]int, len(l.levels))
	for _, v := range values {
		name, places, present := l.name, "", true
		for i, lv := range l.levels {
			entered, repeated := v.DefinitionLevel() >= lv.defined, v.RepetitionLevel()-1
			if i == repeated {
				positions[i]++
			} else if i > repeated {
				positions[i] = 0
			}
			if entered && i >= repeated {
				entries[i]++
			}
			switch {
			case lv.keys < 0:
				places += "." + strconv.Itoa(positions[i])
			case entered:
				name += "." + keys[lv.keys][entries[i]-1] + lv.after
			default:
				present = false
			}
		}
		if present {
			b.Set(name+places, l.text(v))
		}
		if b.Failed() {
			return
		}
	}
}

// appendKeys appends the keys among a row's values, which also stand for empty and absent maps.
func (l leaf) appendKeys(keys []string, values []parquet.Value) []string {
	for _, v := range values {
		if v.DefinitionLevel() >= l.levels[len(l.levels)-1].defined {
			key := l.text(v)
			keys = append(keys, key)
			if len(key) > reader.MaxName { // it will be refused, so the rest need not be copied
				break
			}
		}
	}
	return keys
}
