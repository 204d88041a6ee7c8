package workbook

import (
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestTheRunsOfAnInlineStringStayApart(t *testing.T) {
	const raised = `<rPr><vertAlign val="superscript"/></rPr>`
	for runs, want := range map[string]string{
		`<r><t>76</t></r><r>` + raised + `<t>2</t></r>`:                                    "76^2",
		`<r><t>10</t></r><r>` + raised + `<t>-</t></r><r>` + raised + `<t>3</t></r>`:       "10^-3",
		`<r><rPr><strike/></rPr><t>120</t></r><r><rPr><strike val="0"/></rPr><t>9</t></r>`: "9",
		`<r><t>R</t></r><r>` + raised + `<t>2</t></r>`:                                     "R2",
	} {
		sheet := data(good, row("", "2", `<c t="inlineStr"><is>`+runs+`</is></c>`))
		if got := fixture.Must(Read(book(sheet, ""), reader.Options{})).Cell(2, 1); got != want {
			t.Errorf("%s: got %q, want %q", runs, got, want)
		}
	}
}

func TestACellsOwnFontStrikesItOut(t *testing.T) {
	f := excelize.NewFile()
	fixture.Must(0, f.SetSheetCol("Sheet1", "A1", &[]int{1, 2, 3, 4, 5}))
	fixture.Must(0, f.SetSheetCol("Sheet1", "B1", &[]int{9, 8, 7, 120, 0}))
	fixture.Must(0, f.SetCellRichText("Sheet1", "B5", []excelize.RichTextRun{{Text: "120"}, {Text: " 99", Font: &excelize.Font{Size: 11}}}))
	fixture.Must(0, f.SetCellStyle("Sheet1", "B4", "B5", fixture.Must(f.NewStyle(&excelize.Style{Font: &excelize.Font{Strike: true}}))))
	if got := fixture.Must(Read(fixture.Must(f.WriteToBuffer()).Bytes(), reader.Options{})); string(got.Text) != "1,9\n2,8\n3,7\n4,~~120~~\n5,99\n" {
		t.Errorf("got %q", got.Text)
	}
}
