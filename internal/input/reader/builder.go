package reader

import (
	"errors"
	"fmt"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// MaxCells bounds the cells of a format in which a small file can stand for very
// many: xlsx, Parquet and NumPy.
const MaxCells = 50_000_000

// CheckSize refuses a table by its declared size, before it is read.
func CheckSize(rows, columns, cells float64) error {
	switch {
	case rows > table.MaxRows:
		return errTooLong
	case columns > table.MaxColumns:
		return errTooWide
	case cells > MaxCells:
		return fmt.Errorf("there are more cells than the limit of %d million", MaxCells/1_000_000)
	}
	return nil
}

// A Builder makes a table of cells that a program wrote, with decimal points.
type Builder struct {
	table   *table.Table
	options Options
	names   []string
	columns map[string]int
	cells   []string // of the row being set
	failure error
}

// NewBuilder returns a builder that reports its progress as o asks.
func NewBuilder(o Options) *Builder {
	t := &table.Table{Separator: table.Comma, Decimal: table.DecimalPoint, Starts: []uint32{0}}
	return &Builder{table: t, options: o, columns: map[string]int{}}
}

// Len returns the number of rows ended.
func (b *Builder) Len() int { return b.table.Len() }

// maxName bounds a column's name, which every value nested in it repeats.
const maxName = 1000

// Set sets a cell of the current row. A new name adds a column. EndRow reports a failure.
func (b *Builder) Set(name, cell string) {
	i, ok := b.columns[name]
	switch {
	case ok:
	case len(b.names) == table.MaxColumns:
		b.failure = errTooWide
		return
	case len(name) > maxName:
		b.failure = fmt.Errorf("a name is longer than the limit of %d bytes", maxName)
		return
	default:
		i = len(b.names)
		b.columns[name], b.names = i, append(b.names, name)
	}
	for len(b.cells) <= i {
		b.cells = append(b.cells, "")
	}
	b.cells[i] = cell
}

// SetRow sets all cells of the current row, by position.
func (b *Builder) SetRow(cells []string) {
	b.cells = append(b.cells[:0], cells...)
	for len(b.names) < len(cells) {
		b.names = append(b.names, "")
	}
}

// EndRow appends the current row. The work is done of total parts along.
func (b *Builder) EndRow(done, total int) error {
	t, before := b.table, len(b.table.Text)
	t.Text, b.cells = table.AppendRow(t.Text, b.cells), b.cells[:0]
	t.Starts = append(t.Starts, uint32(len(t.Text)))
	switch {
	case len(t.Text)-before > table.MaxLine:
		return errors.New("a record is longer than the limit of 1 MB")
	case len(t.Text) > table.MaxBytes:
		return ErrTooLarge
	case t.Len() > table.MaxRows:
		return errTooLong
	case b.failure == nil && t.Len()%progressRows == 0:
		return b.options.Progress.Now(float64(done) / float64(total))
	}
	return b.failure
}

// Table returns the finished table, whose columns have the names that were set, or none.
func (b *Builder) Table(named bool) (*table.Table, error) {
	if !named {
		return finish(b.table, nil, len(b.names))
	}
	return finish(b.table, b.names, len(b.names))
}
