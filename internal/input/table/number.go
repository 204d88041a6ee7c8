package table

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Decimal names the mark before a number's fraction. It decides cells such as
// 1,234 and 1.234, which are numbers either way. The zero value is unknown.
type Decimal string

// The two conventions.
const (
	DecimalPoint Decimal = "point"
	DecimalComma Decimal = "comma"
)

// A Value is what a cell holds.
type Value struct {
	Point, Comma float64 // the number under each convention, or NaN if it is none
	Unit         string
	Missing      bool // the cell is empty, or a word for a missing or infinite value

	mayBePercent bool // as in 76.1 ± 0.3%
	powered      bool // Unit lacks its exponent, as in 5 cm^2, and so cannot be converted
}

// IsNumber reports whether the cell is a finite number under some convention.
func (v Value) IsNumber() bool { return !math.IsNaN(v.Point) || !math.IsNaN(v.Comma) }

// IsText reports whether the cell is neither a number nor missing.
func (v Value) IsText() bool { return !v.IsNumber() && !v.Missing }

// Shows returns the convention that the cell proves, if it is a number under
// only one.
func (v Value) Shows() Decimal {
	switch point, comma := !math.IsNaN(v.Point), !math.IsNaN(v.Comma); {
	case point && !comma:
		return DecimalPoint
	case comma && !point:
		return DecimalComma
	}
	return ""
}

func (v Value) ambiguous() bool { return v.Point < v.Comma || v.Point > v.Comma }

// Under returns the number, using d only if the cell is ambiguous.
func (v Value) Under(d Decimal) float64 {
	if math.IsNaN(v.Point) || d == DecimalComma && !math.IsNaN(v.Comma) {
		return v.Comma
	}
	return v.Point
}

var (
	nan       = math.NaN()
	notNumber = Value{Point: nan, Comma: nan}
)

// Parse reads a cell as people type it: with thousands separators, either
// decimal mark, a currency sign or unit, any kind of minus, or an accountant's
// brackets. 50% is 50. This is the Basic grammar.
func Parse(cell string) Value {
	if v, ok := parsePlain(cell); ok {
		return v
	}
	return parseTyped(cell)
}

// parsePlain reads a number as programs write it, which is the same in every grammar.
func parsePlain(cell string) (Value, bool) {
	point, comma, ok := plain([]byte(cell))
	if !ok {
		point, comma, ok = plainComma(cell)
	}
	return Value{Point: point, Comma: comma}, ok
}

func parseTyped(cell string) Value {
	s := strings.TrimSpace(strings.Map(ascii, cell))
	if isMissing(s) {
		return Value{Point: nan, Comma: nan, Missing: true}
	}
	negative := len(s) > 2 && s[0] == '(' && s[len(s)-1] == ')'
	if negative {
		s = s[1 : len(s)-1]
	}
	first, last := strings.IndexFunc(s, isDigit), strings.LastIndexFunc(s, isDigit)
	if first < 0 {
		return notNumber
	}
	if first > 0 && (s[first-1] == '.' || s[first-1] == ',') {
		first--
	}
	before, body, after := s[:first], s[first:last+1], strings.TrimPrefix(s[last+1:], ".")

	signs := strings.Count(before, "-") + strings.Count(before, "+")
	negative = negative || strings.Contains(before, "-")
	before = strings.Trim(before, "+- ")
	after = strings.TrimSpace(after)
	if after == "-" {
		signs, negative, after = signs+1, true, ""
	}
	if signs > 1 || before != "" && (after != "" || !isCurrency(before)) || after != "" && !isUnit(after, maxShortUnit) {
		return notNumber
	}
	v := Value{Point: grouped(body, '.', ','), Comma: grouped(body, ',', '.'), Unit: before + after}
	if math.IsInf(v.Point, 0) || math.IsInf(v.Comma, 0) {
		return Value{Point: nan, Comma: nan, Missing: true}
	}
	if negative {
		v.Point, v.Comma = -v.Point, -v.Comma
	}
	return v
}

// grouped parses digits with the given decimal mark, whose thousands may be set
// off by the given separator, a space or an apostrophe. It returns NaN unless
// the groups have their proper sizes.
func grouped(s string, mark, separator byte) float64 {
	exponent := ""
	if i := strings.IndexAny(s, "eEdD"); i >= 0 {
		if s[i]|0x20 == 'd' && !strings.ContainsAny(s[i:], "+-") {
			return nan // Fortran signs its exponents, so this is a code such as 12d4
		}
		s, exponent = s[:i], "e"+s[i+1:]
	}
	whole, fraction, _ := strings.Cut(s, string(rune(mark)))
	if i := strings.IndexAny(whole, string(rune(separator))+" '"); i >= 0 {
		groups := strings.Split(whole, whole[i:i+1])
		for j, g := range groups[1:] {
			lakh := whole[i] == ',' && len(g) == 2 && j < len(groups)-2 // 1,00,000
			if len(g) != 3 && !lakh {
				return nan
			}
		}
		if i == 0 || i > 3 || whole[0] == '0' || exponent != "" {
			return nan
		}
		whole = strings.Join(groups, "")
	}
	if strings.ContainsFunc(whole+fraction, func(r rune) bool { return !isDigit(r) }) || strings.Contains(exponent, "_") {
		return nan
	}
	x, err := strconv.ParseFloat(whole+"."+fraction+exponent, 64)
	if err != nil && !math.IsInf(x, 0) {
		return nan
	}
	return x
}

// ascii maps typographic and full-width forms to their plain ones.
func ascii(r rune) rune {
	switch {
	case r == '−' || r == '–' || r == '—' || r == '‐' || r == '‑':
		return '-'
	case r == '’':
		return '\''
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	case r == 0 || r == '\ufeff' || r >= '\u200b' && r <= '\u200f':
		return -1
	case unicode.IsSpace(r):
		return ' '
	}
	return r
}

func isDigit(r rune) bool { return r >= '0' && r <= '9' }

func isMissing(s string) bool {
	switch strings.ToLower(strings.TrimLeft(s, "+-")) {
	case "", ".", "?", "na", "n/a", "n.a.", "<na>", "nan", "nan(ind)", "inf", "infinity", "∞", "null", "none", "nil", "missing", `\n`:
		return true
	}
	return IsErrorCell(s)
}

// IsErrorCell reports whether s is a spreadsheet's error value, such as #DIV/0!.
func IsErrorCell(s string) bool {
	return len(s) > 3 && s[0] == '#' && s == strings.ToUpper(s) && !strings.Contains(s, " ") &&
		(strings.ContainsAny(s[len(s)-1:], "!?") || s == "#N/A" || s == "#NV")
}

// isCurrency accepts a sign with at most two letters before it, as in R$, and
// common codes.
func isCurrency(s string) bool {
	sign, size := utf8.DecodeLastRuneInString(s)
	return unicode.Is(unicode.Sc, sign) && len(s)-size <= 2 || slices.Contains(currencyCodes, s)
}

var currencyCodes = strings.Fields("USD EUR GBP CHF JPY CNY INR CAD AUD SEK NOK DKK PLN")

// The lengths of a unit, in characters, in the Basic grammar and in the Rich one.
const (
	maxShortUnit = 8
	maxLongUnit  = 24
)

func isUnit(s string, longest int) bool {
	return utf8.RuneCountInString(s) <= longest && !strings.ContainsFunc(s, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.Is(unicode.Sc, r) && !strings.ContainsRune("%‰°℃/²³", r)
	})
}

// fits reports whether a cell's number can stand in a column of this unit. A
// bare 0.5 among percentages, or 3 s among milliseconds, cannot.
func (v Value) fits(unit string) bool {
	switch v.Unit {
	case unit:
		return true
	case "":
		return unit != "%" || v.Point == 0
	}
	return unit == "" && isCurrency(v.Unit)
}
