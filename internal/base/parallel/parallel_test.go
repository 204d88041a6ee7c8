package parallel

import (
	"errors"
	"runtime"
	"testing"
)

func TestPartsCoverEveryStepInOrder(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	for n := range 100 {
		next, reports := 0, 0
		parts, err := Map(n, 7, func(float64) error { reports++; return nil }, func(from, to int) [2]int { return [2]int{from, to} })
		for _, part := range parts {
			if part[0] != next {
				t.Fatalf("%d steps: got %v", n, parts)
			}
			next = part[1]
		}
		if err != nil || reports != len(parts) || next != n || len(parts) != max(1, n/7) {
			t.Errorf("%d steps: got %v", n, parts)
		}
	}
}

func TestNoPartStartsAfterAFailedReport(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	stop, done := errors.New("stop"), 0
	_, err := Map(10, 1, func(share float64) error {
		if share >= 0.5 {
			return stop
		}
		return nil
	}, func(int, int) int { done++; return 0 })
	if !errors.Is(err, stop) || done != 5 {
		t.Errorf("got %v after %d parts", err, done)
	}
}
