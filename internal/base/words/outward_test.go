package words

import (
	"math"
	"math/rand/v2"
	"strconv"
	"testing"
)

func TestARadiusIsNeverRoundedDown(t *testing.T) {
	for r, want := range map[float64]string{
		0: "0", 0.1: "0.1", 0.18321: "0.1833", 0.99991: "1", 1234.1: "1235", 999.91: "1000", 1.23401e9: "1.235e9", 1.59301e-5: "1.594e-5",
	} {
		if got := Radius(r); got != want {
			t.Errorf("%v: got %s, want %s", r, got, want)
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 2000 {
		r := math.Exp(60 * random.NormFloat64())
		next := max(math.Nextafter(r, math.Inf(1)), r*(1+math.Pow10(-random.IntN(18))))
		up, _ := strconv.ParseFloat(Radius(r), 64)
		between, _ := strconv.ParseFloat(Between(r, next), 64)
		if up < r || up > r*1.001 || between < r || between >= next {
			t.Fatalf("%v becomes %v, and %v when kept under %v", r, up, between, next)
		}
	}
}

func TestList(t *testing.T) {
	abc := []string{"a", "b", "c"}
	for want, got := range map[string]string{"a": List(abc[:1], 1), "a, b and c": List(abc, 3), "a, b and 7 more": List(abc[:2], 9)} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
