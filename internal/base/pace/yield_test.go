package pace

import (
	"errors"
	"testing"
)

func TestYieldingEndsTheWorkAtAnError(t *testing.T) {
	errStop, steps, last := errors.New("stop"), 0, 0.0
	report := Func(func(done float64) error {
		if done <= last || done >= 1 {
			t.Errorf("the share goes from %v to %v", last, done)
		}
		last = done
		if steps == 3 {
			return errStop
		}
		return nil
	})
	_, err := Yielding(report, func(yield func()) (int, error) {
		for ; steps < 9; steps++ {
			yield()
		}
		return steps, nil
	})
	if !errors.Is(err, errStop) || steps != 3 {
		t.Errorf("got %v after %d steps", err, steps)
	}
}

func TestYieldingHidesNoOtherPanic(t *testing.T) {
	defer func() {
		if cause := recover(); cause != "a bug" {
			t.Errorf("got %v", cause)
		}
	}()
	_, _ = Yielding(func(float64) error { return nil }, func(func()) (int, error) { panic("a bug") })
}
