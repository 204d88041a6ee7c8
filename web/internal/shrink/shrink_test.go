package shrink

import "testing"

func TestModuleJoinsSegments(t *testing.T) {
	const header = "\x00asm\x01\x00\x00\x00"
	module := header + "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab"
	if got, err := Module([]byte(module)); string(got) != header+"\x0b\x0c\x01\x00\x41\x00\x0b\x06\x00ab\x00\x00c" {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := Module([]byte(module[:len(module)-1])); err == nil {
		t.Error("a cut module was accepted")
	}
}
