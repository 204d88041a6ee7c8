package workbook

import (
	"archive/zip"
	"bytes"
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func sample() []byte {
	f := excelize.NewFile()
	day := time.Date(2024, 1, 31, 0, 0, 0, 0, time.UTC)
	for sheet, rows := range map[string][][]any{
		"Sheet1": {{"Notes only"}},
		"Runs":   {{"A title"}, {}, {"when", "ok", "cost", "loss"}, {day, true, 1.125, 0.123456789}, {day, false, "#DIV/0!", 2}, {day, true, 1007.5, -3}},
		"Other":  {{5, 6}, {7, 8}},
	} {
		fixture.Must(f.NewSheet(sheet))
		for i, row := range rows {
			fixture.Must(0, f.SetSheetRow(sheet, fmt.Sprint("B", i+1), &row))
		}
	}
	fixture.Must(0, f.MoveSheet("Runs", "Other"))
	fixture.Must(0, f.SetCellStyle("Runs", "D4", "E6", fixture.Must(f.NewStyle(&excelize.Style{NumFmt: 4}))))
	return fixture.Must(f.WriteToBuffer()).Bytes()
}

func TestSheets(t *testing.T) {
	for sheet, want := range map[string]string{
		"":      "Runs [{1.125 0.123456789} {NaN 2} {1007.5 -3}]",
		"other": "Other [{5 6} {7 8}]",
		"3":     "Other [{5 6} {7 8}]",
	} {
		read := fixture.Must(reader.Read("a.xlsx", sample(), reader.Options{Libraries: reader.Libraries{Workbook: Read}, Sheet: sheet}))
		var s table.Selection
		s.X, s.Y, _ = read.Defaults()
		if got := fmt.Sprint(read.Sheet, " ", fixture.Must(read.Points(s, nil)).All); got != want || len(read.Sheets) != 3 {
			t.Errorf("sheet %q: got %s, want %s", sheet, got, want)
		}
	}
}

func TestTheDefaultSheetIsNeitherHiddenNorAStandInForADamagedOne(t *testing.T) {
	f := fixture.Must(excelize.OpenReader(bytes.NewReader(sample())))
	fixture.Must(0, f.SetSheetVisible("Runs", false))
	if got := fixture.Must(Read(fixture.Must(f.WriteToBuffer()).Bytes(), reader.Options{})).Sheet; got != "Other" {
		t.Errorf("got sheet %q", got)
	}
	f = fixture.Must(excelize.OpenReader(bytes.NewReader(sample())))
	f.Pkg.Store("xl/worksheets/sheet1.xml", []byte("<worksheet><sheetData><row>&"))
	if _, err := Read(fixture.Must(f.WriteToBuffer()).Bytes(), reader.Options{}); err == nil || !strings.Contains(err.Error(), `"Sheet1": it is damaged`) {
		t.Errorf("got %v", err)
	}
}

func archive(name string, claimed uint64) []byte {
	var b bytes.Buffer
	z := zip.NewWriter(&b)
	fixture.Must(z.CreateRaw(&zip.FileHeader{Name: name, Method: zip.Deflate, UncompressedSize64: claimed}))
	fixture.Must(0, z.Close())
	return b.Bytes()
}

func TestRefusals(t *testing.T) {
	for want, c := range map[string]struct {
		data  []byte
		sheet string
	}{
		`no sheet "x"; the sheets are "Sheet1", "Runs", "Other"`: {sample(), "x"},
		`sheet "Sheet1": there are no data rows`:                 {sample(), "1"},
		"cut short":                                              {sample()[:900], ""},
		"(ods); save it as xlsx":                                 {archive("content.xml", 0), ""},
		"not an xlsx workbook":                                   {archive("data.csv", 0), ""},
		"larger than the limit":                                  {archive("xl/workbook.xml", 1<<40), ""},
		"damaged":                                                {archive("xl/workbook.xml", 10), ""},
	} {
		if _, err := Read(c.data, reader.Options{Sheet: c.sheet}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
