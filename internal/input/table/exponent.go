package table

import (
	"math"
	"strconv"
	"strings"
	"unicode/utf8"
)

// fortran reads an exponent that has a D and no sign, as in 1.5D02. The point
// tells it from a code such as 12d4.
func fortran(s string) Value {
	i := strings.IndexAny(s, "dD")
	if i < 0 || !strings.Contains(s[:i], ".") {
		return notNumber
	}
	return Parse(s[:i] + "e" + strings.TrimPrefix(s[i+1:], " "))
}

var (
	lowered = strings.NewReplacer("⁻", "-", "⁺", "+", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9")
	timesX  = strings.NewReplacer("×", "x", "·", "x", "⋅", "x", "*", "x")
)

// power reads 1.5×10⁻³, 10^6 and 2^20. On any other number a raised digit is a
// footnote's mark.
func power(s string) Value {
	i := strings.IndexFunc(s, func(r rune) bool { return r == '^' || isSuperscript(r) })
	if i < 0 {
		return notNumber
	}
	base, exponent := timesX.Replace(strings.TrimSpace(s[:i])), lowered.Replace(strings.TrimPrefix(s[i:], "^"))
	if first, _ := utf8.DecodeRuneInString(exponent); !isDigit(first) && first != '-' && first != '+' {
		return notNumber
	}
	if mantissa, ten, ok := strings.Cut(base, "x"); ok && strings.TrimSpace(ten) == "10" {
		return Parse(strings.TrimSpace(mantissa) + "e" + exponent)
	}
	if base == "10" || base == "-10" {
		return Parse(strings.TrimSuffix(base, "0") + "e" + exponent)
	}
	if n, err := strconv.ParseInt(exponent, 10, 10); base == "2" && err == nil {
		return exactly(math.Ldexp(1, int(n)), "")
	}
	return notNumber
}

// exactly returns a value that is the same under both decimal conventions.
func exactly(x float64, unit string) Value { return Value{Point: x, Comma: x, Unit: unit} }
