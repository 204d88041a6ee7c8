package table

import (
	"strings"
	"unicode"
)

var approximations = []string{"approx.", "approx", "ca."}

// dropMarks removes the signs of approximation before a number, and the stars,
// daggers, arrows and medals on either side of it.
func dropMarks(s string) string {
	for _, word := range approximations {
		s = strings.TrimPrefix(s, word)
	}
	s = strings.TrimLeftFunc(s, func(r rune) bool { return isMark(r) || strings.ContainsRune("~∼≈≃≅", r) })
	return strings.TrimRightFunc(s, isMark)
}

func isMark(r rune) bool {
	return strings.ContainsRune(" *∗⋆†‡§¶‖↑↓\ufe0f", r) || unicode.Is(unicode.So, r) && !strings.ContainsRune("°℃➖", r)
}

// dropRemarks removes what stands in brackets after a number's start: a reference, a
// deviation, an interval, a gain, a word. A unit there is kept. It fails for a bracket
// that is a part of the number, or has more of one after it.
func dropRemarks(s string) (kept string, ok bool) {
	for {
		start := max(0, strings.IndexFunc(s, isDigit))
		end := start + strings.IndexAny(s[start:], ")]")
		if end < start {
			return kept + s, true
		}
		open := strings.LastIndexAny(s[:end], "([") // the innermost goes first
		if open < start {
			kept, s = kept+s[:end+1], s[end+1:]
			continue
		}
		before, remark, after := strings.TrimRight(s[:open], " "), s[open+1:end], s[end+1:]
		base, raised := strings.CutSuffix(before, "^")
		exponent := raised && s[open] == '(' && isPowerBase(base) || isFactor(remark)
		inner := strings.ContainsAny(before[start:], "([")
		if !inner && (exponent || continuesNumber(after)) {
			return "", false
		}
		if remark != "s" && (len(remark) < 2 || !IsKnownUnit(remark)) { // (b) and (d) are footnotes
			remark = ""
		}
		s = before + remark + after
	}
}

// isFactor reports whether a remark scales its number, as ×10³ does.
func isFactor(remark string) bool {
	return strings.HasPrefix(timesX.Replace(strings.ReplaceAll(remark, " ", "")), "x10") && power("1"+remark).IsNumber()
}

// continuesNumber reports whether text would go on with a number that stood before it.
func continuesNumber(text string) bool {
	text = strings.TrimLeft(text, " .,:'")
	return text != "" && (isDigit(rune(text[0])) || text[0] == '-' && !strings.HasPrefix(text, "-/+"))
}
