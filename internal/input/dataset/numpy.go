package dataset

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"reflect"
	"regexp"
	"strconv"
	"strings"

	"codeberg.org/sbinet/npyio/npy"
	"codeberg.org/sbinet/npyio/npy/float16"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

var errNumPy = errors.New("the NumPy file is damaged or cut short")

// An arrayHeader is what a NumPy file says of its array.
type arrayHeader struct {
	kind    string // such as <f8
	size    int    // of a value, in bytes
	fortran bool
	shape   []int
}

// A header is a Python dictionary, with its keys in any order and any spacing.
var (
	kindEntry  = regexp.MustCompile(`['"]descr['"]\s*:\s*(?:['"]([<>|=]?(?:f([248])|[iu]([1248])))['"])?`)
	orderEntry = regexp.MustCompile(`['"]fortran_order['"]\s*:\s*(True|False)`)
	shapeEntry = regexp.MustCompile(`['"]shape['"]\s*:\s*\(([\d\s,L]*)\)`)
)

// splitNumPy returns a file's header and its values. The library reads only the headers
// of versions 1 and 2, and only as NumPy itself spells them.
func splitNumPy(data []byte) (h arrayHeader, values []byte, err error) {
	if len(data) < 12 {
		return h, nil, errNumPy
	}
	start, length := int64(10), int64(binary.LittleEndian.Uint16(data[8:]))
	switch version := data[6]; version {
	case 1:
	case 2, 3:
		start, length = 12, int64(binary.LittleEndian.Uint32(data[8:]))
	default:
		return h, nil, fmt.Errorf("the NumPy file is of version %d, and only 1 to 3 are read", version)
	}
	if start+length > int64(len(data)) {
		return h, nil, errNumPy
	}
	text := string(data[start : start+min(length, table.MaxLine)])
	kind, order, shape := kindEntry.FindStringSubmatch(text), orderEntry.FindStringSubmatch(text), shapeEntry.FindStringSubmatch(text)
	if kind == nil || order == nil || shape == nil {
		return h, nil, errNumPy
	}
	if kind[1] == "" { // objects are pickles, which are not to be run
		return h, nil, errors.New("the NumPy array does not hold plain real numbers; save array.astype(float), or write it as CSV")
	}
	h = arrayHeader{kind: kind[1], size: int((kind[2] + kind[3])[0] - '0'), fortran: order[1] == "True"}
	for side := range strings.FieldsFuncSeq(shape[1], func(r rune) bool { return r < '0' || r > '9' }) {
		n, _ := strconv.Atoi(side) // the largest int if it is larger
		h.shape = append(h.shape, n)
	}
	return h, data[start+length:], nil
}

// flat returns the start of a file with the same values in one dimension, as the library expects it.
func (h arrayHeader) flat(count int) io.Reader {
	text := fmt.Sprintf("{'descr': '%s', 'fortran_order': False, 'shape': (%d,), }\n", h.kind, count)
	return bytes.NewReader(append(binary.LittleEndian.AppendUint16([]byte("\x93NUMPY\x01\x00"), uint16(len(text))), text...))
}

// readNumPy reads an array of real numbers with a row for each point.
func readNumPy(data []byte, o reader.Options) (*table.Table, error) {
	h, data, err := splitNumPy(data)
	if err != nil {
		return nil, err
	}
	if len(h.shape) != 2 {
		return nil, fmt.Errorf("the NumPy array has %s; a table needs 2, with a row for each point", words.Count(len(h.shape), "dimension"))
	}
	rows, columns := h.shape[0], h.shape[1]
	if err := reader.CheckSize(float64(rows), float64(columns), float64(rows)*float64(columns)); err != nil {
		return nil, err
	}
	if len(data) != rows*columns*h.size {
		return nil, errors.New("the NumPy file is cut short, or holds more than one array")
	}
	if len(data) == 0 {
		return nil, errors.New("the NumPy array is empty")
	}
	var array npy.Array
	if err := npy.Read(io.MultiReader(h.flat(rows*columns), bytes.NewReader(data)), &array); err != nil {
		return nil, fmt.Errorf("the NumPy array cannot be read: %w", err)
	}

	rowStep, columnStep := columns, 1
	if h.fortran {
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
		return halfText(half.Uint16())
	}
	switch {
	case v.Kind() == reflect.Float32:
		return singleText(float32(v.Float()))
	case v.CanFloat():
		return words.Exact(v.Float())
	case v.CanInt():
		return strconv.FormatInt(v.Int(), 10)
	}
	return strconv.FormatUint(v.Uint(), 10)
}
