package generate

import (
	"encoding/binary"
	"hash/crc32"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
)

// Links depend on these sums. A failure here means that stored scenes would change.
func TestFamiliesNeverChange(t *testing.T) {
	sums := map[string]uint32{
		"laptops":        0x4be6572e,
		"convex":         0x9b8825c,
		"concave":        0xaec6a4b1,
		"independent":    0x963b5acc,
		"correlated":     0x735abd44,
		"anticorrelated": 0xa223d3e3,
		"clustered":      0xa46510ca,
		"zdt1":           0x9de14bdc,
		"zdt2":           0x532dd7d0,
		"zdt3":           0x67cd839a,
	}
	for _, f := range Families {
		points := Recipe{f.Name, 5000, 7}.Points()
		data, err := binary.Append(nil, binary.LittleEndian, points)
		if got := crc32.ChecksumIEEE(data); got != sums[f.Name] || err != nil {
			t.Errorf("%q: %#x, %v", f.Name, got, err)
		}
		if !slices.Equal(Recipe{f.Name, 10, 7}.Points(), points[:10]) || slices.Equal(Recipe{f.Name, 10, 8}.Points(), points[:10]) {
			t.Errorf("%s: points must depend on the seed and not on n", f.Name)
		}
		for _, other := range Families {
			if other.Name != f.Name && strings.HasPrefix(other.Name, f.Name) {
				t.Errorf("%s starts with %s", other.Name, f.Name)
			}
		}
	}
}

func frontSize(t *testing.T, points []algo.Point) int {
	f, err := algo.NewFront(points)
	if err != nil {
		t.Fatal(err)
	}
	return len(f)
}

func TestZDTPointsAreAllOnTheFront(t *testing.T) {
	for _, name := range []string{"zdt1", "zdt2", "zdt3"} {
		points := Recipe{name, 20_000, 1}.Points()
		for i, p := range points {
			points[i] = algo.Point{X: -p.X, Y: -p.Y}
		}
		if h := frontSize(t, points); h != len(points) {
			t.Errorf("%s: %d of %d", name, h, len(points))
		}
	}
}

func TestWithFront(t *testing.T) {
	for _, h := range []int{1, 2, 64, 5000} {
		if got := frontSize(t, WithFront(5000, h)); got != h {
			t.Errorf("got a front of %d, want %d", got, h)
		}
	}
}

func TestOnlyLaptopsHaveNamesAndEachItsOwn(t *testing.T) {
	seen := map[string]bool{"": true}
	for i := range Laptops.N {
		name := Laptops.Label(i)
		if seen[name] {
			t.Errorf("laptop %d is called %q", i, name)
		}
		seen[name] = true
	}
	plain := Recipe{Family: "convex", N: 5}
	got := []string{Laptops.Label(Laptops.N), Laptops.AxisName(1), plain.Label(0), plain.AxisName(0), Recipe{}.AxisName(1)}
	if want := []string{"", "battery score", "", "x", "y"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
