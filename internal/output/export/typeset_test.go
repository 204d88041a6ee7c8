package export

import (
	"bytes"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/extension"
	"golang.org/x/net/html"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func typesetAs(t *testing.T, format func(Report, io.Writer, Set) error, s scene.Scene, set Set) string {
	t.Helper()
	var m answer.Model
	var out strings.Builder
	if err := format(Report{Scene: s, Result: fixture.Must(m.Answer(fixture.Must(m.Space(s, nil)), s.Question, false, nil))}, &out, set); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func pumps() scene.Scene {
	s := fixture.Must(scene.Open("t", []byte("pump,net_cost,leak\nA_1,-2,9 %\nB,1.25,5 %\nC,2,4 %\nD,8,1 %\n"), reader.Options{}))
	s.K, s.Pins = 3, scene.RowsOf(2)
	s.Apply(scene.Edit{ID: 3, To: algo.Point{X: 9, Y: 1}})
	return s
}

func TestMarkdownTable(t *testing.T) {
	const want = `|   # | row | pump | net_cost | leak (%) | covers | note           |
| --: | --: | :--- | -------: | -------: | -----: | :------------- |
|   1 |   1 | A_1  |       -2 |        9 |      1 |                |
|   2 |   3 | C    |        2 |        4 |      2 | pinned         |
|   3 |   4 | D    |        9 |        1 |      1 | edited by hand |

Every front row is within 0.75 of net_cost and 1 percentage point of leak of a chosen one.
`
	if got := typesetAs(t, Report.Markdown, pumps(), Centers); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestLaTeXTable(t *testing.T) {
	const want = `% Needs \usepackage{booktabs}.
\begin{tabular}{rlrrl}
\toprule
row & pump & net\_cost & leak (\%) & note           \\
\midrule
  1 & A\_1 &   $-$2.00 &         9 &                \\
  2 & B    &      1.25 &         5 &                \\
  3 & C    &      2.00 &         4 &                \\
  4 & D    &      9.00 &         1 & edited by hand \\
\bottomrule
\end{tabular}
`
	if got := typesetAs(t, Report.LaTeX, pumps(), Front); got != want {
		t.Errorf("got\n%s", got)
	}
}

var hostile = []string{
	`a|b`, `a\|b`, `end\`, "**bold** _it_ __init__ `code` ~~gone~~", "<img src=x> &amp;", "[link](http://example.com) ![i](x)", "www.example.com",
	"$x^2$ 100% #1 {a}", `\input{x} ^^5c ~`, "[1] -- ?` <<", "λ ≤ Δ é", "two\nlines",
}

// labelled returns a scene whose centers have these labels.
func labelled(labels []string) scene.Scene {
	text := table.AppendRow(nil, []string{"name", "*x* & $y$", "y"})
	for i, label := range labels {
		text = table.AppendRow(text, []string{label, words.Int(i), words.Int(len(labels) - i)})
	}
	s := fixture.Must(scene.Open("t", text, reader.Options{Separator: table.Comma}))
	s.K = len(labels)
	return s
}

func TestUsersTextStaysTextInMarkdown(t *testing.T) {
	var page bytes.Buffer
	source := typesetAs(t, Report.Markdown, labelled(hostile), Centers)
	if err := goldmark.New(goldmark.WithExtensions(extension.GFM)).Convert([]byte(source), &page); err != nil {
		t.Fatal(err)
	}
	var cells []string
	for n := range fixture.Must(html.Parse(&page)).Descendants() {
		if n.Data == "td" || n.Data == "th" {
			if n.FirstChild.Type != html.TextNode || n.FirstChild != n.LastChild {
				t.Errorf("a cell became markup in\n%s", source)
			}
			cells = append(cells, n.FirstChild.Data)
		}
	}
	for _, want := range append([]string{"*x* & $y$"}, hostile...) {
		if !slices.Contains(cells, strings.ReplaceAll(want, "\n", " ")) {
			t.Errorf("no cell reads %q in %q", want, cells)
		}
	}
}

func TestUsersTextStaysTextInLaTeX(t *testing.T) {
	source := typesetAs(t, Report.LaTeX, labelled(hostile), Centers)
	for _, want := range []string{
		`*x* \& \$y\$`, `a\textbackslash{}\textbar{}b`, `\$x\textasciicircum{}2\$ 100\% \#1 \{a\}`, `\textbackslash{}input\{x\}`,
		`\_\_init\_\_`, `-{}-`, `\textless{}\textless{}`, `\ensuremath{\lambda} \ensuremath{\leq} \ensuremath{\Delta} é`, "two lines",
	} {
		if !strings.Contains(source, want) {
			t.Errorf("no %s in\n%s", want, source)
		}
	}
	compile(t, "", source)
}

func TestColumnsOfNumbersAreReadable(t *testing.T) {
	for want, values := range map[string][]float64{
		"1014.45 3.00":          {1014.45, 3},
		"0.10588 0.20292":       {0.10588201880455017, 0.202924445},
		"0.123456 0.123457":     {0.12345611111, 0.12345691111},
		"1.5e-9 2":              {1.5e-9, 2},
		"123456789.00 12345.67": {123456789, 12345.67},
	} {
		if got := fmt.Sprint(readable(values)); got != "["+want+"]" {
			t.Errorf("got %s, want %s", got, want)
		}
	}
	if got := latexNumber(words.Significant(-1.5e-9, 5)); got != `$-1.5 \times 10^{-9}$` {
		t.Errorf("got %s", got)
	}
}
