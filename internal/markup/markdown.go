package markup

import (
	"bytes"
	"fmt"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/renderer/html"

	"github.com/paretoscope/paretoscope/internal/grid"
)

// Markdown returns a document's tables, as GitHub shows them. It goes by way of
// HTML, since a README may have tables and cells of either kind.
func Markdown(document []byte) ([]*grid.Grid, error) {
	lines, err := relevantLines(document)
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	// The page is only parsed, never shown, so its raw HTML is harmless.
	converter := goldmark.New(goldmark.WithExtensions(extension.Table), goldmark.WithRendererOptions(html.WithUnsafe()))
	if err := converter.Convert(lines, &page); err != nil {
		return nil, fmt.Errorf("the Markdown cannot be read: %w", err)
	}
	return HTML(page.Bytes())
}

// maxLine bounds a line, since goldmark's time can grow with its square.
const maxLine = 20_000

// relevantLines prepares a document for goldmark. It counts the cells beforehand,
// since goldmark pads every row to its header's width. It frees rows from code
// fences and indentation, so that a quoted table is a table too. It blanks other
// code, and the long lines outside tables, which are embedded pictures.
func relevantLines(document []byte) ([]byte, error) {
	var kept, above []byte
	number, width, cells, fenced := 0, 0, 0, false
	for line := range bytes.Lines(document) {
		number++
		trimmed, pipes := bytes.TrimSpace(line), bytes.Count(line, []byte("|"))
		fence := bytes.HasPrefix(trimmed, []byte("```")) && bytes.Count(trimmed, []byte("```")) == 1
		fenced = fenced != fence
		switch {
		case len(line) > maxLine && pipes > 0:
			return nil, fmt.Errorf("line %d is longer than the limit of %d kB for Markdown", number, maxLine/1000)
		case len(trimmed) == 0, len(line) > maxLine, fence, fenced && pipes == 0:
			line, width = []byte("\n"), 0
		case pipes > 0:
			line = bytes.TrimLeft(line, " \t")
		case bytes.HasSuffix(above, []byte("|")): // text just under a table is no row of it
			kept = append(kept, '\n')
		}
		width = max(width, pipes-1)
		cells += width
		if cells > grid.MaxCells {
			return nil, grid.ErrCells
		}
		kept, above = append(kept, line...), trimmed
	}
	return kept, nil
}
