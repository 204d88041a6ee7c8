package cli

import (
	"errors"
	"io"
	"os"

	"github.com/paretoscope/paretoscope/internal/base/parallel"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// readFile returns the bytes of a file, or of standard input for "-".
func (e Env) readFile(path string) ([]byte, error) {
	if path == "-" {
		return reader.ReadAll(e.In, sizeOf(e.In))
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer func() { _ = file.Close() }() // it was only read
	size := sizeOf(file)
	if size < 2*partSize || size > table.MaxBytes {
		return reader.ReadAll(file, size)
	}
	// The spare byte is for the line feed that the reader may add.
	data := parallel.Make[byte](int(size) + 1)[:size]
	errs, _ := parallel.Map(len(data), partSize, nil, func(from, to int) error {
		_, err := file.ReadAt(data[from:to], int64(from))
		return err
	})
	return data, errors.Join(errs...)
}

// partSize is how many bytes a processor reads at a time.
const partSize = 4 << 20

// sizeOf returns the size of a file, or 0 if it is not known.
func sizeOf(in io.Reader) int64 {
	if info := infoOf(in); info != nil {
		return info.Size()
	}
	return 0
}
