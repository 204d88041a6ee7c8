// Package workbook reads xlsx files. It stands apart from package reader because
// its library is large, and the page downloads it only when it is needed.
package workbook

import (
	"errors"
	"fmt"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// Equip lets a reader read xlsx.
func Equip(l *reader.Libraries) { l.Workbook = Read }

// Read returns the sheet that o names, or else the first that holds a table.
func Read(data []byte, o reader.Options) (t *table.Table, err error) {
	defer func() {
		if p := recover(); p != nil { // excelize can panic on a malformed part
			t, err = nil, fmt.Errorf("the workbook is damaged: %v", p)
		}
	}()
	f, err := open(data)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, f.Close()) }()

	shared, err := sharedRichTexts(f)
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	sheets := f.GetSheetList()
	return reader.Choice{
		Noun: "sheet", Names: sheets,
		Hidden: func(i int) bool {
			shown, err := f.GetSheetVisible(sheets[i])
			return err != nil || !shown
		},
		Read: func(i int) (*table.Table, error) { return readSheet(f, sheets[i], shared, o) },
	}.Pick(o.Sheet)
}
