// Package markup reads the tables of HTML and Markdown documents, and text in any
// encoding. Its libraries are large, so the page downloads it only when needed.
package markup

import "github.com/paretoscope/paretoscope/internal/input/reader"

// Equip lets a reader read documents and encodings.
func Equip(l *reader.Libraries) { l.HTML, l.Markdown, l.Charset = HTML, Markdown, Encoding }
