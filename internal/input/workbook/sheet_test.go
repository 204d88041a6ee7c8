package workbook

import (
	"archive/zip"
	"bytes"
	"fmt"
	"html"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// book returns a workbook of one sheet with this content. Style 1 has this number
// format, a code or a built-in id.
func book(sheet, format string) []byte {
	const main, office = "http://schemas.openxmlformats.org/spreadsheetml/2006/main", "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	relationship := func(kind, target string) string {
		return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"><Relationship Id="r1" Type="` + office + "/" + kind + `" Target="` + target + `"/></Relationships>`
	}
	id, builtIn := strings.CutPrefix(format, "id ")
	if !builtIn {
		id = "200"
	}
	var b bytes.Buffer
	z := zip.NewWriter(&b)
	for name, part := range map[string]string{
		"_rels/.rels":                relationship("officeDocument", "xl/workbook.xml"),
		"xl/_rels/workbook.xml.rels": relationship("worksheet", "worksheets/sheet1.xml"),
		"xl/workbook.xml":            `<workbook xmlns="` + main + `" xmlns:r="` + office + `"><sheets><sheet name="S" sheetId="1" r:id="r1"/></sheets></workbook>`,
		"xl/worksheets/sheet1.xml":   `<worksheet xmlns="` + main + `">` + sheet + `</worksheet>`,
		"xl/styles.xml": `<styleSheet xmlns="` + main + `"><numFmts><numFmt numFmtId="200" formatCode="` + html.EscapeString(format) + `"/></numFmts>` +
			`<cellXfs><xf numFmtId="0"/><xf numFmtId="` + id + `"/></cellXfs></styleSheet>`,
	} {
		fixture.Must(fixture.Must(z.Create(name)).Write([]byte(part)))
	}
	fixture.Must(0, z.Close())
	return b.Bytes()
}

// row returns a row with these attributes. A cell is a number, or else whole XML.
func row(attributes string, cells ...string) string {
	text := "<row " + attributes + ">"
	for _, cell := range cells {
		if !strings.HasPrefix(cell, "<") {
			cell = "<c><v>" + cell + "</v></c>"
		}
		text += cell
	}
	return text + "</row>"
}

func data(rows ...string) string { return "<sheetData>" + strings.Join(rows, "") + "</sheetData>" }

func TestACellsTypeComesFromItsFormat(t *testing.T) {
	for _, c := range []struct{ format, stored, want string }{
		{`0.0" decibels"`, "3.14159", "3.14159"}, {`0\ \d\a\y\s`, "2.25", "2.25"}, {`[Red]0.0;[Blue]-0.0`, "2.25", "2.25"}, {`0.00E+00`, "2.25", "2.25"},
		{`[$-409]#,##0" mar"`, "2.25", "2.25"}, {"General", "2.25", "2.25"}, {"id 10", "0.125", "0.125"},
		{`yyyy\-mm`, "45031", "2023-04"}, {"yyyy", "45031", "2023-04-15"}, {"yyyymmdd", "45031", "2023-04-15"}, {"mmm", "45031", "Apr"}, {"id 14", "45031", "04-15-23"},
		{"[h]:mm:ss", "1.0833333333333333", "26:00:00"}, {"mm:ss.0", "0.0017094907407407408", "0:02:27.7"}, {"[s]", "0.5", "12:00:00"},
		{"id 46", "0.25", "6:00:00"}, {"id 20", "0.0625", "1:30:00"}, {"[mm]:ss", "-0.0625", "-5400 s"},
	} {
		// The cell comes late, so that no look at the first rows can find it.
		sheet := data(strings.Repeat(row("", "1.5", "2", "3"), 80), row("", "4", "5", `<c s="1"><v>`+c.stored+"</v></c>", `<c t="b"><v>0</v></c>`))
		read, err := Read(book(sheet, c.format), reader.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if got := read.Row(80); got[2] != c.want || got[3] != "FALSE" {
			t.Errorf("%s as %s: got %q, want %q and FALSE", c.stored, c.format, got, c.want)
		}
	}
}

func TestHiddenRowsAreMarkedAndHiddenColumnsAreNoDefault(t *testing.T) {
	title := `<c t="inlineStr"><is><t>Title</t></is></c>`
	sheet := `<cols><col min="1" max="1" hidden="1"/></cols>` +
		data(row(`r="1" hidden="1"`, title), row(`r="3"`, "5", "1", "9"), row(`r="4" hidden="true"`, "5", "1", "9"), row(`r="7"`, "5", "1", "9"), row(`r="8" hidden="1"`, "3", "7", "1"))
	read := fixture.Must(Read(book(sheet, ""), reader.Options{}))
	for _, got := range []*table.Table{read, fixture.Must(table.Restore(append(read.Head(), read.Text...)))} {
		x, y, label := got.Defaults()
		if text := fmt.Sprint(x, y, label, " ", string(got.Text)); text != "1 2 -1 5,1,9,no\n5,1,9,yes\n5,1,9,no\n3,7,1,yes\n" {
			t.Errorf("got %q", text)
		}
	}
	if notes := strings.Join(read.Notes, " "); !strings.Contains(notes, "2 hidden rows") || !strings.Contains(notes, `others: "column 1"`) {
		t.Errorf("got the notes %s", notes)
	}
}

func TestFormulasWithoutAValueAreNamed(t *testing.T) {
	sheet := data(row("", "1", "9", "<c><f>A1</f><v>1</v></c>"), row("", "2", "4", "<c><f>A2</f></c>"), row("", "7", "1", `<c t="str"><f>""</f><v></v></c>`))
	if notes := fmt.Sprint(fixture.Must(Read(book(sheet, ""), reader.Options{})).Notes); !strings.Contains(notes, "1 formula (C2) has no stored value") {
		t.Errorf("got the notes %s", notes)
	}
}

var good = row("", "1", "9") + row("", "7", "1")

var badSheets = map[string]string{
	"damaged at row 3 (XML":   data(good, row("", "2", `<c t="inlineStr"><is><t>R&D</t></is></c>`), good),
	"damaged at row 2 (XML":   "<sheetData>" + good,
	"row 1 follows row 2":     data(good, row(`r="1"`, "2", "3")),
	`"A3" is out of place`:    data(good, row("", "2", `<c r="A3"><v>3</v></c>`)),
	"up to column XFD":        data(strings.Repeat(row("", "1", `<c r="XFD1"><v>3</v></c>`), 4000)),
	"(B1, B2) have no stored": data(row("", "1", "<c><f>A1</f></c>"), row("", "2", "<c><f>A2</f><v/></c>")),
}

func TestBadSheetsAreRefused(t *testing.T) {
	for want, sheet := range badSheets {
		if _, err := Read(book(sheet, ""), reader.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

// FuzzSheet checks that no sheet or number format panics, outside excelize or in it.
func FuzzSheet(f *testing.F) {
	for _, sheet := range badSheets {
		f.Add(sheet[:min(len(sheet), 500)], "0.0")
	}
	f.Add(`<cols><col min="1" max="1" hidden="1"/></cols>`+data(good, row(`hidden="1"`, "3", `<c s="1"><v>0.5</v></c>`)), "[h]:mm")
	f.Fuzz(func(t *testing.T, sheet, format string) {
		read, err := Read(book(sheet, format), reader.Options{})
		if err != nil && strings.Contains(err.Error(), "runtime error") {
			t.Fatal(err)
		} else if err == nil {
			fixture.Must(table.Restore(append(read.Head(), read.Text...)))
		}
	})
}
