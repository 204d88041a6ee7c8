//go:build !nolibraries

// Package libraries gathers all the reader's libraries, for programs whose size
// does not matter.
package libraries

import (
	"github.com/paretoscope/paretoscope/internal/input/dataset"
	"github.com/paretoscope/paretoscope/internal/input/markup"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/workbook"
)

// All returns the libraries for every format.
func All() reader.Libraries {
	var l reader.Libraries
	workbook.Equip(&l)
	markup.Equip(&l)
	dataset.Equip(&l)
	return l
}
