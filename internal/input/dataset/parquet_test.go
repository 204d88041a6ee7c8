package dataset

import (
	"bytes"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/parquet-go/parquet-go"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func written[T any](rows []T, options ...parquet.WriterOption) []byte {
	var file bytes.Buffer
	fixture.Must(0, parquet.Write(&file, rows, options...))
	return file.Bytes()
}

func TestNestedValuesGoByKeyAndPosition(t *testing.T) {
	type nested struct {
		Flat    map[string]float64         `parquet:"flat,optional"`
		Deep    map[string]map[int32]int32 `parquet:"deep"`
		Structs map[string]params          `parquet:"structs"`
		Lists   map[string][]int32         `parquet:"lists"`
		Maps    []map[string]int32         `parquet:"maps,list"`
		Grid    [][]int32                  `parquet:"grid,list"`
		Items   []params                   `parquet:"items,list"`
	}
	rows := []nested{
		{
			Flat: map[string]float64{"acc": 0.7, "latency": 100}, Deep: map[string]map[int32]int32{"a": {}, "b": {1: 5, 2: 6}, "c": {1: 7}},
			Structs: map[string]params{"s": {1}}, Lists: map[string][]int32{"p": {1, 2}, "q": {3}},
			Maps: []map[string]int32{{"u": 1}, {}, {"u": 2, "v": 3}}, Grid: [][]int32{{1}, {2, 3}}, Items: []params{{1}, {2}},
		},
		{Flat: map[string]float64{"latency": 50}, Deep: map[string]map[int32]int32{"c": {1: 8}}, Grid: [][]int32{{4, 5}, {6}}},
		{Flat: map[string]float64{"acc": 0.9}},
	}
	want := []string{
		"flat.acc=0.7 flat.latency=100 deep.b.1=5 deep.b.2=6 deep.c.1=7 structs.s.rate=1 lists.p.0=1 lists.p.1=2 lists.q.0=3 " +
			"maps.u.0=1 maps.u.2=2 maps.v.2=3 grid.0.0=1 grid.1.0=2 grid.1.1=3 items.rate.0=1 items.rate.1=2",
		"flat.latency=50 deep.c.1=8 grid.0.0=4 grid.1.0=6 grid.0.1=5",
		"flat.acc=0.9",
	}
	table := fixture.Must(read(written(rows)))
	for row, want := range want {
		var cells []string
		for i, cell := range table.Row(row) {
			if cell != "" {
				cells = append(cells, table.Columns[i].Name+"="+cell)
			}
		}
		if got := strings.Join(cells, " "); got != want {
			t.Errorf("row %d: got\n%s\nwant\n%s", row+1, got, want)
		}
	}
}

func TestParquetFromTheFormatsOwnTests(t *testing.T) {
	o := reader.Options{AnyColumns: true}
	Equip(&o.Libraries)
	file := func(name string) []byte { return fixture.Must(os.ReadFile(fixture.Shared(t, "../parquet/"+name))) }
	halves := fixture.Must(reader.Read("file", file("float16_nonzeros_and_nans.parquet"), o))
	if got := string(halves.Text); got != "\n1\n-2\nNaN\n0\n-1\n-0\n2\n" {
		t.Errorf("got %q", got)
	}
	if _, err := read(file("hadoop_lz4_compressed.parquet")); !strings.Contains(fmt.Sprint(err), "compressed with LZ4, which is not supported") {
		t.Errorf("got %v", err)
	}
}

func TestASmallParquetFileIsRefusedInLittleMemory(t *testing.T) {
	type note struct {
		X, Y int32
		Text string `parquet:"text,dict"`
	}
	notes, text := make([]note, 7000), strings.Repeat("a", 100_000)
	for i := range notes {
		notes[i].Text = text
	}
	type series struct{ Values []bool }
	type keyed struct{ Values map[int32]int32 }
	sparse := make([]keyed, 15_000)
	for i := range sparse {
		sparse[i].Values = map[int32]int32{int32(i): 1}
	}
	type point struct{ X, Y float64 }
	spoilt := written(make([]point, 1000), parquet.Compression(&parquet.Lz4Raw))
	chunk := fixture.Must(parquet.OpenFile(bytes.NewReader(spoilt), int64(len(spoilt)))).Metadata().RowGroups[0].Columns[0].MetaData
	copy(spoilt[chunk.DataPageOffset+chunk.TotalCompressedSize-20:], bytes.Repeat([]byte{0xff}, 20))

	for want, file := range map[string][]byte{
		"unpacked, the data is larger": written(notes),
		"more columns than the limit":  written([]series{{make([]bool, 2_000_000)}}),
		"different keys":               written(sparse),
		"damaged: lz4":                 spoilt,
	} {
		var err error
		if used := fixture.Allocated(func() { _, err = read(file) }); used > 80<<20 || !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("got %v after %d MB, want %q", err, used>>20, want)
		}
	}
}
