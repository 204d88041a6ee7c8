package reader

import (
	"golang.org/x/text/encoding"

	"github.com/paretoscope/paretoscope/internal/input/grid"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// Libraries read the formats that need large ones. They are hooks so that the page
// can leave them out of its first download. Any may be nil.
type Libraries struct {
	Workbook       Func
	Parquet, NumPy Func
	Markdown, HTML func(document []byte) ([]*grid.Grid, error)
	Charset        func(name string) (encoding.Encoding, error)
}

// A Func reads one format.
type Func func(data []byte, o Options) (*table.Table, error)

// A Missing is the error that a file needs a hook that is nil. Its value names
// the package that has the hook, and the page's module that holds that package.
type Missing string

// The packages.
const (
	needsWorkbook Missing = "workbook"
	needsDataset  Missing = "dataset"
	needsMarkup   Missing = "markup"
)

func (m Missing) Error() string { return "the " + string(m) + " reader is not loaded" }

func (f Func) call(data []byte, o Options, absent Missing) (*table.Table, error) {
	if f == nil {
		return nil, absent
	}
	return f(data, o)
}
