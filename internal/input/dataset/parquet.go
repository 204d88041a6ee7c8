package dataset

import (
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/parquet-go/parquet-go"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// readParquet names nested values as the JSON reader does: params.lr, values.0.
func readParquet(data []byte, o reader.Options) (*table.Table, error) {
	f, err := parquet.OpenFile(bytes.NewReader(data), int64(len(data)), parquet.SkipPageIndex(true), parquet.SkipBloomFilters(true))
	if err != nil {
		return nil, fmt.Errorf("the Parquet file is damaged or cut short: %w", err)
	}
	if err := checkParquet(f, data); err != nil {
		return nil, err
	}
	leaves := leavesOf(f)
	size, err := measureText(f, leaves)
	if err != nil {
		return nil, err
	}
	b := reader.NewBuilder(o)
	b.Reserve(size + size/8)
	for _, group := range f.RowGroups() {
		if err := addGroup(b, group, leaves, int(f.NumRows())); err != nil {
			return nil, err
		}
	}
	return b.Table(true)
}

func addGroup(b *reader.Builder, group parquet.RowGroup, leaves []leaf, total int) error {
	rows := group.Rows()
	defer func() { _ = rows.Close() }() // it reads from memory
	batch, keys := make([]parquet.Row, 256), make([][]string, len(leaves))
	for {
		n, err := rows.ReadRows(batch)
		for _, row := range batch[:n] {
			for column, values := range row.Range { // a map's keys come before its values
				if l := leaves[column]; l.isKey {
					keys[column] = l.appendKeys(keys[column][:0], values)
				} else {
					l.add(b, values, keys)
				}
				if b.Failed() {
					break
				}
			}
			if err := b.EndRow(b.Len(), total); err != nil {
				return err
			}
		}
		if err != nil && !errors.Is(err, io.EOF) {
			return damaged(err)
		}
		if err != nil || n == 0 {
			return nil
		}
	}
}
