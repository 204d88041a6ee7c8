package dataset

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"

	"codeberg.org/sbinet/npyio/npy"
	"codeberg.org/sbinet/npyio/npy/float16"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// readNumPy reads an array of real numbers with a row for each point.
func readNumPy(data []byte, o reader.Options) (*table.Table, error) {
	// The library would allocate whatever length a later version's header claims.
	if len(data) < 12 || data[6] > 1 && int64(binary.LittleEndian.Uint32(data[8:])) > int64(len(data)) {
		return nil, errors.New("the NumPy file is damaged or cut short")
	}
	source := bytes.NewReader(data)
	r, err := npy.NewReader(source)
	if err != nil {
		return nil, fmt.Errorf("the NumPy file is damaged or cut short: %w", err)
	}
	descr := r.Header.Descr
	kind := strings.TrimLeft(strings.Trim(descr.Type, `'"`), "<>|=")
	if kind == "" || !strings.ContainsAny(kind[:1], "fiu") { // objects are pickles, which are not to be run
		return nil, errors.New("the NumPy array does not hold plain real numbers; save array.astype(float), or write it as CSV")
	}
	if len(descr.Shape) != 2 {
		return nil, fmt.Errorf("the NumPy array has %s; a table needs 2, with a row for each point", words.Count(len(descr.Shape), "dimension"))
	}
	rows, columns := descr.Shape[0], descr.Shape[1]
	if err := reader.CheckSize(float64(rows), float64(columns), float64(rows)*float64(columns)); err != nil {
		return nil, err
	}
	if size, _ := strconv.Atoi(kind[1:]); min(rows, columns) < 0 || source.Len() != rows*columns*size {
		return nil, errors.New("the NumPy file is cut short, or holds more than one array")
	}
	var array npy.Array
	if err := r.Read(&array); err != nil {
		return nil, fmt.Errorf("the NumPy array cannot be read: %w", err)
	}

	rowStep, columnStep := columns, 1
	if descr.Fortran {
		rowStep, columnStep = 1, rows
	}
	values, b, cells := reflect.ValueOf(array.Data()), reader.NewBuilder(o), make([]string, columns)
	for row := range rows {
		for column := range cells {
			cells[column] = numberText(values.Index(row*rowStep + column*columnStep))
		}
		b.SetRow(cells)
		if err := b.EndRow(row, rows); err != nil {
			return nil, err
		}
	}
	t, err := b.Table(false)
	if err == nil && rows <= 3 && columns > 4*rows {
		t.Notes = append(t.Notes, fmt.Sprintf("The array has %s and %d columns. If each column is a point, save it transposed.", words.Count(rows, "row"), columns))
	}
	return t, err
}

func numberText(v reflect.Value) string {
	if half, ok := reflect.TypeAssert[float16.Num](v); ok {
		return words.Exact(float64(half.Float32()))
	}
	switch {
	case v.CanFloat():
		return words.Exact(v.Float())
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10)
	}
	return strconv.FormatUint(v.Uint(), 10)
}
