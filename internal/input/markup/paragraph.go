package markup

import (
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
)

// A paragraphSplitter cuts long paragraphs into short ones, between lines. The time that
// goldmark takes for emphasis and brackets grows with the square of a paragraph's length.
type paragraphSplitter struct{}

// paragraphBytes is the length past which a paragraph takes no further line.
const paragraphBytes = 1000

func (paragraphSplitter) Transform(first *ast.Paragraph, _ text.Reader, _ parser.Context) {
	lines := first.Lines().Sliced(0, first.Lines().Len())
	first.SetLines(text.NewSegments())
	current, length := first, 0
	for _, line := range lines {
		if length > paragraphBytes {
			next := ast.NewParagraph()
			first.Parent().InsertAfter(first.Parent(), current, next)
			current, length = next, 0
		}
		current.Lines().Append(line)
		length += line.Len()
	}
}
