package words

import (
	"math"
	"strconv"
	"testing"
)

func TestNumeralsComeInParts(t *testing.T) {
	for _, c := range []struct {
		got, want      Numeral
		plain, typeset string
	}{
		{Significant(-1.54e-9, 2), Numeral{true, "1.5", -9}, "-1.5e-9", "−1.5e−9"},
		{Significant(123456.7, 3), Numeral{Digits: "123457"}, "123457", "123457"},
		{Scientific(2.5e12), Numeral{false, "2.5", 12}, "2.5e12", "2.5e12"},
		{Fixed(-0.5, 2), Numeral{true, "0.50", 0}, "-0.50", "−0.50"},
		{Fixed(math.Copysign(0, -1), 1), Numeral{Digits: "0.0"}, "0.0", "0.0"},
	} {
		if c.got != c.want || c.got.String() != c.plain || c.got.Typeset() != c.typeset {
			t.Errorf("got %#v, written %s and %s; want %#v, %s and %s", c.got, c.got, c.got.Typeset(), c.want, c.plain, c.typeset)
		}
	}
}

func TestAsWrittenIsWhatDigitsWrites(t *testing.T) {
	for _, x := range []float64{0, 0.012345, 99.96, 1234.5, -1235.5, 987654321.7, 1.23456e12} {
		if want, _ := strconv.ParseFloat(Digits(x, 3), 64); AsWritten(x, 3) != want {
			t.Errorf("%v: got %v, want %v", x, AsWritten(x, 3), want)
		}
	}
}
