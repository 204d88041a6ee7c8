package words

import (
	"cmp"
	"math"
	"strconv"
	"strings"
)

// A Numeral is a written number in its parts, which each notation joins in its own way.
type Numeral struct {
	Negative bool
	Digits   string // with any decimal point
	Power    int    // of ten, or 0 if the digits stand alone
}

// numeralOf takes apart what strconv writes, which is the only way to its digits.
func numeralOf(x float64, format byte, precision int) Numeral {
	text, negative := strings.CutPrefix(strconv.FormatFloat(x+0, format, precision, 64), "-") // −0 + 0 is 0
	digits, exponent, _ := strings.Cut(text, "e")
	power, _ := strconv.Atoi(cmp.Or(exponent, "0"))
	return Numeral{negative, digits, power}
}

// Fixed returns x with a number of decimals.
func Fixed(x float64, decimals int) Numeral { return numeralOf(x, 'f', decimals) }

// Scientific returns x exactly, with one digit before the point.
func Scientific(x float64) Numeral { return numeralOf(x, 'e', -1) }

// Significant returns x to n significant digits, but keeps all before the point up to a billion.
func Significant(x float64, n int) Numeral {
	if keepsWhole(x, n) {
		return Fixed(x, 0)
	}
	return numeralOf(x, 'g', n)
}

func keepsWhole(x float64, n int) bool { return math.Abs(x) >= math.Pow10(n-1) && math.Abs(x) < 1e9 }

// String writes the number so that programs can read it.
func (n Numeral) String() string { return n.join("-") }

// Typeset writes the number with a typographic minus.
func (n Numeral) Typeset() string { return n.join("−") }

func (n Numeral) join(minus string) string {
	text := n.Digits
	if n.Negative {
		text = minus + text
	}
	switch {
	case n.Power > 0:
		text += "e" + strconv.Itoa(n.Power)
	case n.Power < 0:
		text += "e" + minus + strconv.Itoa(-n.Power)
	}
	return text
}
