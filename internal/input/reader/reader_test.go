package reader_test

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/paretoscope/paretoscope/internal/input/libraries"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func read(file string, o reader.Options) (*table.Table, error) {
	o.Libraries = libraries.All()
	return reader.Read("file", []byte(file), o)
}

// describe returns the default columns' names, then each row's label and point.
func describe(file string, o reader.Options) (string, error) {
	t, err := read(file, o)
	if err != nil {
		return "", err
	}
	x, y, label := t.Defaults()
	points, err := t.Points(table.Selection{X: x, Y: y}, nil)
	if err != nil {
		return "", err
	}
	text := t.Columns[x].Name + "/" + t.Columns[y].Name + ":"
	for row, p := range points.All {
		if text += " "; label >= 0 {
			text += t.Row(row)[label]
		}
		text += fmt.Sprint(p)
	}
	return text, nil
}

func zipped(text string) string {
	var b bytes.Buffer
	z := gzip.NewWriter(&b)
	fixture.Must(z.Write([]byte(text)))
	fixture.Must(0, z.Close())
	return b.String()
}

func utf16Text(order unicode.Endianness, bom unicode.BOMPolicy, text string) string {
	return fixture.Must(unicode.UTF16(order, bom).NewEncoder().String(text))
}

const clean = "name,cost,loss\nä,1200.5,9\nb,2500,-4.5\nc,7100,1.125\n"

// files maps what a file must read as to the forms in which it may come.
var files = map[string]map[string]string{
	"cost/loss: ä{1200.5 9} b{2500 -4.5} c{7100 1.125}": {
		"clean":             clean,
		"BOM":               "\ufeff" + clean,
		"UTF-16":            utf16Text(unicode.LittleEndian, unicode.UseBOM, clean),
		"UTF-16, no mark":   utf16Text(unicode.BigEndian, unicode.IgnoreBOM, clean),
		"Windows-1252":      strings.ReplaceAll(clean, "ä", "\xe4"),
		"CRLF":              strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":                strings.ReplaceAll(clean, "\n", "\r"),
		"no last line end":  strings.TrimSpace(clean),
		"gzip":              zipped(clean),
		"tabs":              strings.ReplaceAll(clean, ",", "\t"),
		"padded":            strings.ReplaceAll(clean, ",", " , "),
		"trailing commas":   strings.ReplaceAll(clean, "\n", ",\n") + ",,,\n",
		"title":             "Results, first try,,\n\nRows,3\n" + clean,
		"comments":          "# it's \"odd\n" + strings.Replace(clean, "\nb", "\n\n# x,1,2\n,,\nb", 1),
		"units row":         strings.Replace(clean, "loss\n", "loss\n,EUR,(kg)\n", 1),
		"group row":         ",Measured,Measured\n" + clean,
		"totals":            clean + "Total,10800.5,5.625\n",
		"means":             clean + "Mean,3600.17,1.875\n",
		"averages":          clean + "**Avg.**,3600.2,\n",
		"separator hint":    "sep=;\n" + strings.ReplaceAll(clean, ",", ";"),
		"code fence":        "```csv\n" + clean + "```\n",
		"German":            "name;cost;loss\nä;1.200,5 €;9\nb;2.500 €;−4,5\nc;7.100 €;1,125\n",
		"quoted German":     "name,cost,loss\nä,\"1200,5\",9\nb,2500,\"-4,5\"\nc,7100,\"1,125\"\n",
		"accountant's":      "name,cost,loss\nä,\"$1,200.50\",9%\nb,\"$2,500\",(4.5%)\nc,\"$7,100\",1.125%\n",
		"pandas":            ",name,cost,loss\n0,ä,1200.5,9\n1,b,2500,-4.5\n2,c,7100,1.125\n",
		"pandas, printed":   "  name    cost   loss\n0    ä  1200.5  9.000\n1    b  2500.0 -4.500\n2    c  7100.0  1.125\n",
		"R":                 "\"\",\"name\",\"cost\",\"loss\"\n\"1\",\"ä\",1200.5,9\n\"2\",\"b\",2500,-4.5\n\"3\",\"c\",7100,1.125\n",
		"R table":           "\"cost\" \"loss\"\n\"ä\" 1200.5 9\n\"b\" 2500 -4.5\n\"c\" 7100 1.125\n",
		"id column":         "trial_id,cost,loss,name\n7,1200.5,9,ä\n3,2500,-4.5,b\n9,7100,1.125,c\n",
		"tab-aligned":       "name\t\tcost\tloss\nä\t\t\t1200.5\t9\nb\t2500\t-4.5\nc\t\t7100\t1.125\n",
		"JSON objects":      `[{"name":"\u00e4","cost":1200.5,"loss":9},{"loss":-4.5,"name":"b","cost":"2500"},{"name":"c","cost":71e2,"loss":1.125},]`,
		"JSON Lines":        "{\"name\":\"ä\",\"cost\":1200.5,\"loss\":9}\n\n{\"name\":\"b\",\"cost\":2500,\"loss\":-4.5}\n{\"name\":\"c\",\"cost\":7100,\"loss\":1.125}\n",
		"JSON wrapped":      `{"n":3,"data":[["name","cost","loss"],["ä",1200.5,9],["b",2500,-4.5],["c",7100,1.125]]}`,
		"JSON lists":        `{"name":["ä","b","c"],"cost":[1200.5,2500,7100],"loss":[9,-4.5,1.125]}`,
		"pandas JSON":       `{"name":{"0":"ä","1":"b","2":"c"},"cost":{"0":1200.5,"1":2500,"2":7100},"loss":{"0":9,"1":-4.5,"2":1.125}}`,
		"pandas JSON split": `{"columns":["name","cost","loss"],"index":[0,1,2],"data":[["ä",1200.5,9],["b",2500,-4.5],["c",7100,1.125]]}`,
		"JSON by key":       `{"ä":{"cost":1200.5,"loss":9},"b":{"cost":2500,"loss":-4.5},"c":{"cost":7100,"loss":1.125}}`,
	},
	"column 1/column 2: {1.5 9} {2.5 4.25} {7 1}": {
		"spaces":         "  1.5   9\n2.5 4.25 # best\n\n# second set\n7 1 \n",
		"trailing tab":   "1.5,9\t\n2.5,4.25\t\n7,1\t\n",
		"decimal commas": "1,5 9\n2,5 4,25\n7 1\n",
		"semicolons":     "A title, with, commas\n1,5;9\n2,5;4,25\n7;1\n",
		"long title":     "The front after 100 runs\n1.5 9\n2.5 4.25\n7 1\n",
		"JSON pairs":     "// front\n[[1.5,9],[2.5,4.25],[7,1]]",
		"JSON pair rows": "[1.5,9]\n[2.5,4.25]\n[7,1]\n",
	},
	"f1/f2: {1.5 9} {7 1}":                      {"numpy": "# made by hand\n# f1 f2\n1.5 9\n7 1\n"},
	"0/1: {1.5 9} {7 1}":                        {"unnamed frame": ",0,1\n0,1.5,9\n1,7,1\n"},
	"2019/2020: a{1 9} b{7 1}":                  {"years": "country,2019,2020\na,1,9\nb,7,1\n"},
	"column 2/column 3: {5 9} {6 4} {7 1}":      {"index": "1 5 9\n2 6 4\n3 7 1\n"},
	"x/y: New York{1 9} Rio 2{7 1}":             {"aligned": "city      x  y\nNew York  1  9\nRio 2     7  1\n"},
	"x/y: #1{1 9} #2{7 1}":                      {"hashed labels": "name,x,y\n#1,1,9\n#2,7,1\n"},
	"x/y: a\nb{1 9} 5\" disk{7 1}":              {"quotes": "name,x,y\n\"a\nb\",1,9\n5\" disk,7,1\n"},
	"x/y: a{1 9} b{2 4} Total{7 1}":             {"a firm called Total": "name,x,y\na,1,9\nb,2,4\nTotal,7,1\n"},
	"v.0/v.1: {1 9} {NaN NaN} {7 1}":            {"nested": `[{"v":[1,9]},{"v":[NaN,-Infinity]},{"v":[7,1]}]`},
	"x/y: {NaN 3} {1 9} {7 1}":                  {"error first": "x,y\n#N/A,3\n1,9\n7,1\n", "word first": "x,y\nfailed,3\n1,9\n7,1\n", "other unit": "x,y\n2 kg,3\n1 ms,9\n7 ms,1\n"},
	"x/y: {1 9} {NaN NaN} {7 1}":                {"shifted cells": "x,y\n1,9\n1,200,4\n7,1\n", "short line": "x y\n1 9\n4\n7 1\n"},
	"column 2/column 3: a{NaN 3} b{1 9} c{7 1}": {"no header, spoilt first row": "a,oops,3\nb,1,9\nc,7,1\n"},
}

func TestEveryFormReadsAsTheCleanFile(t *testing.T) { checkForms(t, files) }

func checkForms(t *testing.T, files map[string]map[string]string) {
	t.Helper()
	for want, forms := range files {
		for name, file := range forms {
			if got, err := describe(file, reader.Options{}); got != want {
				t.Errorf("%s: got %q, %v; want %q", name, got, err, want)
			}
		}
	}
}

func TestOptionsOverruleGuesses(t *testing.T) {
	for want, o := range map[string]reader.Options{
		"column 1/column 2: {0 1} {3 4}": {},
		"0/1: {3 4}":                     {Header: "yes", Separator: table.Comma},
	} {
		if got, err := describe("0,1\n3,4\n", o); got != want {
			t.Errorf("%+v: got %q, %v; want %q", o, got, err, want)
		}
	}
}

func TestAmbiguousNumbersAreRefused(t *testing.T) {
	for _, file := range []string{
		"a;b\n1.250;2\n875;1\n", "a\tb\n1.250\t2\n875\t1\n", "a,b\n\"1,250\",2\n3,1\n", "a;b\n1,250;2\n2.5;3\n2,5;4\n",
	} {
		got, err := describe(file, reader.Options{})
		if ambiguity := new(table.AmbiguityError); !errors.As(err, &ambiguity) {
			t.Errorf("%q: got %q, %v", file, got, err)
		}
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	bomb := []byte(zipped(clean)) // made to claim that it unpacks to 1 GB
	bomb = slices.Concat(bomb, make([]byte, 1<<20))
	bomb = binary.LittleEndian.AppendUint32(bomb, 1<<30)
	for file, want := range map[string]string{
		"":                                      "empty",
		"x,y\n":                                 "no data rows",
		"# nothing\n":                           "no data rows",
		"name,x\na,1\nb,2\n":                    "two columns of numbers",
		"x,y\n1,5,2,5\n3,5,4,5\n":               "the header has 2 cells but the rows have 4",
		"n,x,y\na,1,2\n\n\"b,3,4\nc,5,6\n":      "line 4: a quotation mark",
		"n,x,y\nz,0,0\n\"a,1,2\n\"b\",3,4\n":    "line 3: a quotation mark",
		"x,y\n1,2\n" + strings.Repeat("9", 2e6): "line 3: the line is longer",
		strings.Repeat("1,", 20_000):            "more columns than the limit",
		strings.Repeat("[", 100):                "nested deeper",
		"[[1,2],\n[3,4":                         "line 2: the text ends",
		`{"x":[1,2],"y":[3]}`:                   `"y" has 1 values`,
		`{"x":{"0":1,"1":2},"y":{"1":3,"0":4}}`: "another order",
		"%PDF-1.7":                              "a PDF",
		"ARROW1\x00\x00":                        "Arrow",
		"PAR1\x15\x04\x15\x00":                  "cut short",
		"<!DOCTYPE html><p>1,2":                 "no HTML table",
		"\\begin{tabular}{ll} 1 & 2 \\\\":       "cut short",
		"<table>" + strings.Repeat("<tr><td colspan=99999>1", 3000): "more cells than the limit",
		"|a|b|\n|-|-|\n|1|2|\n" + strings.Repeat("|[a](", 9000):     "too many brackets",
		"# A\n|a|b|\n|-|-|\n" + strings.Repeat("|1|2|\n", 4e5):      "larger than the limit of 2 MB",
		"[{\"\x95\x5c\": 1}]":                  "--encoding",
		"[]":                                   "no records",
		"\xd0\xcf\x11\xe0":                     "old-style",
		"\x00\x01\x02\x03\x04\x05\x06\x07":     "binary",
		"PK\x03\x04":                           "workbook",
		zipped(strings.Repeat(clean, 99))[:60]: "cut short",
		string(bomb):                           "larger than the limit",
	} {
		if got, err := describe(file, reader.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %q, %v; want an error with %q", file, got, err, want)
		}
	}
	if _, err := reader.ReadAll(nil, table.MaxBytes+1); !errors.Is(err, reader.ErrTooLarge) {
		t.Errorf("a file over the limit must be refused unread; got %v", err)
	}
}

func TestRowLimit(t *testing.T) {
	rows := bytes.Repeat([]byte("1,2\n"), table.MaxRows+1)
	if _, err := reader.Read("", rows, reader.Options{}); err == nil || !strings.Contains(err.Error(), "more rows than the limit") {
		t.Errorf("got %v", err)
	}
}

// FuzzRead checks that no input panics, and that what is read survives being stored.
func FuzzRead(f *testing.F) {
	for _, group := range []map[string]map[string]string{files, layouts, documents} {
		for _, forms := range group {
			for _, file := range forms {
				f.Add([]byte(file))
			}
		}
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		read, err := read(string(data), reader.Options{})
		if err != nil {
			return
		}
		stored, err := table.Restore(append(read.Head(), read.Text...))
		if err != nil || !slices.Equal(stored.Starts, read.Starts) || len(stored.Columns) != len(read.Columns) {
			t.Fatalf("the stored table differs: %v", err)
		}
		var s table.Selection
		s.X, s.Y, _ = read.Defaults()
		before, err := read.Points(s, nil)
		if err != nil {
			return
		}
		if after, err := stored.Points(s, nil); err != nil || fmt.Sprint(after.All) != fmt.Sprint(before.All) {
			t.Fatalf("the stored points differ: %v", err)
		}
		for row := range read.Len() {
			if len(read.Row(row)) < len(read.Columns) || read.Fault(s, row, true) == "" {
				t.Fatalf("row %d is short", row)
			}
		}
	})
}
