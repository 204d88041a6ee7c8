package figure

import (
	"iter"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/paretoscope/paretoscope/internal/draw/plot"
)

// Preview draws the figure on a screen's surface, scaled to a width.
func (d *Drawing) Preview(on plot.Surface, width float64) { d.Replay(scaled{on, width / d.W}) }

// scaled is a surface that multiplies every length.
type scaled struct {
	plot.Surface
	factor float64
}

func (s scaled) rect(r plot.Rect) plot.Rect {
	return plot.Rect{X: r.X * s.factor, Y: r.Y * s.factor, W: r.W * s.factor, H: r.H * s.factor}
}

func (s scaled) Image(r plot.Rect, b *plot.Bitmap) { s.Surface.Image(s.rect(r), b) }
func (s scaled) Clip(r plot.Rect)                  { s.Surface.Clip(s.rect(r)) }

func (s scaled) Text(at plot.Pixel, text string, f plot.Font) {
	f.Size, f.Print = f.Size*s.factor, true
	s.Surface.Text(plot.Pixel{X: at.X * s.factor, Y: at.Y * s.factor}, text, f)
}

func (s scaled) Path(data string, style plot.Style) {
	var out []byte
	for command, numbers := range Commands(data) {
		out = append(out, command)
		for i, x := range numbers {
			// A dot's length is no length, and an arc's third to fifth numbers are none either.
			if command != 'h' && (command != 'A' || i < 2 || i > 4) {
				x = math.Round(x*s.factor*100) / 100
			}
			out = append(strconv.AppendFloat(out, x, 'f', -1, 64), ' ')
		}
	}
	style.Width *= s.factor
	s.Surface.Path(string(out), style)
}

// Commands yields each letter of a path's data with its numbers, which last until the next.
func Commands(data string) iter.Seq2[byte, []float64] {
	return func(yield func(byte, []float64) bool) {
		var numbers []float64
		for data != "" {
			end := 1 + strings.IndexFunc(data[1:], unicode.IsLetter)
			if end == 0 {
				end = len(data)
			}
			numbers = numbers[:0]
			for field := range strings.FieldsSeq(data[1:end]) {
				x, _ := strconv.ParseFloat(field, 64) // plot.Path wrote it
				numbers = append(numbers, x)
			}
			if !yield(data[0], numbers) {
				return
			}
			data = data[end:]
		}
	}
}
