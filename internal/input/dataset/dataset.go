// Package dataset reads Parquet and NumPy files. Its libraries are large, so the
// page downloads it only when needed.
package dataset

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// Equip lets a reader read both formats.
func Equip(l *reader.Libraries) {
	l.Parquet, l.NumPy = guarded("Parquet", readParquet), guarded("NumPy", readNumPy)
}

// guarded turns a library's panic on a malformed file into an error.
func guarded(format string, read reader.Func) reader.Func {
	return func(data []byte, o reader.Options) (t *table.Table, err error) {
		defer func() {
			if recover() != nil {
				t, err = nil, fmt.Errorf("the %s file is damaged", format)
			}
		}()
		return read(data, o)
	}
}
