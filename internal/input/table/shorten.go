package table

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// Quoted lists the first few of a user's strings for a message.
func Quoted(names []string) string {
	const most = 12
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, strconv.Quote(Shorten(name, 40)))
	}
	if len(names) > most {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(names)-most))
	}
	return strings.Join(quoted, ", ")
}

// longestNumber is the length up to which Shorten leaves a number whole.
const longestNumber = 32

// Shorten cuts s to at most n characters, the last of them an ellipsis. It never
// turns a number into another. A text that is just a number stays whole, or is
// rounded if it is very long, and no other cut falls inside one.
func Shorten(s string, n int) string {
	count, cut := 0, 0
	for i := range s {
		count++
		if count == n {
			cut = i
		} else if count > n {
			return shortened(s, cut)
		}
	}
	return s
}

func shortened(s string, cut int) string {
	if v := Parse(s[:min(len(s), maxRich)]); v.IsNumber() && len(s) <= maxRich {
		if utf8.RuneCountInString(s) <= longestNumber {
			return s
		}
		return strings.TrimSpace(words.Digits(v.Under(DecimalPoint), 7) + " " + v.Unit)
	}
	start := len(strings.TrimRight(s[:cut], numberRunes))
	digits := start + strings.IndexFunc(s[start:], isDigit)
	end := len(s) - len(strings.TrimLeft(s[cut:], numberRunes))
	if digits >= start && digits < cut && strings.ContainsFunc(s[cut:end], isDigit) {
		cut = len(strings.TrimRight(s[:digits], "+-."))
	}
	return s[:cut] + "…"
}

const numberRunes = "0123456789.,eE+-"
