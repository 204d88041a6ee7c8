package figure_test

import (
	"testing"

	"github.com/paretoscope/paretoscope/internal/draw/figure"
)

func TestTextIsMeasuredInTheFont(t *testing.T) {
	const lacking = 2252 // 1.1 em
	for r, want := range map[rune]float64{' ': 569, 'A': 1366, 'i': 455, 'é': 1139, '日': lacking, 'א': lacking, '\uf001': lacking, '😀': lacking} {
		for range 2 { // the second time, it is remembered
			if got := figure.Width(string(r), 2048); got != want || figure.HasGlyph(r) != (want != lacking) {
				t.Errorf("%U is %v wide and has a glyph: %v; want the width %v", r, got, figure.HasGlyph(r), want)
			}
		}
	}
}
