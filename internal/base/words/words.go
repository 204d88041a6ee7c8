// Package words writes numbers for people.
package words

import (
	"math"
	"strconv"
	"strings"
)

// Int writes a whole number that is not negative, with commas between thousands.
func Int(n int) string {
	s := strconv.Itoa(n)
	for i := len(s) - 3; i > 0; i -= 3 {
		s = s[:i] + "," + s[i:]
	}
	return s
}

// Count writes a number of things whose plural ends in s.
func Count(n int, thing string) string {
	return Int(n) + " " + Agree(n, thing, thing+"s")
}

// Agree returns the word that agrees with a number.
func Agree(n int, one, many string) string {
	if n == 1 {
		return one
	}
	return many
}

// Digits writes x as Significant rounds it. Programs can read the result.
func Digits(x float64, n int) string { return Significant(x, n).String() }

// Number writes x to four significant digits, with a typographic minus.
func Number(x float64) string { return Precise(x, 4) }

// Precise writes x to n significant digits, with a typographic minus.
func Precise(x float64, n int) string {
	if math.IsInf(x, 1) {
		return "∞"
	}
	return Significant(x, n).Typeset()
}

// Apart writes two numbers with enough digits to tell them apart.
func Apart(a, b float64) (string, string) {
	n := 4
	for a != b && n < 17 && Digits(a, n) == Digits(b, n) {
		n++
	}
	return Precise(a, n), Precise(b, n)
}

// Exact writes x with the fewest digits that read back as the same float.
func Exact(x float64) string {
	if size := math.Abs(x); x == 0 || size >= 1e-6 && size < 1e21 {
		return strconv.FormatFloat(x, 'f', -1, 64)
	}
	return strconv.FormatFloat(x, 'e', -1, 64)
}

// Sentence gives an error's text a capital and a full stop.
func Sentence(text string) string {
	if text != "" && text[0] >= 'a' && text[0] <= 'z' && !strings.HasPrefix(text[1:], " ") {
		text = strings.ToUpper(text[:1]) + text[1:]
	}
	return strings.TrimSuffix(text, ".") + "."
}

// Pair writes two coordinates.
func Pair(x, y float64) string { return Number(x) + ", " + Number(y) }
