package table

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// stored returns the table of a version 1 head and these rows, with a semicolon between cells.
func stored(names, kinds, units, rows string) *Table {
	return fixture.Must(Restore([]byte("f,semicolon,\n" + names + "\n" + kinds + "\n" + units + "\n" + rows)))
}

func pairs(rows string) *Table { return stored("x,y", "number,number", ",", rows) }

func plotted(t *Table, d Decimal) string {
	p, err := t.Points(Selection{X: 0, Y: 1, Decimal: d}, nil)
	if err != nil {
		return err.Error()
	}
	return fmt.Sprint(p.All)
}

func TestAVersion1TableKeepsItsGrammar(t *testing.T) {
	const want = "[{NaN 1} {NaN 2} {3 3} {NaN 4} {5 NaN}]"
	table := stored("x,y", "number,number", "ms,", "**1 ms**;1\n2 s;2\n3 ms;3\n4 ± 1 ms;4\n5;5*\n")
	saved := fixture.Must(Restore(append(table.Head(), table.Text...)))
	for _, got := range []string{plotted(table, ""), plotted(saved, "")} {
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestADamagedHeadIsRefused(t *testing.T) {
	for head, want := range map[string]error{
		"f,comma,,richer\nx\nnumber\n\n\n": errGrammar, "f,comma,,rich\nx\nnumber\n\n": errDamaged, "f,comma,,rich\nx\nnumber\n\nunits=2\n": errDamaged,
		"f,comma,,rich\nx\nnumber\n\nscale=x\n": errDamaged, "f,comma\nx\nnumber\n\n": errDamaged, "f,comma,\n": errDamaged,
	} {
		if _, err := Restore([]byte(head)); !errors.Is(err, want) {
			t.Errorf("%q: got %v, want %v", head, err, want)
		}
	}
}

func TestChangingTheDecimalMarkChangesThePoints(t *testing.T) {
	table := pairs("1,250;2\n")
	for _, c := range [][2]string{{"point", "[{1250 2}]"}, {"comma", "[{1.25 2}]"}, {"point", "[{1250 2}]"}} {
		if got := plotted(table, Decimal(c[0])); got != c[1] {
			t.Errorf("with a %s: got %s, want %s", c[0], got, c[1])
		}
	}
}

func TestEachColumnSettlesItsOwnDecimalMark(t *testing.T) {
	for rows, want := range map[string]string{
		"1,250;1.250\n2,5;2.5\n": "[{1.25 1.25} {2.5 2.5}]",
		"1.250;1,250\n2.5;2,5\n": "[{1.25 1.25} {2.5 2.5}]",
		"1,250;7\n2,5;8\n":       "[{1.25 7} {2.5 8}]",
		"1.250;1,250\n2,5;2.5\n": "[{1250 1250} {2.5 2.5}]",
	} {
		if got := plotted(pairs(rows), ""); got != want {
			t.Errorf("%q: got %s, want %s", rows, got, want)
		}
	}
}

func TestProcessorsPoolTheirEvidence(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	filler := strings.Repeat("1;2\n", 8*partSize)
	for rows, want := range map[string]string{
		"1.250;2\n" + filler + "2,5;2\n":             "[{1250 2} {1 2}",
		"2,5;2\n1.250;2\n" + filler:                  "[{2.5 2} {1250 2}",
		"1;2\n1.250;2\n" + filler + "1.500;2\n":      `"1.250" in row 2 `,
		filler + "1.500;2\n":                         `"1.500" in row 40001 `,
		"2.5;2\n1.250;2\n" + filler + "2,5;2\n1;1\n": `"1.250" in row 2 `,
	} {
		if got := plotted(pairs(rows), ""); !strings.HasPrefix(got, want) {
			t.Errorf("got %.60s, want %s", got, want)
		}
	}
}

func TestLongWorkCanBeEnded(t *testing.T) {
	table, ended := pairs(strings.Repeat("1;2\n", 10_000)), errors.New("ended")
	end := func(float64) error { return ended }
	_, points := table.Points(Selection{Y: 1}, end)
	_, numbers := table.Numbers(1, "", end)
	_, summaries := table.Summaries("", end)
	for i, err := range []error{points, numbers, summaries, table.EachCell(0, end, func(int, []byte) {})} {
		if !errors.Is(err, ended) {
			t.Errorf("call %d: got %v", i, err)
		}
	}
	if got := plotted(table, ""); strings.Contains(got, "{0 0}") {
		t.Error("half-made points were kept")
	}
}

func TestACellIsThatOfItsRow(t *testing.T) {
	table := pairs(" a ;\"b;\"\"c\"\" \"\nshort\n;\n\"x\ny\";5\" disk;more\n")
	for column := range table.Columns {
		fixture.Must(0, table.EachCell(column, nil, func(row int, cell []byte) {
			if want := table.Row(row)[column]; string(cell) != want || table.Cell(row, column) != want {
				t.Errorf("row %d, column %d: got %q, want %q", row, column, cell, want)
			}
		}))
	}
}

func TestAPairIsTheCellsOfItsRow(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	pieces := []string{";", ";", "1", "25.125", "»", ":", " ", "\r", `"a;b"`}
	for range 20_000 {
		row := ""
		for range r.IntN(12) {
			row += pieces[r.IntN(len(pieces))]
		}
		table, err := Restore([]byte("f,semicolon,\na,b,c\n,,\n,,\n" + row + "\n"))
		if err != nil {
			continue
		}
		i, j, cells := r.IntN(3), r.IntN(3), table.Row(0)
		if x, y, ok := table.pair(0, i, j); ok != (len(cells) == 3) || ok && (unquote(x) != cells[i] || unquote(y) != cells[j]) {
			t.Fatalf("%q: cells %d and %d are %q and %q, %v", row, i, j, x, y, ok)
		}
	}
}

func TestNumeralsAreTheNumbersOfTheirCells(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	pieces := []string{";", ";", ";", "1", "1", "0", "25.125", "1234567", "98765432", ".", "-", "e", "e-", "x", " ", "\r", `"a;5;b"`}
	found := 0
	for range 100_000 {
		row := ""
		for range r.IntN(12) {
			row += pieces[r.IntN(len(pieces))]
		}
		table, err := Restore([]byte("f,semicolon,\na,b,c\n,,\n,,\n" + row + "\n" + strings.Repeat("11111111;2;3\n", r.IntN(2))))
		var got [2]numeral
		columns := [2]int{r.IntN(3), r.IntN(3)}
		if err != nil || !table.numerals(0, columns[0], columns[1], &got[0], &got[1]) {
			continue
		}
		found++
		cells := table.Separator.Split(table.line(0))
		if columns[0] == columns[1] {
			got[1] = got[0]
		}
		for i, n := range got {
			if want, err := strconv.ParseFloat(string(n.text), 64); len(cells) != 3 || cells[columns[i]] != string(n.text) || err != nil || n.point != want {
				t.Fatalf("%q: cell %d is read as %q, which is %v", row, columns[i], n.text, n.point)
			}
		}
	}
	if found < 400 {
		t.Errorf("only %d rows were read at one go", found)
	}
}

func TestSummariesCountWhatPointsSkip(t *testing.T) {
	table := stored("x,y,z", "number,number,text", ",,", "1;1.250;a\n-99;0;b;shifted\n;7;NA\n3\n")
	summaries := fixture.Must(table.Summaries("", nil))
	if got := fmt.Sprint(summaries[0], summaries[2]); got != "{1 3 2 <nil> <nil>} {NaN NaN 2 <nil> <nil>}" || summaries[1].Doubt == nil {
		t.Errorf("got %v", summaries)
	}
}

func TestColumnsAreFoundByNameOrNumber(t *testing.T) {
	table := stored("Time (s),Error ↓,2,size (MB),size (px)", ",,,,", ",,,,", "")
	for ref, want := range map[string]int{"time (S)": 0, "time": 0, "Error": 1, "2": 2, "4": 3, "size": -1, "Tim": -1, "6": -1} {
		if got, err := table.Find(ref); (err != nil) != (want < 0) || err == nil && got != want {
			t.Errorf("%q: got %d, %v; want %d", ref, got, err, want)
		}
	}
}

func TestCautions(t *testing.T) {
	table := stored("x,Trial state,note,"+HiddenColumn, "number,text,text,text", ",,,",
		"1;COMPLETE;failed;no\n2;TrialState.PRUNED;;no\n3;crashed;;yes\n4;crashed;;no\n5;no error;;no\n6;Killed;;yes\n")
	for want, front := range map[string][]int{
		"[]": {0, 4, 99},
		`[{3 rows on the front did not finish: column "Trial state" says "TrialState.PRUNED", "crashed" 1 != [TrialState.PRUNED crashed]} ` +
			`{1 row on the front is hidden in the file: column "hidden_row" says "yes" 3 != [yes]}]`: {0, 1, 2, 3},
	} {
		if got := fmt.Sprint(fixture.Must(table.Cautions(Selection{}, slices.Values(front), len(front), nil))); got != want {
			t.Errorf("rows %v: got %s, want %s", front, got, want)
		}
	}
}

func TestShortenMakesNoOtherNumber(t *testing.T) {
	for text, want := range map[string]string{
		"1.5933333333333334e-05":                       "1.5933333333333334e-05",
		"1.59333333333333333333333333333333333334e-05": "1.593333e-5",
		"lr 1.5933e-05":                                "lr …",
		"size -123456789 x":                            "size …",
		"run 123, and more":                            "run 123…",
		"abcdefghijk":                                  "abcdefg…",
		"äöüäöüäö":                                     "äöüäöüäö",
	} {
		if got := Shorten(text, 8); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
