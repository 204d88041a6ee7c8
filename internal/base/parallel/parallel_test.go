package parallel

import (
	"runtime"
	"testing"
)

func TestPartsCoverEveryStepInOrder(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	for n := range 100 {
		parts, next := Map(n, 7, func(from, to int) [2]int { return [2]int{from, to} }), 0
		for _, part := range parts {
			if part[0] != next {
				t.Fatalf("%d steps: got %v", n, parts)
			}
			next = part[1]
		}
		if next != n || len(parts) != max(1, n/7) {
			t.Errorf("%d steps: got %v", n, parts)
		}
	}
}
