package words

import (
	"math"
	"strconv"
	"strings"
)

// Up returns the smallest number of n significant digits that is not under x, which
// must not be negative. Like Digits, it keeps all before the point up to a billion.
func Up(x float64, n int) float64 {
	if keepsWhole(x, n) {
		return math.Ceil(x)
	}
	near := numeralOf(x, 'e', n-1)
	digits, _ := strconv.ParseInt(strings.Replace(near.Digits, ".", "", 1), 10, 64)
	for _, d := range [2]int64{digits, digits + 1} {
		up, err := strconv.ParseFloat(strconv.FormatInt(d, 10)+"e"+strconv.Itoa(near.Power-n+1), 64)
		if err == nil && up >= x {
			return up
		}
	}
	return x // it is infinite, or the next number up is
}

// Round returns the number of n significant digits that is nearest to x.
func Round(x float64, n int) float64 {
	round, err := strconv.ParseFloat(strconv.FormatFloat(x, 'e', n-1, 64), 64)
	if err != nil {
		return x // it would be infinite
	}
	return round
}

// AsWritten returns the number that Digits writes.
func AsWritten(x float64, n int) float64 {
	if keepsWhole(x, n) {
		return math.RoundToEven(x)
	}
	return Round(x, n)
}

// Radius writes a radius to four significant digits, rounded up, so that discs of the
// written radius cover all that those of r do. Programs can read the result.
func Radius(r float64) string { return Digits(Up(r, 4), 4) }

// Between writes a number from lo up to, but not including, hi: lo rounded up, with
// four significant digits or as many more as that takes. Programs can read the result.
func Between(lo, hi float64) string {
	for n := 4; n < 16; n++ {
		if up := Up(lo, n); up < hi {
			return Digits(up, n)
		}
	}
	return Exact(lo)
}

// List joins the first items of a total, as in "a, b and c" or "a, b and 7 more".
func List(items []string, total int) string {
	last := Int(max(0, total-len(items))) + " more"
	if total <= len(items) && len(items) > 0 {
		items, last = items[:len(items)-1], items[len(items)-1]
	}
	if len(items) == 0 {
		return last
	}
	return strings.Join(items, ", ") + " and " + last
}
