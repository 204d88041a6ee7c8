package dom

import "testing"

func TestKeystrokesThatANumberFieldWouldGarble(t *testing.T) {
	for keys, want := range map[keystrokes]bool{
		"1,5": false, "0,125": false, "-1.5e-3": false, " 12 ": false, "1234,567": false, "1,2345": false,
		"5k": true, "1 500": true, "1,234.5": true, "1,500": true, "-12,000": true, "−3": true,
	} {
		if keys.garbled() != want {
			t.Errorf("%q is garbled: %v", keys, !want)
		}
	}
}

func TestKeystrokesStartAfresh(t *testing.T) {
	typed := keystrokes("").with("1.5").with("2")
	got := [...]keystrokes{typed, typed.with(""), typed.last(1), keystrokes("1,500").last(5)}
	if got != [...]keystrokes{"1.52", "", "2", "1,500"} {
		t.Errorf("typing, deleting, typing over and pasting gave %q", got)
	}
}
