package table

import (
	"slices"
	"strings"
	"unicode"
)

// NameWords splits a name such as trial_state, TrialState or "Trial state" into
// words in lower case.
func NameWords(name string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range name {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	return strings.FieldsFunc(spaced.String(), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

// hasWord reports whether one of a name's words is among the given ones.
func hasWord(name string, wanted ...string) bool {
	return slices.ContainsFunc(NameWords(name), func(word string) bool { return slices.Contains(wanted, word) })
}

var idNames = strings.Fields("id index idx number no nr # row rownames trial run rank seed iteration iter level_0 __index_level_0__")

func isIDName(name string) bool {
	name = strings.TrimSuffix(strings.ToLower(name), ".")
	return name == "" || slices.Contains(idNames, name) || strings.HasPrefix(name, "unnamed: ") ||
		strings.HasSuffix(name, "_id") || strings.HasSuffix(name, " id") || strings.HasSuffix(name, ".id")
}

var (
	counterWords = strings.Fields("number num no nr nb index idx id")
	countedWords = strings.Fields("trial run row experiment exp job iteration serial record")
)

// isCounterName recognises names such as "Trial Number" and "run #". With any
// other noun, as in "Reynolds number", the cells must also count the rows.
func isCounterName(name string, countsRows bool) bool {
	parts := NameWords(strings.ReplaceAll(name, "#", " no"))
	n := len(parts)
	return n >= 2 && slices.Contains(counterWords, parts[n-1]) && (countsRows || slices.Contains(countedWords, parts[n-2]))
}
