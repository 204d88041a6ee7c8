package table

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
	"strconv"
)

// plain parses a number as programs write it, such as -1.5e3, and returns what it
// is under each decimal convention. It is the fast path of Parse, and leaves
// anything else to that.
func plain(cell []byte) (point, comma float64, ok bool) {
	start := 0
	if len(cell) > 0 && cell[0] == '-' {
		start = 1
	}
	digits, end := appendDigits(0, cell, start)
	whole, places := end-start, 0
	dotted := end < len(cell) && cell[end] == '.'
	if dotted {
		digits, end = appendDigits(digits, cell, end+1)
		places = end - start - whole - 1
	}
	count := whole + places
	if whole == 1 && cell[start] == '0' && places > 0 {
		count-- // a zero takes no room
	}
	switch {
	case count == 0 || end < len(cell) && cell[end]|0x20 != 'e':
		return 0, 0, false
	case end < len(cell) || count > maxDigits:
		var err error
		point, err = strconv.ParseFloat(string(cell[start:]), 64)
		if err != nil || slices.Contains(cell, '_') {
			return 0, 0, false
		}
	default:
		point = quotient(digits, places)
	}
	switch {
	case !dotted:
		comma = point
	case end == len(cell) && whole >= 1 && whole <= 3 && places == 3 && cell[start] != '0':
		comma = float64(digits)
	default:
		comma = nan
	}
	if start == 1 {
		return -point, -comma, true
	}
	return point, comma, true
}

// maxDigits is how many digits always fit in a uint64.
const maxDigits = 19

// ones has a 1 in each byte of a word.
const ones = 0x0101010101010101

// appendDigits takes the digits from text[i] on into n, and returns where they
// end. n wraps around if they are too many.
func appendDigits(n uint64, text []byte, i int) (uint64, int) {
	for ; i+8 <= len(text); i += 8 {
		// Eight at once, the first in the lowest byte. Only a digit is left under 10.
		w := binary.LittleEndian.Uint64(text[i:]) ^ ('0' * ones)
		if (w|(w+(0x80-10)*ones))&(0x80*ones) != 0 {
			break
		}
		w = (w*10 + w>>8) & 0x00ff00ff00ff00ff   // pairs
		w = (w*100 + w>>16) & 0x0000ffff0000ffff // fours
		n = n*1e8 + (w*10_000+w>>32)&0xffffffff
	}
	for ; i < len(text) && text[i]-'0' <= 9; i++ {
		n = n*10 + uint64(text[i]-'0')
	}
	return n, i
}

// quotient returns digits / 10^places, correctly rounded. places is at most maxDigits.
func quotient(digits uint64, places int) float64 {
	divisor := math.Pow10(places)
	if digits < 1<<53 {
		return float64(int64(digits)) / divisor // both operands are exact
	}
	// Shift both so that the integer quotient has 62 or 63 bits. With its last bit
	// set if there is a remainder, it rounds to 53 bits as the true quotient does.
	d := uint64(divisor)
	nShift, dShift := bits.LeadingZeros64(digits), bits.LeadingZeros64(d)
	n := digits << nShift
	q, remainder := bits.Div64(n>>2, n<<62, d<<dShift)
	if remainder != 0 {
		q |= 1
	}
	powerOfTwo := math.Float64frombits(uint64(1023+dShift-nShift-62) << 52)
	return float64(int64(q)) * powerOfTwo
}
