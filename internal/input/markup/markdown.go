package markup

import (
	"bytes"
	"fmt"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/renderer"
	"github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/util"

	"github.com/paretoscope/paretoscope/internal/input/grid"
)

// Markdown returns a document's tables, as GitHub shows them. It goes by way of
// HTML, since a README may have tables and cells of either kind.
func Markdown(document []byte) ([]*grid.Grid, error) {
	lines, err := prepare(document)
	if err != nil {
		return nil, err
	}
	var page bytes.Buffer
	// The page is only parsed, never shown, so its raw HTML is harmless.
	// The table extension is put together without its last pass, which takes quadratic
	// time to unescape the pipes in code. They are unescaped below.
	converter := goldmark.New(
		goldmark.WithExtensions(extension.Strikethrough),
		goldmark.WithParserOptions(parser.WithParagraphTransformers(
			util.Prioritized(extension.NewTableParagraphTransformer(), 200), util.Prioritized(paragraphSplitter{}, 300))),
		goldmark.WithRendererOptions(html.WithUnsafe(), renderer.WithNodeRenderers(util.Prioritized(extension.NewTableHTMLRenderer(), 500))))
	if err := converter.Convert(lines, &page); err != nil {
		return nil, fmt.Errorf("the Markdown cannot be read: %w", err)
	}
	return HTML(bytes.ReplaceAll(page.Bytes(), []byte(`\|`), []byte("|")))
}

const (
	// longLine is the length past which a line outside a table is an embedded picture.
	longLine = 20_000
	// maxTangle bounds the sum over all lines of their tangle's square, with which
	// goldmark's time grows.
	maxTangle = 50_000_000
)

// prepare readies a document for goldmark, and refuses one that would take it too
// long. It frees rows from code fences and indentation, so that a quoted table is
// a table too, and blanks other code.
func prepare(document []byte) ([]byte, error) {
	var kept, above []byte
	number, width, cells, tangles, fenced := 0, 0, 0, 0, false
	for line := range bytes.Lines(document) {
		number++
		trimmed, pipes := bytes.TrimSpace(line), bytes.Count(line, []byte("|"))
		fence := bytes.HasPrefix(trimmed, []byte("```")) && bytes.Count(trimmed, []byte("```")) == 1
		fenced = fenced != fence
		switch {
		case pipes > 0 && !fence:
			line = bytes.TrimLeft(line, " \t")
			if line[0] == '|' && bytes.HasSuffix(above, []byte(">")) && !bytes.Contains(above, []byte("|")) {
				kept = append(kept, '\n') // or else the HTML above would go on
			}
		case bytes.HasPrefix(trimmed, []byte("[^")): // a footnote, which goldmark would take for a link's target
			line, width = []byte("\n"), 0
		case len(trimmed) == 0, fence, fenced, len(line) > longLine && !bytes.Contains(line, []byte("<t")):
			line, width = []byte("\n"), 0
		case bytes.HasSuffix(above, []byte("|")): // text just under a table is no row of it
			kept = append(kept, '\n')
		}
		if bytes.HasPrefix(trimmed, []byte("[")) && bytes.Contains(trimmed, []byte("]:")) && bytes.Contains(above, []byte("]:")) {
			kept = append(kept, '\n') // a run of links' targets takes quadratic time
		}
		width = max(width, pipes-1) // goldmark pads every row to its header's
		cells += width
		if cells > grid.MaxCells {
			return nil, grid.ErrCells
		}
		tangles += tangle(line) * tangle(line)
		if tangles > maxTangle {
			return nil, fmt.Errorf("line %d: the Markdown has too many brackets, stars or levels of nesting; paste the table alone", number)
		}
		kept, above = append(kept, line...), trimmed
	}
	return kept, nil
}

// tangle counts a line's brackets, its marks of emphasis, which cost less, and the marks
// of quotes and lists at its start.
func tangle(line []byte) int {
	count := func(mark string) int { return bytes.Count(line, []byte(mark)) }
	return count("[") + (count("*")+count("_")+count("~"))/4 + (len(line)-len(bytes.TrimLeft(line, " \t>-*+0123456789.)")))/2
}
