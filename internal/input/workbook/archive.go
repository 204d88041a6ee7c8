package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// otherArchives are the zip files that users may well try, by how a member's name ends.
var otherArchives = []struct{ member, advice string }{
	{"content.xml", "this is an OpenDocument file (ods); save it as xlsx or CSV"},
	{"workbook.bin", "this is a binary Excel workbook (xlsb); save it as xlsx or CSV"},
	{".iwa", "this is a Numbers document; export it as xlsx or CSV"},
	{"word/document.xml", "this is a Word document; copy the table and paste it"},
	{".npy", "this is a NumPy archive (npz); unzip it, and open one of its .npy arrays"},
	{"", "this zip archive is not an xlsx workbook; unpack it, or save it as xlsx or CSV"},
}

func open(data []byte) (*excelize.File, error) {
	z, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the workbook is damaged or cut short: %w", err)
	}
	has := func(member string) bool {
		return slices.ContainsFunc(z.File, func(f *zip.File) bool { return strings.HasSuffix(f.Name, member) })
	}
	for _, other := range otherArchives {
		if !has("workbook.xml") && has(other.member) {
			return nil, errors.New(other.advice)
		}
	}
	// archive/zip refuses to unpack more than a part declares.
	var size uint64
	for _, f := range z.File {
		size += min(f.UncompressedSize64, table.MaxBytes+1)
		if size > table.MaxBytes {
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

// sheetXML returns the part that holds a sheet. The workbook gives the sheet's id,
// and its relationships the part's path.
func sheetXML(f *excelize.File, sheet string) ([]byte, error) {
	var relationships struct {
		All []struct {
			ID     string `xml:"Id,attr"`
			Target string `xml:",attr"`
		} `xml:"Relationship"`
	}
	folder := ""
	for name, part := range f.Pkg.Range {
		name, _ := name.(string)
		if before, ok := strings.CutSuffix(name, "_rels/workbook.xml.rels"); ok {
			folder = before
			source, _ := part.([]byte)
			if err := xml.Unmarshal(source, &relationships); err != nil {
				return nil, fmt.Errorf("the workbook is damaged: %w", err)
			}
		}
	}
	for _, s := range f.WorkBook.Sheets.Sheet {
		for _, r := range relationships.All {
			if s.Name != sheet || r.ID != s.ID {
				continue
			}
			target := strings.ReplaceAll(r.Target, `\`, "/")
			if !path.IsAbs(target) {
				target = path.Join("/", folder, target)
			}
			part, _ := f.Pkg.Load(target[1:])
			if source, ok := part.([]byte); ok {
				return source, nil
			}
		}
	}
	return nil, errors.New("it is damaged: its cells are missing")
}
