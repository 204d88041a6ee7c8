package reader_test

import (
	"bytes"
	"errors"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// layouts are delimited and JSON files as trackers, benchmarks and archives write them.
var layouts = map[string]map[string]string{
	"v 0/v 1: {1.5 9.5} {2.5 4.5} {7.5 1.5}": {
		"two levels":       ",v,v\n,0,1\n0,1.5,9.5\n1,2.5,4.5\n2,7.5,1.5\n",
		"with index name":  ",v,v\n,0,1\ntrial,,\n0,1.5,9.5\n1,2.5,4.5\n2,7.5,1.5\n",
		"without an index": "v,v\n0,1\n1.5,9.5\n2.5,4.5\n7.5,1.5\n",
		"merged cells":     ",v,,seed\n,0,1,\n,,,\n0,1.5,9.5,1\n1,2.5,4.5,1\n2,7.5,1.5,1\n",
		"a column before":  "number;v;v\n;0;1\n0;1,5;9,5\n1;2,5;4,5\n2;7,5;1,5\n",
	},
	"t 0.5/t 0.99: a{1 9} b{7 1}":   {"quantiles": ",t,t\n,0.5,0.99\nmodel,,\na,1,9\nb,7,1\n", "no index name": ",t,t\n,0.5,0.99\na,1,9\nb,7,1\n"},
	"t 50/t 99: a{1 9} b{7 1}":      {"named levels": "metric,t,t\nq,50,99\nmodel,,\na,1,9\nb,7,1\n"},
	"t a 1/t a 2: a{1 9} b{7 1}":    {"three levels": ",t,t\n,a,a\n,1,2\na,1,9\nb,7,1\n"},
	"t mean/t std: a{1 9} b{7 1}":   {"words": ",t,t,e,e\n,mean,std,mean,std\nmodel,,,,\na,1,9,0,0\nb,7,1,0,0\n"},
	"x/y: a{1 9} b{7 1}":            {"distinct names": ",x,y\n,0,1\na,1,9\nb,7,1\n", "spreads": "name,x,y\na,1 ± 0.4,9 ± 0.3\nb,7 ± 0.4,1 ± 0.3\n", "spaced spreads": "name x y\na 1 ± 0.4 9 ± 0.3\nb 7 ± 0.4 1 ± 0.3\n", "aligned spreads": "name  x  y\na  1 +/- 0.4  9 +/- 0.3\nb  7 +/- 0.4  1 +/- 0.3\n", "bold first row": "name,x,y\na,**1**,**9**\nb,7,1\n"},
	"x/y: a{1.5 9.5} b{7.5 1.5}":    {"a level under distinct names": "name,x,y\n,1,5\na,1.5,9.5\nb,7.5,1.5\n"},
	"x/x: {1 9} {2.5 4} {7 1.5}":    {"one name twice": "x,x\n1,9\n2.5,4\n7,1.5\n"},
	"x/y: {1 9} b{2 4} c{7 1}":      {"first label empty": "name,x,y\n,1,9\nb,2,4\nc,7,1\n"},
	"x/y: a{1 9} b{NaN NaN} c{7 1}": {"second row empty": ",x,y\na,1,9\nb,,\nc,7,1\n"},
	"column 1/column 2: {1.5 9} {2.5 4} {7 1}": {
		"short first rows": "1.5\t9\n2.5\t4\t0.1\t0.2\n7\t1\t0.3\t0.4\n",
		"with spaces":      "1.5 9\n2.5 4 0.1 0.2\n7 1 0.3 0.4\n",
		"with commas":      "1.5,9\n2.5,4,0.1\n7,1,0.3\n",
		"mostly short":     "% run 1\n1.5\t9\n2.5\t4\n7\t1\t0.3\t0.4\t\n",
		"its size first":   "3 3\n1.5 9 0\n2.5 4 0\n7 1 0\n",
		"slashes":          "//NFE=200\n// 1 2\n1.5 9\n//x=1\n2.5 4\n7 1\n",
		"percent signs":    "%% made by 2 runs\n%\n1.5,9\n% 1,2\n2.5,4\n%3,3\n7,1\n",
	},
	"column 2/column 3: a{1.5 9} b{7 1}": {
		"a frame":  "+---+-----+---+\n| a | 1.5 | 9 |\n| b | 7   | 1 |\n+---+-----+---+\n",
		"a box":    "┌───┬─────┬───┐\n│ a │ 1.5 │ 9 │\n│ b │ 7   │ 1 │\n└───┴─────┴───┘\n",
		"coloured": "\x1b[1;32ma\x1b[0m 1.5 9\nb \x1b[31m7\x1b[m 1\n",
	},
	"f1/f2: {1.5 9} {7 1}":       {"names after %": "% f1 f2\n1.5 9\n7 1\n", "names after //": "// f1,f2\n1.5,9\n7,1\n", "comment above": "% by hand, twice\nf1,f2\n1.5,9\n7,1\n"},
	"%CPU/%MEM: {1.5 9} {7 1}":   {"spaces": "%CPU %MEM\n1.5 9\n7 1\n", "commas": "%CPU,%MEM\n1.5,9\n7,1\n"},
	"% lost/time: {1.5 9} {7 1}": {"a percentage first": "% lost,time\n1.5,9\n7,1\n"},
	"x/y: //a/b{1 9} %c{7 1}":    {"labels like comments": "name,x,y\n//a/b,1,9\n%c,7,1\n"},
	"PAR1/PAR1: {1 9} {7 1}":     {"like Parquet": "PAR1,PAR1\n1,9\n7,1\n"},
	"ARROW1/b: {1 9} {7 1}":      {"like Arrow": "ARROW1,b\n1,9\n7,1\n"},
	"[-]/[mm]: {1 9} {7 1}":      {"like JSON": "[-],[mm]\n1,9\n7,1\n", "with tabs": "[-]\t[mm]\n1\t9\n7\t1\n"},
	"[1/s]/[%]: {1 9} {7 1}":     {"a digit first": "[1/s],[%]\n1,9\n7,1\n"},
	"[1]/[2]: {1 9} {7 1}":       {"references": "[1];[2]\n1;9\n7;1\n"},
	"10:00/11:00: a{1 9} b{7 1}": {"times as names": "day,10:00,11:00\na,1,9\nb,7,1\n"},
	"cost/loss: {1.5 9} {2.5 4} {7 1}": {
		"Trial Number": "Trial Number,cost,loss\n4,1.5,9\n9,2.5,4\n5,7,1\n", "run #": "cost,Run #,loss\n1.5,4,9\n2.5,9,4\n7,5,1\n",
		"trialId": "trialId,cost,loss\n4,1.5,9\n9,2.5,4\n5,7,1\n", "any counter": "Design No.,cost,loss\n1,1.5,9\n2,2.5,4\n3,7,1\n",
	},
	"Reynolds number/drag: {100 9} {500 4} {900 1}": {"no counter": "Reynolds number,drag,lift\n100,9,1\n500,4,1\n900,1,1\n"},
	"x/y: 350M{1 9} 1.3B{7 1}":                      {"late numbers stay a label": "size,x,y\n350M,1,9\n1.3B,7,1\n"},
	"x/y: a{1 9} b{7 2}":                            {"and are not plotted": "name,took,x,y\na,0:07:31,1,9\nb,0:09:00,7,2\n", "markup in a cell": "name,x,y,notes\na,1,9,\"| p | q |\n|---|---|\n| 1 | 2 |\"\nb,7,2,<table>\n"},
	"real_time/bytes: a{8.2e-07 9} b{0.4 1}": {
		"JSON": `[{"name":"a","real_time":820,"time_unit":"ns","bytes":9},{"name":"b","real_time":0.4,"time_unit":"s","bytes":1}]`,
		"CSV":  "2024-01-02T10:00:00\nRun on (4 X 2400 MHz CPU s)\nname,real_time,time_unit,bytes\n\"a\",820,ns,9\n\"b\",0.4,s,1\n",
		"bare": "name,real_time,Unit,bytes\na,820,ns,9\nb,0.4,s,1\n",
	},
	"real_time/cpu_time: a{8.2e-07 8e-07} b{0.4 0.3}": {"two columns": "name,real_time,cpu_time,time_unit\na,820,800,ns\nb,0.4,0.3,s\n"},
	"Score/Score Error: a{0.002 0.001} b{3 1}":        {"a score and its error": "Benchmark,Score,Score Error,Unit\na,2,1,ms/op\nb,3,1,s/op\n"},
	"n/value: a{5 0.002} b{6 3}":                      {"unit first": "n,name,unit,value\n5,a,ms,2\n6,b,s,3\n"},
	"x/y: ä{1 9} b{7 1}": {
		"UTF-32":  fixture.Must(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM).NewEncoder().String("name,x,y\nä,1,9\nb,7,1\n")),
		"charset": "<html><meta charset=\"macintosh\"><table><tr><td>name<td>x<td>y<tr><td>\x8a<td>1<td>9<tr><td>b<td>7<td>1",
	},
}

func TestLayouts(t *testing.T) { checkForms(t, layouts) }

func TestANamedEncoding(t *testing.T) {
	file := fixture.Must(japanese.ShiftJIS.NewEncoder().String(`[{"型":"表","x":1,"y":9},{"型":"能","x":7,"y":1}]`))
	for _, name := range []string{"shift_jis", "Shift-JIS", "sjis", "cp932"} {
		if got, err := describe(file, reader.Options{Encoding: name}); got != "x/y: 表{1 9} 能{7 1}" {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
	for _, e := range reader.Encodings {
		if _, err := read("1,2\n", reader.Options{Encoding: e.Name}); err != nil && !strings.HasPrefix(e.Name, "utf-16") {
			t.Errorf("%s: %v", e.Name, err)
		}
	}
}

func TestProcessorsFindTheSameRows(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	var half bytes.Buffer
	for i := 0; half.Len() < 1<<20+1000; i++ {
		fmt.Fprintf(&half, "\"run %d\",%d,%d\n", i, i%7, i%1000)
	}
	for _, middle := range []string{"", "\n", "# 1,2,3\n", "\"a\nb\",1,2\n", "\"" + strings.Repeat("a,1,2\n", 99) + "\",1,2\n", "\"a,1,2\n"} {
		var starts [2][]uint32
		var errs [2]error
		for i, end := range []string{"# the end", ""} { // with a comment, the rows are found one by one
			read, err := read("name,x,y\n"+half.String()+middle+half.String()+end, reader.Options{})
			errs[i] = err
			if err == nil {
				starts[i] = read.Starts
			}
		}
		if !slices.Equal(starts[0], starts[1]) || fmt.Sprint(errs[0]) != fmt.Sprint(errs[1]) {
			t.Errorf("%.20q: %d rows and %v alone, but %d and %v in parts", middle, len(starts[0]), errs[0], len(starts[1]), errs[1])
		}
	}
}

func TestProcessorsAgreeOnTheEncodingAndTheLineEnds(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	const rows = 10_000
	name := strings.Repeat("𝄞é表", 20) // so that parts start inside runes
	row := name + ",1,2\n"
	for odd, want := range map[string]string{"a,3,4\nb,5,6\n": "b", "a,3,4\rb,5,6\n": "b", "a,3,4\n\xe9,5,6\n": "é"} {
		for before := 0; before <= rows; before += rows / 10 { // at least once in each part
			got := fixture.Must(read("name,x,y\n"+strings.Repeat(row, before)+odd+strings.Repeat(row, rows-before), reader.Options{}))
			if got.Len() != rows+2 || got.Cell(before+1, 0) != want || (len(got.Notes) > 0) != (want == "é") {
				t.Errorf("%q after %d rows: %d rows with %q, and the notes %q", odd, before, got.Len(), got.Row(before+1), got.Notes)
			}
		}
	}
}

func TestReadingStopsAtAFailedReport(t *testing.T) {
	stop := errors.New("stop")
	for _, file := range []string{strings.Repeat("1,2\n", 200_000), strings.Repeat("1,2\n", 70_000), strings.Repeat("[1,2]\n", 70_000)} {
		if _, err := read(file, reader.Options{Progress: func(float64) error { return stop }}); !errors.Is(err, stop) {
			t.Errorf("%d bytes of %.6q: got %v", len(file), file, err)
		}
	}
}
