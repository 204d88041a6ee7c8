package dom

import "strings"

// keystrokes are what the user has typed into a number field since last deleting.
// The field drops what it does not expect without a word, so that "1 500" or "5k"
// would become another number; these tell when it has.
type keystrokes string

// with returns the keystrokes after some text is typed, or "" is, for a deletion.
func (k keystrokes) with(text string) keystrokes {
	if text == "" {
		return ""
	}
	return k + keystrokes(text)
}

// last returns the last n bytes, if they are a whole number by themselves.
func (k keystrokes) last(n int) keystrokes {
	if n > len(k) || k[len(k)-n:].garbled() {
		return k
	}
	return k[len(k)-n:]
}

// garbled reports whether the field cannot be showing what was meant: the keystrokes
// have a stray character, two marks, or a comma that may stand for thousands.
func (k keystrokes) garbled() bool {
	text := strings.TrimSpace(string(k))
	whole, fraction, _ := strings.Cut(strings.TrimLeft(text, "+-"), ",")
	return strings.Trim(text, "0123456789.,eE+-") != "" ||
		strings.Count(text, ".")+strings.Count(text, ",") > 1 ||
		len(fraction) == 3 && strings.Trim(fraction, "0123456789") == "" && strings.TrimLeft(whole, "0") != "" && len(whole) <= 3
}
