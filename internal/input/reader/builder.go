package reader

import (
	"errors"
	"fmt"
	"slices"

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

	set, written int // cells so far: those that were given, and with the empty ones before them
	rowBytes     int // given to the current row
}

// NewBuilder returns a builder that reports its progress as o asks.
func NewBuilder(o Options) *Builder {
	t := &table.Table{Separator: table.Comma, Decimal: table.DecimalPoint, Starts: []uint32{0}}
	return &Builder{table: t, options: o, columns: map[string]int{}}
}

// Len returns the number of rows ended.
func (b *Builder) Len() int { return b.table.Len() }

// Reserve makes room for so many bytes of text.
func (b *Builder) Reserve(size int) {
	b.table.Text = slices.Grow(b.table.Text, min(size, table.MaxBytes))
}

// Failed reports whether EndRow will report a failure, so that the row need not be completed.
func (b *Builder) Failed() bool { return b.failure != nil }

// MaxName bounds a column's name, which every value nested in it repeats.
const MaxName = 1000

// A row has a cell for every name before its last, so records that share few names take
// space that is quadratic in their number. These bound the empty cells.
const (
	freeGaps    = 8_000_000
	gapsPerCell = 32
)

var (
	errLongName   = fmt.Errorf("a name is longer than the limit of %d bytes", MaxName)
	errLongRecord = errors.New("a record is longer than the limit of 1 MB")
)

// Set sets a cell of the current row. A new name adds a column. EndRow reports a failure.
func (b *Builder) Set(name, cell string) {
	b.set++
	b.rowBytes += len(cell)
	i, ok := b.columns[name]
	switch {
	case b.rowBytes > table.MaxLine:
		b.failure = errLongRecord
		return
	case ok:
	case len(b.names) == table.MaxColumns:
		b.failure = errTooWide
		return
	case len(name) > MaxName:
		b.failure = errLongName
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
	b.cells, b.set = append(b.cells[:0], cells...), b.set+len(cells)
	for len(b.names) < len(cells) {
		b.names = append(b.names, "")
	}
}

// EndRow appends the current row. The work is done of total parts along.
func (b *Builder) EndRow(done, total int) error {
	t, before := b.table, len(b.table.Text)
	b.written, b.rowBytes = b.written+len(b.cells), 0
	t.Text, b.cells = table.AppendRow(t.Text, b.cells), b.cells[:0]
	t.Starts = append(t.Starts, uint32(len(t.Text)))
	switch {
	case len(t.Text)-before > table.MaxLine:
		return errLongRecord
	case (b.written-freeGaps)/gapsPerCell > b.set:
		return fmt.Errorf("the first %d records have %d different keys, and a table of them would be too large and nearly empty; "+
			"keep only the keys that they share, or make each key a value", t.Len(), len(b.names))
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
