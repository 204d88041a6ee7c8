package web

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strconv"

	"github.com/andybalholm/brotli"

	"github.com/paretoscope/paretoscope/internal/output/publish"
)

const (
	brotliCopy = pageModule + ".wasm.br"

	// brotliVariable is the environment variable that sets the copy's level, or leaves it out.
	brotliVariable = "PARETOSCOPE_BROTLI"
)

// LoadForExport is Load, and adds a Brotli copy of the page's module for the browsers that
// can unpack one. The copy is cached too; compressing is called before the wait for it.
func LoadForExport(ctx context.Context, source fs.FS, building, compressing func()) (Site, error) {
	level := brotli.BestCompression
	if setting := os.Getenv(brotliVariable); setting == "off" {
		return Load(ctx, source, building)
	} else if setting != "" {
		var err error
		level, err = strconv.Atoi(setting)
		if err != nil || level < brotli.BestSpeed || level > brotli.BestCompression {
			return nil, fmt.Errorf("%s is %q, and must be off or a level from 0 to 11", brotliVariable, setting)
		}
	}
	return load(ctx, source, func(b *builder) (Site, error) {
		compiled, err := b.all(ctx, building)
		if err != nil {
			return nil, err
		}
		gzipped := compiled[pageModule+moduleSuffix]
		packed, err := cached(publish.Digest(gzipped, fmt.Append(nil, brotliCopy, level)), func() (Site, error) {
			compressing()
			module, err := gzipToBrotli(ctx, gzipped, level)
			return Site{brotliCopy: module}, err
		})
		compiled[brotliCopy] = packed[brotliCopy]
		return compiled, err
	})
}

// gzipToBrotli repacks data a piece at a time, so that an interrupt need not wait for all of it.
func gzipToBrotli(ctx context.Context, gzipped []byte, level int) ([]byte, error) {
	r, err := gzip.NewReader(bytes.NewReader(gzipped))
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	w := brotli.NewWriterOptions(&packed, brotli.WriterOptions{Quality: level, LGWin: 24}) // the largest standard window
	for err == nil && ctx.Err() == nil {
		_, err = io.CopyN(w, r, 64<<10)
	}
	if !errors.Is(err, io.EOF) {
		return nil, errors.Join(err, ctx.Err())
	}
	err = w.Close()
	return packed.Bytes(), err
}
