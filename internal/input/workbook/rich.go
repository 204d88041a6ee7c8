package workbook

import (
	"bytes"
	"encoding/xml"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/paretoscope/paretoscope/internal/input/parts"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// A richText is a string whose runs have fonts of their own. excelize's stream of rows
// joins them.
type richText struct {
	Runs []struct {
		Text string `xml:"t"`
		Font *struct {
			Strike    *property `xml:"strike"`
			VertAlign property  `xml:"vertAlign"`
		} `xml:"rPr"` // nil for the cell's font
	} `xml:"r"`
}

type property struct {
	Value string `xml:"val,attr"`
}

// sharedRichTexts returns a workbook's shared strings, or nil if none has runs.
func sharedRichTexts(f *excelize.File) ([]richText, error) {
	var shared struct {
		All []richText `xml:"si"`
	}
	for name, part := range f.Pkg.Range {
		name, _ := name.(string)
		source, _ := part.([]byte)
		if strings.HasSuffix(strings.ToLower(name), "sharedstrings.xml") && bytes.Contains(source, []byte("r>")) {
			decoder := xml.NewDecoder(bytes.NewReader(source))
			decoder.CharsetReader = f.CharsetReader
			err := decoder.Decode(&shared)
			return shared.All, err
		}
	}
	return nil, nil
}

// fontStyle tells what a font makes of a part of a cell.
func fontStyle(struck bool, vertAlign string) parts.Style {
	switch {
	case struck:
		return parts.Struck
	case vertAlign == "superscript":
		return parts.Raised
	case vertAlign == "subscript":
		return parts.Small
	}
	return parts.Plain
}

var escapedBreaks = strings.NewReplacer("_x000D_", "", "_x000A_", "\n")

// keepApart returns a cell with its runs apart, given how they read when joined and the
// style of the cell's own font. A cell that is no number either way is a name, and stays joined.
func (r *richText) keepApart(joined string, own parts.Style) string {
	var b parts.Builder
	style := parts.Plain
	for _, run := range r.Runs {
		next := own
		if f := run.Font; f != nil {
			next = fontStyle(f.Strike != nil && (f.Strike.Value == "" || isTrue(f.Strike.Value)), f.VertAlign.Value)
		}
		if next != style {
			b.Close()
			if next != parts.Plain {
				b.Open(next)
			}
		}
		style = next
		b.Seam()
		b.WriteLines(escapedBreaks.Replace(run.Text))
	}
	if apart := b.Text(); table.Rich.Parse(apart).IsNumber() || table.Rich.Parse(joined).IsNumber() {
		return table.OneLine(apart)
	}
	return joined
}

// strikeOut returns a number that is struck out as text.
func strikeOut(cell string) string {
	if !table.Rich.Parse(cell).IsNumber() {
		return cell
	}
	var b parts.Builder
	b.Open(parts.Struck)
	b.Write(cell)
	return b.Text()
}
