package table

import (
	"errors"
	"slices"
)

// Head returns the four comma-separated rows that, followed by Text, are the
// stored form of a table. They record every guess that the reader made, so that
// a later reader that guesses differently opens the same table.
func (t *Table) Head() []byte {
	head := AppendRow(nil, []string{t.Name, t.Separator.String(), string(t.Decimal)})
	var kinds, units []string
	for _, c := range t.Columns {
		kinds, units = append(kinds, string(c.Kind)), append(units, c.Unit)
	}
	return AppendRow(AppendRow(AppendRow(head, t.Names()), kinds), units)
}

var errDamaged = errors.New("the table in it is damaged")

// Restore reads a table's stored form. The table keeps data.
func Restore(data []byte) (*Table, error) {
	if len(data) == 0 || data[len(data)-1] != '\n' {
		return nil, errDamaged
	}
	var head [4][]string
	for i := range head {
		n, err := Comma.RowLength(data)
		if n == 0 || err != nil {
			return nil, errDamaged
		}
		head[i], data = Comma.Split(data[:n]), data[n:]
	}
	about, names, kinds, units := head[0], head[1], head[2], head[3]
	if len(about) != 3 || len(names) > MaxColumns || len(kinds) != len(names) || len(units) != len(names) {
		return nil, errDamaged
	}
	t := &Table{Name: about[0], Separator: ParseSeparator(about[1]), Decimal: Decimal(about[2]), Text: data, Starts: []uint32{0}}
	if t.Separator == 0 || !slices.Contains([]Decimal{"", DecimalPoint, DecimalComma}, t.Decimal) {
		return nil, errDamaged
	}
	for i, name := range names {
		t.Columns = append(t.Columns, Column{name, Kind(kinds[i]), units[i]})
	}
	for at := 0; at < len(data); {
		n, err := t.Separator.RowLength(data[at:])
		if err != nil || t.Len() == MaxRows {
			return nil, errDamaged
		}
		at += n
		t.Starts = append(t.Starts, uint32(at))
	}
	return t, nil
}
