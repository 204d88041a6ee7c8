package paper

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// Options say how a figure is drawn. The zero value gives one column, with every layer.
type Options struct {
	Size      Size
	Title     string
	AxisNames [2]string // in place of the columns' names and units
	Hidden    layers.Set
	Uncropped bool // show every row, even if far-off ones squeeze the front into a corner
}

// A Size is a figure's size on paper, in millimetres.
type Size struct {
	W, H  float64
	Grows bool // the figure may be taller than H, to hold its names
}

// The limits on a size, in millimetres. A figure grows to about a page's text height.
const (
	smallest = 40
	largest  = 500
	Tallest  = 230
)

// A Preset is a size with a name.
type Preset struct {
	Name, Title string
	Size        Size
}

// Presets lists the sizes with names. The first is the default.
var Presets = []Preset{
	{"column", "One column", Size{85, 65, true}},
	{"two-columns", "Two columns", Size{178, 90, true}},
	{"slide", "Slide", Size{254, 143, false}},
}

var millimetres = map[string]float64{"": 1, "mm": 1, "cm": 10, "in": 25.4, "pt": 25.4 / 72, "px": 25.4 / 96}

// ParseSize reads a preset's name, a size such as 85x65mm or 3.5x2.5in, or a width alone.
func ParseSize(text string) (Size, error) {
	plain := strings.ToLower(strings.Join(strings.Fields(text), ""))
	if i := slices.IndexFunc(Presets, func(p Preset) bool { return p.Name == plain }); i >= 0 {
		return Presets[i].Size, nil
	}
	numbers := strings.TrimRight(plain, "cimnptx")
	unit := plain[len(numbers):]
	if unit != "" {
		numbers = strings.Replace(numbers, unit, "", 1) // 85mm x 65mm
	}
	width, height, both := strings.Cut(strings.Replace(numbers, "×", "x", 1), "x")
	w, err := strconv.ParseFloat(width, 64)
	h := w * 65 / 85
	if both && err == nil {
		h, err = strconv.ParseFloat(height, 64)
	}
	if err != nil || millimetres[unit] == 0 {
		return Size{}, fmt.Errorf("the size must be column, two-columns, slide, or like 85x65mm (or cm, in, pt, px), not %q", text)
	}
	s := Size{w * millimetres[unit], h * millimetres[unit], !both}
	if s.Grows {
		s.H = max(s.H, smallest)
	}
	if !(min(s.W, s.H) >= smallest && max(s.W, s.H) <= largest) {
		return Size{}, fmt.Errorf("each side of the figure must be from %d to %d mm, and %q is %s", smallest, largest, text, s)
	}
	return s, nil
}

func (s Size) String() string { return fmt.Sprintf("%.4g × %.4g mm", s.W, s.H) }

// Magnification returns how much larger than in print the type and marks are. What is
// wider than a page is for a slide or a poster, and is read from afar.
func (s Size) Magnification() float64 {
	if s.W <= 216 {
		return 1
	}
	return max(1, min(s.W/130, s.H/73))
}

// OptionsOf reads the options that a scene holds.
func OptionsOf(p scene.Print) (o Options, err error) {
	o = Options{Title: p.Title, AxisNames: p.AxisNames, Uncropped: p.Uncropped}
	o.Hidden, err = layers.Parse(p.Hide)
	if err == nil {
		o.Size, err = ParseSize(cmp.Or(p.Size, Presets[0].Name))
	}
	return o, err
}
