package table

import (
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// BenchmarkColumn times what a filter needs of a million rows.
func BenchmarkColumn(b *testing.B) {
	r := rand.New(rand.NewPCG(1, 2))
	text := []byte("f,comma,\nname,a,b\ntext,number,number\n,,\n")
	for i := range 1_000_000 {
		text = AppendRow(text, []string{"run" + strconv.Itoa(i), strconv.FormatFloat(r.Float64(), 'g', 17, 64), strconv.FormatFloat(r.Float64(), 'g', 17, 64)})
	}
	table := fixture.Must(Restore(text))
	b.Run("numbers", func(b *testing.B) {
		for b.Loop() {
			fixture.Must(table.Numbers(2, "", nil))
		}
	})
	b.Run("text", func(b *testing.B) {
		for b.Loop() {
			fixture.Must(0, table.EachCell(2, nil, func(int, []byte) {}))
		}
	})
}
