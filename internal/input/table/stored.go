package table

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// Head returns the comma-separated rows that, followed by Text, are the stored
// form of a table. They record every guess that the reader made, so that a later
// reader that guesses differently opens the same table.
//
// A table of the Basic grammar has four rows. Any other names its grammar in the
// first row, and has a fifth with the columns' traits.
func (t *Table) Head() []byte {
	about := []string{t.Name, t.Separator.String(), string(t.Decimal)}
	var kinds, units, traits []string
	for _, c := range t.Columns {
		kinds, units, traits = append(kinds, string(c.Kind)), append(units, c.Unit), append(traits, c.traits())
	}
	rows := [][]string{about, t.Names(), kinds, units}
	if t.Grammar != Basic {
		rows[0] = append(about, string(t.Grammar))
		if t.Ragged {
			rows[0] = append(rows[0], ragged)
		}
		rows = append(rows, traits)
	}
	var head []byte
	for _, row := range rows {
		head = AppendRow(head, row)
	}
	return head
}

const ragged = "ragged"

var flagNames = []string{"late", "aside", "strict", "hours", "cased"}

func (c *Column) flags() []*bool { return []*bool{&c.Late, &c.Aside, &c.strict, &c.hours, &c.cased} }

func (c *Column) traits() string {
	var traits []string
	for i, set := range c.flags() {
		if *set {
			traits = append(traits, flagNames[i])
		}
	}
	if c.scale != nil {
		traits = append(traits, "scale="+c.scale.name)
	}
	if c.unitColumn > 0 {
		traits = append(traits, "units="+strconv.Itoa(c.unitColumn))
	}
	return strings.Join(traits, " ")
}

// setTraits is the inverse of traits, in a table of this width.
func (c *Column) setTraits(traits string, width int) error {
	for trait := range strings.FieldsSeq(traits) {
		key, value, _ := strings.Cut(trait, "=")
		column, _ := strconv.Atoi(value)
		switch flag := slices.Index(flagNames, trait); {
		case flag >= 0:
			*c.flags()[flag] = true
		case key == "scale" && scaleNamed(value) != nil:
			c.scale = scaleNamed(value)
		case key == "units" && column >= 1 && column <= width:
			c.unitColumn = column
		default:
			return errDamaged
		}
	}
	return nil
}

var (
	errDamaged = errors.New("the table in it is damaged")
	errGrammar = errors.New("the table in it spells numbers as only a newer Paretoscope reads them")
)

// Restore reads a table's stored form. The table keeps data.
func Restore(data []byte) (*Table, error) {
	if len(data) == 0 || data[len(data)-1] != '\n' {
		return nil, errDamaged
	}
	t := &Table{Text: data, Starts: []uint32{0}}
	if err := t.restoreHead(); err != nil {
		return nil, err
	}
	for at := 0; at < len(t.Text); {
		n, err := t.Separator.RowLength(t.Text[at:])
		if err != nil || t.Len() == MaxRows {
			return nil, errDamaged
		}
		at += n
		t.Starts = append(t.Starts, uint32(at))
	}
	return t, nil
}

// restoreHead takes the head off the start of Text.
func (t *Table) restoreHead() error {
	next := func() []string {
		n, err := Comma.RowLength(t.Text)
		if n == 0 || err != nil {
			return nil
		}
		row := t.Text[:n]
		t.Text = t.Text[n:]
		return Comma.Split(row)
	}
	about, names, kinds, units := next(), next(), next(), next()
	traits := make([]string, len(names))
	if len(about) > 3 {
		t.Grammar, t.Ragged, traits = Grammar(about[3]), slices.Contains(about[4:], ragged), next()
		if t.Grammar != Rich {
			return errGrammar
		}
	}
	width := len(names)
	if len(about) < 3 || width == 0 || width > MaxColumns || len(kinds) != width || len(units) != width || len(traits) != width {
		return errDamaged
	}
	t.Name, t.Separator, t.Decimal = about[0], ParseSeparator(about[1]), Decimal(about[2])
	if t.Separator == 0 || !slices.Contains([]Decimal{"", DecimalPoint, DecimalComma}, t.Decimal) {
		return errDamaged
	}
	t.Columns = make([]Column, width)
	for i, name := range names {
		t.Columns[i] = Column{Name: name, Kind: Kind(kinds[i]), Unit: units[i]}
		if err := t.Columns[i].setTraits(traits[i], width); err != nil {
			return err
		}
	}
	return nil
}
