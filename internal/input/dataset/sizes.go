package dataset

import (
	"cmp"
	"errors"
	"fmt"
	"io"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
	"github.com/pierrec/lz4/v4"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

var errUnpacked = fmt.Errorf("unpacked, %w", reader.ErrTooLarge)

func damaged(err error) error { return fmt.Errorf("the Parquet file is damaged: %w", err) }

// checkParquet refuses a file by the codecs and sizes that it declares.
func checkParquet(f *parquet.File, data []byte) error {
	var rows, cells, size float64 // which cannot overflow
	for _, group := range f.Metadata().RowGroups {
		rows += float64(max(0, group.NumRows))
		for _, column := range group.Columns {
			if codec := column.MetaData.Codec; parquet.LookupCompressionCodec(codec).String() == "UNSUPPORTED" {
				return fmt.Errorf("the Parquet file is compressed with %s, which is not supported; write it with Snappy, Zstandard, gzip, Brotli or LZ4_RAW", codec)
			}
			cells += float64(max(0, column.MetaData.NumValues))
			size += float64(max(0, column.MetaData.TotalUncompressedSize))
		}
	}
	if size > table.MaxBytes {
		return errUnpacked
	}
	if err := reader.CheckSize(rows, float64(len(f.Schema().Columns())), cells); err != nil {
		return err
	}
	left := pageBudget{bytes: table.MaxBytes, values: reader.MaxCells}
	for _, group := range f.Metadata().RowGroups {
		for _, column := range group.Columns {
			if err := left.spend(data, column.MetaData); err != nil {
				return err
			}
		}
	}
	return nil
}

// A pageBudget is what is left of the limits. The library allocates what each page's
// header declares, which in a damaged file need not agree with the footer.
type pageBudget struct{ bytes, values int64 }

// spend takes the pages of one column chunk off the budget.
func (b *pageBudget) spend(data []byte, chunk format.ColumnMetaData) error {
	start := chunk.DataPageOffset
	if chunk.DictionaryPageOffset > 0 {
		start = min(cmp.Or(start, chunk.DictionaryPageOffset), chunk.DictionaryPageOffset)
	}
	if start < 0 || chunk.TotalCompressedSize < 0 || start > int64(len(data)) {
		return damaged(errors.New("a column lies outside it"))
	}
	for pages := data[start:][:min(chunk.TotalCompressedSize, int64(len(data))-start)]; len(pages) > 0; {
		var header format.PageHeader
		source := new(thrift.CompactProtocol).NewReaderFromBytes(pages)
		if err := thrift.NewDecoder(source).Decode(&header); err != nil {
			return damaged(err)
		}
		pages = pages[source.BytesRead():]
		packed, unpacked := int(header.CompressedPageSize), int(header.UncompressedPageSize)
		if packed < 0 || packed > len(pages) || unpacked < 0 {
			return damaged(errors.New("a page is cut short"))
		}
		b.bytes -= int64(max(packed, unpacked))
		b.values -= int64(max(0, header.DataPageHeader.V.NumValues, header.DataPageHeaderV2.V.NumValues))
		if b.bytes < 0 || b.values < 0 {
			return errUnpacked
		}
		if chunk.Codec == format.Lz4Raw {
			if err := checkLZ4(pages[:packed], header); err != nil {
				return damaged(err)
			}
		}
		pages = pages[packed:]
	}
	return nil
}

// checkLZ4 unpacks a page, as the library answers a damaged one by doubling its buffer without end.
func checkLZ4(page []byte, header format.PageHeader) error {
	if v2 := header.DataPageHeaderV2; v2.Valid {
		if v2.V.IsCompressed.Valid && !v2.V.IsCompressed.V {
			return nil
		}
		page = page[v2.V.RepetitionLevelsByteLength+v2.V.DefinitionLevelsByteLength:]
	}
	_, err := lz4.UncompressBlock(page, make([]byte, header.UncompressedPageSize))
	return err
}

// measureText returns a lower bound on the length of the table's text, and refuses a file
// whose dictionaries or lists expand past a limit, before any of that is in memory.
func measureText(f *parquet.File, leaves []leaf) (int, error) {
	var size int64
	for _, group := range f.RowGroups() {
		for i, chunk := range group.ColumnChunks() {
			n, err := leaves[i].measure(chunk)
			if err != nil {
				return 0, err
			}
			size += n
			if size > table.MaxBytes {
				return 0, errUnpacked
			}
		}
	}
	return int(size), nil
}

// measure returns the length of the cells that a chunk takes from its dictionary.
func (l leaf) measure(chunk parquet.ColumnChunk) (size int64, err error) {
	pages := chunk.Pages()
	defer func() { _ = pages.Close() }() // it reads from memory
	var lengths []int                    // of the dictionary's entries
	for inRow := 0; ; {
		page, err := pages.ReadPage()
		if errors.Is(err, io.EOF) {
			return size, nil
		} else if err != nil {
			return 0, damaged(err)
		}
		for _, repeated := range page.RepetitionLevels() {
			inRow++
			if repeated == 0 {
				inRow = 1
			} else if inRow > table.MaxColumns {
				return 0, reader.CheckSize(0, float64(inRow), 0)
			}
		}
		dictionary := page.Dictionary()
		if dictionary != nil && !l.isKey {
			for len(lengths) < dictionary.Len() {
				lengths = append(lengths, len(l.text(dictionary.Index(int32(len(lengths))))))
			}
			indexes := page.Data()
			for _, i := range indexes.Int32() {
				size += int64(lengths[i]) + 1
			}
		}
		parquet.Release(page)
		if dictionary == nil && len(l.levels) == 0 { // nor will later pages have one
			return size, nil
		}
	}
}
