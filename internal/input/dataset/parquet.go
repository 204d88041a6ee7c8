package dataset

import (
	"bytes"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode/utf8"

	"codeberg.org/sbinet/npyio/npy/float16"
	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/format"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// readParquet names nested values as the JSON reader does: params.lr, values.0.
func readParquet(data []byte, o reader.Options) (*table.Table, error) {
	f, err := parquet.OpenFile(bytes.NewReader(data), int64(len(data)), parquet.SkipPageIndex(true), parquet.SkipBloomFilters(true))
	if err != nil {
		return nil, fmt.Errorf("the Parquet file is damaged or cut short: %w", err)
	}
	if err := checkParquet(f); err != nil {
		return nil, err
	}
	var leaves []leaf
	for _, path := range f.Schema().Columns() {
		column, _ := f.Schema().Lookup(path...)
		leaves = append(leaves, newLeaf(path, column))
	}
	b := reader.NewBuilder(o)
	for _, group := range f.RowGroups() {
		if err := addGroup(b, group, leaves, int(f.NumRows())); err != nil {
			return nil, err
		}
	}
	return b.Table(true)
}

// checkParquet refuses a file by the sizes that it declares.
func checkParquet(f *parquet.File) error {
	var rows, cells, size float64 // which cannot overflow
	for _, group := range f.Metadata().RowGroups {
		rows += float64(group.NumRows)
		for _, column := range group.Columns {
			cells += float64(column.MetaData.NumValues)
			size += float64(column.MetaData.TotalUncompressedSize)
		}
	}
	if size > table.MaxBytes {
		return fmt.Errorf("unpacked, %w", reader.ErrTooLarge)
	}
	return reader.CheckSize(rows, float64(len(f.Schema().Columns())), cells)
}

func addGroup(b *reader.Builder, group parquet.RowGroup, leaves []leaf, total int) error {
	rows := group.Rows()
	defer func() { _ = rows.Close() }() // it reads from memory
	batch := make([]parquet.Row, 256)
	for {
		n, err := rows.ReadRows(batch)
		for _, row := range batch[:n] {
			for column, values := range row.Range {
				leaves[column].add(b, values)
			}
			if err := b.EndRow(b.Len(), total); err != nil {
				return err
			}
		}
		if err != nil && !errors.Is(err, io.EOF) {
			return fmt.Errorf("the Parquet file is damaged: %w", err)
		}
		if err != nil || n == 0 {
			return nil
		}
	}
}

// A leaf is a column of values, not of groups.
type leaf struct {
	name    string
	list    bool
	logical format.LogicalTypeValue // or nil
}

func newLeaf(path []string, column parquet.LeafColumn) leaf {
	l := leaf{list: column.MaxRepetitionLevel > 0}
	if l.list { // leave out the levels that the format puts around a list's items
		path = slices.Concat(path[:1], slices.DeleteFunc(slices.Clone(path[1:]), func(part string) bool {
			return slices.Contains([]string{"list", "element", "item", "array", "bag", "key_value"}, part)
		}))
	}
	l.name = strings.Join(path, ".")
	if logical := column.Node.Type().LogicalType(); logical != nil {
		l.logical = logical.Value
	}
	return l
}

func (l leaf) add(b *reader.Builder, values []parquet.Value) {
	for i, v := range values {
		if l.list {
			b.Set(l.name+"."+strconv.Itoa(i), l.text(v))
		} else {
			b.Set(l.name, l.text(v))
		}
	}
}

const (
	secondsPerDay = 86_400
	julianEpoch   = 2_440_588 // the Julian day of 1 January 1970
)

// text writes a value as a cell. Dates are stored as numbers, and must not pass for them.
func (l leaf) text(v parquet.Value) string {
	if v.IsNull() {
		return ""
	}
	switch logical := l.logical.(type) {
	case *format.DecimalType:
		return decimalText(v, int(logical.Scale))
	case *format.DateType:
		return time.Unix(int64(v.Int32())*secondsPerDay, 0).UTC().Format(time.DateOnly)
	case *format.TimestampType:
		return timeOf(v.Int64(), logical.Unit).Format(dateAndTime)
	case *format.TimeType:
		return timeOf(v.Int64(), logical.Unit).Format("15:04:05.999999999")
	case *format.Float16Type:
		half := v.ByteArray()
		return words.Exact(float64(float16.Float16Frombits(uint16(half[0]) | uint16(half[1])<<8).Float32()))
	case *format.IntType:
		if !logical.IsSigned && v.Kind() == parquet.Int32 {
			return strconv.FormatUint(uint64(v.Uint32()), 10)
		} else if !logical.IsSigned {
			return strconv.FormatUint(v.Uint64(), 10)
		}
	}
	switch v.Kind() {
	case parquet.Float:
		return words.Exact(float64(v.Float()))
	case parquet.Double:
		return words.Exact(v.Double())
	case parquet.Int96: // Impala's and Spark's timestamp
		parts := v.Int96()
		return time.Unix((int64(parts[2])-julianEpoch)*secondsPerDay, int64(parts[1])<<32|int64(parts[0])).UTC().Format(dateAndTime)
	case parquet.ByteArray, parquet.FixedLenByteArray:
		return bytesText(v.ByteArray())
	default:
		return v.String()
	}
}

const dateAndTime = "2006-01-02 15:04:05.999999999"

func timeOf(ticks int64, unit format.TimeUnit) time.Time {
	switch unit.Value.(type) {
	case *format.MilliSeconds:
		return time.UnixMilli(ticks).UTC()
	case *format.MicroSeconds:
		return time.UnixMicro(ticks).UTC()
	}
	return time.Unix(0, ticks).UTC()
}

// bytesText returns text as it is, and the start of anything else in hexadecimal.
func bytesText(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	return "0x" + hex.EncodeToString(data[:min(len(data), 16)])
}

// decimalText writes an integer, or big-endian two's complement, over 10^scale.
func decimalText(v parquet.Value, scale int) string {
	n := new(big.Int)
	if v.Kind() == parquet.Int32 || v.Kind() == parquet.Int64 {
		n.SetInt64(v.Int64())
	} else if data := v.ByteArray(); len(data) > 0 {
		n.SetBytes(data)
		if data[0] >= 0x80 {
			n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(8*len(data))))
		}
	}
	x, _ := strconv.ParseFloat(n.String()+"e"+strconv.Itoa(-scale), 64) // infinite if out of range
	return words.Exact(x)
}
