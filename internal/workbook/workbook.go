// Package workbook reads xlsx files. It stands apart from package reader because
// its library is large, and the page downloads it only when it is needed.
package workbook

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/paretoscope/paretoscope/internal/reader"
	"github.com/paretoscope/paretoscope/internal/table"
)

// Read returns the sheet that o names, or else the first that holds a table. It
// fits reader.Options.Workbook.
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

	sheets := f.GetSheetList()
	candidates, err := choose(f, sheets, o.Sheet)
	if err != nil {
		return nil, err
	}
	var firstErr error
	for _, sheet := range candidates {
		t, err := readSheet(f, sheet, o)
		if err == nil {
			t.Sheets, t.Sheet = sheets, sheet
			if len(sheets) > 1 && o.Sheet == "" {
				t.Notes = append(t.Notes, fmt.Sprintf("Sheet %q was read. The sheets are %s.", sheet, table.Quoted(sheets)))
			}
			return t, nil
		}
		if firstErr == nil {
			firstErr = fmt.Errorf("sheet %q: %w", sheet, err)
		}
	}
	return nil, firstErr
}

func open(data []byte) (*excelize.File, error) {
	z, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged or cut short: %w", err)
	}
	if !slices.ContainsFunc(z.File, func(f *zip.File) bool { return strings.HasSuffix(f.Name, "workbook.xml") }) {
		return nil, errors.New("this zip archive is not an xlsx workbook; unpack it, or save it as xlsx or CSV")
	}
	// archive/zip refuses to unpack more than a part declares.
	var size uint64
	for _, f := range z.File {
		if size += min(f.UncompressedSize64, table.MaxBytes+1); size > table.MaxBytes {
			return nil, fmt.Errorf("unpacked, %w", reader.ErrTooLarge)
		}
	}
	// Equal limits keep excelize from using temporary files, which wasm has not.
	f, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: table.MaxBytes, UnzipXMLSizeLimit: table.MaxBytes})
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged: %w", err)
	}
	return f, nil
}

// choose returns the sheets to try, in order.
func choose(f *excelize.File, sheets []string, want string) ([]string, error) {
	if want == "" {
		visible := slices.DeleteFunc(slices.Clone(sheets), func(sheet string) bool {
			shown, err := f.GetSheetVisible(sheet)
			return err != nil || !shown
		})
		if len(visible) == 0 {
			return nil, errors.New("the workbook has no visible sheet")
		}
		return visible, nil
	}
	if i := slices.IndexFunc(sheets, func(sheet string) bool { return strings.EqualFold(sheet, want) }); i >= 0 {
		return sheets[i : i+1], nil
	}
	if n, err := strconv.Atoi(want); err == nil && n >= 1 && n <= len(sheets) {
		return sheets[n-1 : n], nil
	}
	return nil, fmt.Errorf("there is no sheet %q; the sheets are %s", want, table.Quoted(sheets))
}

// readSheet takes numbers as they are stored, not as their format rounds them.
func readSheet(f *excelize.File, sheet string, o reader.Options) (*table.Table, error) {
	rows, err := f.Rows(sheet)
	if err != nil {
		return nil, err
	}
	// Dates and truth values are stored as numbers, and only their formatted
	// text gives them away. Formatting is slow, so only the first rows get it,
	// unless they hold such a cell.
	shown, err := f.Rows(sheet)
	if err != nil {
		return nil, err
	}
	const lookout = 50
	var text []byte
	disguised := false
	for n := 0; rows.Next(); n++ {
		cells, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, err
		}
		if (n < lookout || disguised) && shown.Next() {
			formatted, err := shown.Columns(excelize.Options{RawCellValue: false})
			if err != nil {
				return nil, err
			}
			for i, cell := range formatted[:min(len(formatted), len(cells))] {
				if cell != cells[i] && notANumber.MatchString(cell) {
					cells[i], disguised = cell, true
				}
			}
		}
		if text = table.AppendRow(text, cells); len(text) > table.MaxBytes {
			return nil, reader.ErrTooLarge
		}
	}
	if err := errors.Join(rows.Error(), rows.Close(), shown.Close()); err != nil {
		return nil, err
	}
	return reader.Cells(text, o)
}

// notANumber matches a formatted date, time or truth value.
var notANumber = regexp.MustCompile(`^(TRUE|FALSE)$|\d[-/.]\d+[-/.]\d|\d:\d\d|(?i)\b(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)`)
