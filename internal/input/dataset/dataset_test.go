package dataset

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/compress"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func read(data []byte) (*table.Table, error) {
	var o reader.Options
	Equip(&o.Libraries)
	return reader.Read("file", data, o)
}

// array returns a NumPy file with this header, and the values in this byte order.
func array[T any](descr, fortran, shape string, order binary.ByteOrder, values ...T) []byte {
	header := fmt.Sprintf("{'descr': %s, 'fortran_order': %s, 'shape': %s, }\n", descr, fortran, shape)
	data := binary.LittleEndian.AppendUint16([]byte("\x93NUMPY\x01\x00"), uint16(len(header)))
	return fixture.Must(binary.Append(append(data, header...), order, values))
}

// headed returns a NumPy file of version 2 or later.
func headed(version byte, header string, values ...byte) []byte {
	data := little.AppendUint32(append([]byte("\x93NUMPY"), version, 0), uint32(len(header)))
	return append(append(data, header...), values...)
}

var little = binary.LittleEndian

var arrays = map[string][][]byte{
	"1.5,9\n-2,4\n7,NaN\n": {
		array("'<f8'", "False", "(3, 2)", little, 1.5, 9, -2, 4, 7, math.NaN()),
		array("'<f8'", "True", "(3, 2)", little, 1.5, -2, 7, 9, 4, math.NaN()),
		array("'>f4'", "False", "(3, 2)", binary.BigEndian, 1.5, 9, -2, 4, 7, float32(math.NaN())),
		array[uint16]("'<f2'", "False", "(3, 2)", little, 0x3e00, 0x4880, 0xc000, 0x4400, 0x4700, 0x7e00),
	},
	"0,1\n-2,4\n":                    {array[int64]("'<i8'", "False", "(2, 2)", little, 0, 1, -2, 4), array[int8]("'|i1'", "False", "(2, 2)", little, 0, 1, -2, 4)},
	"0.1,-1e-07\n3.4e+38,16777216\n": {array[float32]("'<f4'", "False", "(2, 2)", little, 0.1, -1e-7, 3.4e38, 1<<24)},
	"5.960464477539063e-08,-0.00006097555160522461\n0.00006103515625,65504\n": {
		array[uint16]("'<f2'", "False", "(2, 2)", little, 1, 0x83ff, 0x400, 0x7bff),
		array[uint16]("'>f2'", "False", "(2, 2)", binary.BigEndian, 1, 0x83ff, 0x400, 0x7bff),
	},
	"1,2\n3,4\n": {
		headed(3, "{'descr': '|u1', 'fortran_order': False, 'shape': (2, 2), }\n", 1, 2, 3, 4),
		headed(2, "{'shape': (2, 2), 'fortran_order': True, 'descr': '|u1'}\n", 1, 3, 2, 4),
		headed(2, `{"fortran_order":False,"shape":(2L,2L,),"descr":"u1"}`, 1, 2, 3, 4),
	},
	"200,1\n2,4\n": {array[uint8]("'|u1'", "False", "(2, 2)", little, 200, 1, 2, 4)},
}

func TestNumPy(t *testing.T) {
	for want, files := range arrays {
		for _, file := range files {
			if got, err := read(file); err != nil || string(got.Text) != want {
				t.Errorf("%.60q: got %v, %v; want %q", file, got, err, want)
			}
		}
	}
}

type run struct {
	Index  int64     `parquet:"__index_level_0__"`
	Name   string    `parquet:"name,dict"`
	Start  time.Time `parquet:"start,timestamp(millisecond)"`
	Day    int32     `parquet:"day,date"`
	OK     bool      `parquet:"ok"`
	Price  int64     `parquet:"price,decimal(2:12)"`
	Loss   *float64  `parquet:"loss,optional"`
	Count  uint32    `parquet:"count"`
	Values []float32 `parquet:"values,list"`
	Params params    `parquet:"params"`
}

type params struct {
	Rate float64 `parquet:"rate"`
}

func runs(codec compress.Codec) []byte {
	rows := []run{
		{7, "a, b", time.Unix(86_400, 5e8), 1, true, -1250, new(0.1), 4e9, []float32{1.5, 2}, params{1e-7}},
		{Index: 9, Name: "c", Start: time.Unix(0, 0), Price: 3},
	}
	var file bytes.Buffer
	fixture.Must(0, parquet.Write(&file, rows, parquet.Compression(codec), parquet.MaxRowsPerRowGroup(1)))
	return file.Bytes()
}

func TestParquet(t *testing.T) {
	const want = "[__index_level_0__ name start day ok price loss count values.0 values.1 params.rate] 5 6 1\n" +
		"7,\"a, b\",1970-01-02 00:00:00.5,1970-01-02,true,-12.5,0.1,4000000000,1.5,2,1e-07\n9,c,1970-01-01 00:00:00,1970-01-01,false,0.03,,0,,,0\n"
	for _, codec := range []compress.Codec{&parquet.Uncompressed, &parquet.Snappy, &parquet.Gzip, &parquet.Zstd, &parquet.Brotli, &parquet.Lz4Raw} {
		table := fixture.Must(read(runs(codec)))
		x, y, label := table.Defaults()
		if got := fmt.Sprintln(table.Names(), x, y, label) + string(table.Text); got != want {
			t.Errorf("%v: got\n%swant\n%s", codec, got, want)
		}
	}
}

func TestParquetFromImpala(t *testing.T) {
	table := fixture.Must(read(fixture.Must(os.ReadFile(fixture.Shared(t, "parquet_alltypes_plain.snappy.parquet")))))
	if got := strings.Join(table.Row(1), " "); got != "7 false 1 1 1 10 1.1 10.1 04/01/09 1 2009-04-01 00:01:00" {
		t.Errorf("got %s", got)
	}
}

func TestRefusals(t *testing.T) {
	whole := runs(&parquet.Snappy)
	for want, file := range map[string][]byte{
		"has 1 dimension;":           array("'<f8'", "False", "(2,)", little, 1.0, 2),
		"has 3 dimensions":           array("'<f8'", "False", "(1, 1, 2)", little, 1.0, 2),
		"plain real numbers":         array[byte]("'|O'", "False", "(1, 2)", little, 0x80, 4),
		"not hold plain real":        array[byte]("[('shape', '<f8')]", "False", "(1,)", little, 0),
		"of version 4":               headed(4, "{}"),
		"array is empty":             array[byte]("'<f8'", "False", "(9000000, 0)", little),
		"NumPy file is cut short":    array("'<f8'", "False", "(2, 2)", little, 1.0, 2, 3),
		"more rows than the limit":   array("'<f8'", "False", "(4611686018427387904, 4)", little, 1.0),
		"more cells than the limit":  array("'<f8'", "False", "(1000000, 1000)", little, 1.0),
		"NumPy file is damaged":      []byte("\x93NUMPY\x02\x00\xff\xff\xff\xff{"),
		"Parquet file is damaged or": whole[:len(whole)-20],
	} {
		if _, err := read(file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
