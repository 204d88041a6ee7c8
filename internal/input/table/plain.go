package table

import (
	"encoding/binary"
	"math"
	"math/bits"
	"strconv"
	"strings"
)

// plain parses a number as programs write it, such as -1.5e3, and returns what it
// is under each decimal convention. It is the fast path of Parse, and leaves
// anything else to that.
func plain(cell []byte) (point, comma float64, ok bool) {
	point, comma, length := plainPrefix(cell)
	return point, comma, length > 0 && length == len(cell)
}

// plainComma is plain for a number with a decimal comma, such as -1,5e3. The two
// conventions mirror each other.
func plainComma(cell string) (point, comma float64, ok bool) {
	var buffer [32]byte
	mark := strings.IndexByte(cell, ',')
	if mark < 0 || len(cell) > len(buffer) || !isDigit(rune(cell[len(cell)-1])) {
		return 0, 0, false
	}
	mirrored := append(buffer[:0], cell...)
	mirrored[mark] = '.'
	comma, point, ok = plain(mirrored)
	return point, comma, ok
}

// plainPrefix is plain for the number that text starts with. Its length is 0 if there is none.
func plainPrefix(text []byte) (point, comma float64, length int) {
	start := 0
	if len(text) > 0 && text[0] == '-' {
		start = 1
	}
	digits, end := uint64(0), start
	for ; end < len(text) && text[end]-'0' <= 9; end++ { // most whole parts are short
		digits = digits*10 + uint64(text[end]-'0')
	}
	whole, places := end-start, 0
	dotted := end < len(text) && text[end] == '.'
	if dotted {
		digits, end = appendDigits(digits, text, end+1)
		places = end - start - whole - 1
	}
	count := whole + places
	if count > maxDigits && whole == 1 && text[start] == '0' {
		count-- // a zero takes no room
	}
	length = end
	if end < len(text) && text[end]|0x20 == 'e' {
		length = exponentEnd(text, end+1)
	}
	switch {
	case count == 0:
		return 0, 0, 0
	case length > end || count > maxDigits:
		var err error
		point, err = strconv.ParseFloat(string(text[start:length]), 64)
		if err != nil {
			return 0, 0, 0
		}
	default:
		point = quotient(digits, places)
	}
	switch {
	case !dotted:
		comma = point
	case places == 3 && length == end && whole >= 1 && whole <= 3 && text[start] != '0':
		comma = float64(digits)
	default:
		comma = nan
	}
	if start == 1 {
		return -point, -comma, length
	}
	return point, comma, length
}

// exponentEnd returns where the sign and the digits from text[i] on end.
func exponentEnd(text []byte, i int) int {
	if i < len(text) && (text[i] == '-' || text[i] == '+') {
		i++
	}
	_, end := appendDigits(0, text, i)
	return end
}

// maxDigits is how many digits always fit in a uint64.
const maxDigits = 19

// tens holds the powers of ten.
var tens = [maxDigits + 1]uint64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19}

// ones has a 1 in each byte of a word.
const ones = 0x0101010101010101

// appendDigits takes the digits from text[i] on into n, and returns where they
// end. n wraps around if they are too many.
func appendDigits(n uint64, text []byte, i int) (uint64, int) {
	for ; i+8 <= len(text); i += 8 {
		// Eight at once, the first in the lowest byte. Only a digit is left under 10.
		w := binary.LittleEndian.Uint64(text[i:]) ^ ('0' * ones)
		if others := (w | (w + (0x80-10)*ones)) & (0x80 * ones); others != 0 {
			// Shifting out the rest costs less than mispredicting where a loop would end.
			count := bits.TrailingZeros64(others) / 8
			return n*tens[count] + eightDigits(w<<(64-8*count)), i + count
		}
		n = n*1e8 + eightDigits(w)
	}
	for ; i < len(text) && text[i]-'0' <= 9; i++ {
		n = n*10 + uint64(text[i]-'0')
	}
	return n, i
}

// eightDigits returns the number whose digits are w's bytes, from the lowest on.
func eightDigits(w uint64) uint64 {
	w = (w*10 + w>>8) & 0x00ff00ff00ff00ff   // pairs
	w = (w*100 + w>>16) & 0x0000ffff0000ffff // fours
	return (w*10_000 + w>>32) & 0xffffffff
}

// quotient returns digits / 10^places, correctly rounded. places is at most maxDigits.
func quotient(digits uint64, places int) float64 {
	d := tens[places]
	if digits < 1<<53 {
		return float64(int64(digits)) / float64(d) // both operands are exact
	}
	// Shift both so that the integer quotient has 62 or 63 bits. With its last bit
	// set if there is a remainder, it rounds to 53 bits as the true quotient does.
	nShift, dShift := bits.LeadingZeros64(digits), bits.LeadingZeros64(d)
	n := digits << nShift
	q, remainder := bits.Div64(n>>2, n<<62, d<<dShift)
	if remainder != 0 {
		q |= 1
	}
	powerOfTwo := math.Float64frombits(uint64(1023+dShift-nShift-62) << 52)
	return float64(int64(q)) * powerOfTwo
}
