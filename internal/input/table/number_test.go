package table

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestParse(t *testing.T) {
	for cell, want := range map[string]Value{
		"12":           {Point: 12, Comma: 12},
		"+12":          {Point: 12, Comma: 12},
		"-1.5e3":       {Point: -1500, Comma: nan},
		"1,5E-3":       {Point: nan, Comma: 0.0015},
		"1.0D+02":      {Point: 100, Comma: nan},
		".5":           {Point: 0.5, Comma: nan},
		"1.234":        {Point: 1.234, Comma: 1234},
		"-1,234":       {Point: -1234, Comma: -1.234},
		"0.234":        {Point: 0.234, Comma: nan},
		"1234.567":     {Point: 1234.567, Comma: nan},
		"1,234.5":      {Point: 1234.5, Comma: nan},
		"1.234.567,5":  {Point: nan, Comma: 1234567.5},
		"1\u202f234,5": {Point: nan, Comma: 1234.5},
		"1’234.5":      {Point: 1234.5, Comma: nan},
		"1,00,000":     {Point: 100000, Comma: nan},
		"−7":           {Point: -7, Comma: -7},
		"7-":           {Point: -7, Comma: -7},
		"($7)":         {Point: -7, Comma: -7, Unit: "$"},
		"-$7":          {Point: -7, Comma: -7, Unit: "$"},
		"R$ -7":        {Point: -7, Comma: -7, Unit: "R$"},
		"7,5\u00a0€":   {Point: nan, Comma: 7.5, Unit: "€"},
		"50 %":         {Point: 50, Comma: 50, Unit: "%"},
		"１２":           {Point: 12, Comma: 12},
		"3 km/h":       {Point: 3, Comma: 3, Unit: "km/h"},
		"#DIV/0!":      {Point: nan, Comma: nan, Missing: true},
		"-Inf":         {Point: nan, Comma: nan, Missing: true},
		"1e999":        {Point: nan, Comma: nan, Missing: true},
		"NA":           {Point: nan, Comma: nan, Missing: true},
		"":             {Point: nan, Comma: nan, Missing: true},
	} {
		same := func(a, b float64) bool { return a == b || math.IsNaN(a) && math.IsNaN(b) }
		if got := Parse(cell); !same(got.Point, want.Point) || !same(got.Comma, want.Comma) || got.Unit != want.Unit || got.Missing != want.Missing {
			t.Errorf("%q: got %+v, want %+v", cell, got, want)
		}
	}
	for _, cell := range []string{"2024-01-02", "31.01.2024", "21:37.4", "1to2", "0x1p3", "1_000", "1,2,3", "12 34", "--1", "1-2", "<5", "about 5", "1e", "e5", "1/2"} {
		if v := Parse(cell); v.IsNumber() && v.Unit == "" {
			t.Errorf("%q passes for the number %+v", cell, v)
		}
	}
}

func TestPlainNumbersAreCorrectlyRounded(t *testing.T) {
	check := func(cell string) {
		if want, _ := strconv.ParseFloat(cell, 64); math.Float64bits(Parse(cell).Point) != math.Float64bits(want) {
			t.Fatalf("%s: got %v, want %v", cell, Parse(cell).Point, want)
		}
	}
	r := rand.New(rand.NewPCG(1, 1))
	for range 50_000 {
		check(strconv.FormatFloat(r.NormFloat64()*math.Pow10(r.IntN(24)-4), 'f', r.IntN(23), 64))

		// At and beside the middle between two floats, where only the remainder decides.
		places := r.IntN(4)
		middle := new(big.Int).SetUint64(1<<53 + r.Uint64N(1<<53) | 1)
		digits := middle.Mul(middle, big.NewInt(int64(math.Pow(5, float64(places))))).String()
		cell := digits[:len(digits)-places] + "." + digits[len(digits)-places:]
		check(cell)
		check(cell + "01")
	}
	for _, cell := range []string{"9999999999999999999", "18446744073709551616", "0.9999999999999999999", "-0", "5.", "0.0000000000000000001"} {
		check(cell)
	}
}

// A space before a cell sends it down the general path, and means nothing.
func TestADecimalCommaReadsTheSameOnTheFastPath(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	pieces := []string{"0", "1", "25", "125", "12345678", ",", ",", ".", "-", "+", "e", "E", "e-"}
	for range 200_000 {
		cell := ""
		for range 1 + r.IntN(6) {
			cell += pieces[r.IntN(len(pieces))]
		}
		if _, _, ok := plainComma(cell); !ok {
			continue
		}
		if got, want := fmt.Sprint(Parse(cell)), fmt.Sprint(Parse(" "+cell)); got != want {
			t.Fatalf("%q: got %s, want %s", cell, got, want)
		}
	}
}
