package reader_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// A spelling lists how one format decorates a number. In each, @ stands for the text inside.
type spelling struct {
	wraps  []string // keep the meaning of what they enclose
	parts  []string // stand before or after a number, and are no part of it
	places []string // put the number, #, beside another in a way that may be no number
}

var (
	inHTML = spelling{
		wraps: []string{"<b>@</b>", "<i>@</i>", `<a href="u">@</a>`, `<span class="best">@</span>`, "<div>@</div>", "<p>@</p>", "<code>@</code>"},
		parts: []string{
			"<sup>@</sup>", "<sub>@</sub>", "<small>@</small>", "<del>@</del>", "<s>@</s>", "<strike>@</strike>", "<br>@<br>", "<div>@</div>", "<p>@</p>", "<hr>@<hr>",
			"<ul><li>@</li></ul>", "<span hidden>@</span>", `<span style="DISPLAY : none !important">@</span>`, `<span style="visibility:hidden">@</span>`,
			`<span style="opacity:0">@</span>`, `<span style="vertical-align:super">@</span>`, `<span style="text-decoration:line-through">@</span>`,
			`<span style="display:block">@</span>`, `<sup><a href="#n">@</a></sup>`,
		},
		places: []string{
			"<math><mfrac><mn>#</mn><mn>@</mn></mfrac></math>", "<math><msup><mn>#</mn><mn>@</mn></msup></math>", "<math><msub><mn>#</mn><mn>@</mn></msub></math>",
			"<math><mn>#</mn><mphantom><mn>@</mn></mphantom></math>", "<math><msqrt><mn>@</mn></msqrt></math>", "<math><mroot><mn>@</mn><mn>3</mn></mroot></math>",
			"<math><msubsup><mn>#</mn><mn>@</mn><mn>3</mn></msubsup></math>", "<sup>#</sup>/<sub>@</sub>", "<ruby>#<rt>@</rt></ruby>",
		},
	}
	inMarkdown = spelling{wraps: append([]string{"[@](u)"}, inHTML.wraps...), parts: inHTML.parts, places: []string{"**#**<br>@", "~~@~~ #", "~~@~~#", "# ~~@~~", "#[^@]", "$#^{@}$"}}
	inLaTeX    = spelling{
		wraps: []string{`\textbf{@}`, `{\bf @}`, `\underline{@}`, `\textcolor{red}{@}`, `\best{@}`, `\cellcolor{gray!20}@`, `\makecell{@}`},
		parts: []string{
			`\textsuperscript{@}`, `\textsubscript{@}`, `$^{@}$`, `$_{@}$`, `{\tiny @}`, `{\scriptsize{@}}`, `\sout{@}`, `\cancel{@}`, `\st{@}`, `\phantom{@}`,
			`\newline @\newline `, `\quad @\quad `, `\footnote{@}`, `\tnote{@}`, `\iffalse @\fi `, `\hidden{@}`,
		},
		places: []string{
			`\ms{#}{@}`, `\two{#} {@}`, `\two{@}{#}`, `\frac{#}{@}`, `$#\frac{@}{4}$`, `\nicefrac{#}{@}`, `{#\over @}`, `$\frac12$`, `$\sqrt{@}$`, `\shortstack{#\\@}`, `#\std{@}`, `$\log @$`,
			`\begin{tabular}{c}#\\@\end{tabular}`, `#\phantom0`, `#\textsuperscript2`, `\numrange{#}{@}`, `\meanstd{#}{@}`,
		},
	}
	inText = spelling{
		wraps:  []string{"**@**", "<b>@</b>"},
		parts:  []string{"\n@\n", "\r\n@\r\n", "\u2028@\u2028", "<br>@<br>", "<BR/>@<BR/>", "<sup>@</sup>", "<del>@</del>", "<span hidden>@</span>", "~~@~~"},
		places: []string{"#²", "#₂", "#½", "#²3", "³#", "# (a) @", "#[1]@", `#\textsuperscript{@}`, `\frac{#}{@}`, "<msqrt><mn>@</mn></msqrt>", "#\t@", "#⁄4"},
	}
)

func pick[T any](r *rand.Rand, list []T) T { return list[r.IntN(len(list))] }

// The numbers leave out 10 and 2, whose raised digits are exponents.
var (
	knownNumbers = []string{"7", "76", "140", "140.7", "0.5", "-3", "-24.25", "950", "1200"}
	otherTexts   = []string{"1", "2", "45", "120", "000", "0.4", ".5", "-", "–", "-3", "+2", "e3", ",500"}
)

// decorated returns a cell that shows a number, with others around it.
func (s spelling) decorated(r *rand.Rand, number string) string {
	fill := func(pattern, inside string) string { return strings.ReplaceAll(pattern, "@", inside) }
	if r.IntN(4) == 0 {
		return strings.ReplaceAll(fill(pick(r, s.places), pick(r, otherTexts[:5])), "#", number)
	}
	cell := number
	for range 1 + r.IntN(3) {
		part, space := fill(pick(r, s.parts), pick(r, otherTexts)), pick(r, []string{"", "", " "})
		switch r.IntN(4) {
		case 0:
			cell = fill(pick(r, s.wraps), cell)
		case 1:
			cell = part + space + cell
		default:
			cell += space + part
		}
	}
	return cell
}

// decoratedRuns is decorated for a workbook.
func decoratedRuns(r *rand.Rand, number string) []excelize.RichTextRun {
	runs := []excelize.RichTextRun{{Text: number, Font: &excelize.Font{Bold: r.IntN(2) == 0}}}
	for range 1 + r.IntN(2) {
		other := pick(r, otherTexts)
		run := pick(r, []excelize.RichTextRun{
			{Text: other, Font: &excelize.Font{VertAlign: "superscript"}}, {Text: other, Font: &excelize.Font{VertAlign: "subscript"}},
			{Text: other, Font: &excelize.Font{Strike: true}}, {Text: "\n" + other + "\n"},
		})
		runs = append(runs, run)
		if r.IntN(3) == 0 {
			copy(runs[1:], runs)
			runs[0] = run
		}
	}
	return runs
}

// A layout writes a file whose second column has these cells.
type layout struct {
	spelling
	head, row, tail string
	quote           func(string) string
}

var decoratedFormats = map[string]layout{
	"HTML":     {inHTML, "<table><tr><th>name<th>x<th>y", "<tr><td>r<td>%s<td>1", "</table>", nil},
	"Markdown": {inMarkdown, "|name|x|y|\n|-|-|-|\n", "| r | %s | 1 |\n", "", nil},
	"LaTeX":    {inLaTeX, `\newcommand{\hidden}[1]{}\newcommand\meanstd[2]{$#1\pm#2$}\begin{tabular}{lrr}name & x & y\\\hline `, "r & %s & 1 \\\\\n", `\end{tabular}`, nil},
	"CSV":      {inText, "name,x,y\n", "r,%s,1\n", "", func(s string) string { return string(table.AppendCell(nil, s)) }},
	"JSON":     {inText, "[", `{"name":"r","x":%s,"y":1},`, `{"name":"r","x":1,"y":1}]`, strconv.Quote},
}

const decoratedRows = 1500

// checkDecorated reads a file in which every other row has a decorated number, and
// the rest keep the column numeric.
func checkDecorated(t *testing.T, file string, numbers, cells []string) {
	got := fixture.Must(read(file, reader.Options{}))
	selection := table.Selection{X: 1, Y: 2, Decimal: table.DecimalPoint}
	points, count := fixture.Must(got.Points(selection, nil)).All, 0
	for i, number := range numbers {
		switch x := points[2*i].X; {
		case x == fixture.Must(strconv.ParseFloat(number, 64)):
			count++
		case !math.IsNaN(x):
			t.Errorf("%s in %q is read as %v, from %q", number, cells[i], x, got.Cell(2*i, 1))
		case !strings.HasPrefix(got.Fault(selection, 2*i, true), "x is "):
			t.Errorf("%q is skipped as %s", cells[i], got.Fault(selection, 2*i, true))
		}
	}
	if count < len(numbers)/8 {
		t.Errorf("only %d of %d numbers are read", count, len(numbers))
	}
}

func TestADecoratedNumberIsReadAsItselfOrSkipped(t *testing.T) {
	for name, l := range decoratedFormats {
		t.Run(name, func(t *testing.T) {
			r := rand.New(rand.NewPCG(1, 9))
			numbers, cells := []string{"1"}, []string{"1"}
			for range decoratedRows {
				numbers = append(numbers, pick(r, knownNumbers))
				cells = append(cells, l.decorated(r, numbers[len(numbers)-1]))
			}
			var rows strings.Builder
			for _, cell := range cells {
				if l.quote != nil {
					cell = l.quote(cell)
				}
				fmt.Fprintf(&rows, l.row+l.row, cell, "1")
			}
			checkDecorated(t, l.head+rows.String()+l.tail, numbers, cells)
		})
	}
	t.Run("xlsx", func(t *testing.T) {
		r, f := rand.New(rand.NewPCG(1, 9)), excelize.NewFile()
		fixture.Must(0, f.SetSheetRow("Sheet1", "A1", &[]string{"name", "x", "y"}))
		var numbers, cells []string
		for i := range decoratedRows / 3 {
			number := pick(r, knownNumbers)
			for row := range 2 {
				fixture.Must(0, f.SetSheetRow("Sheet1", fmt.Sprint("A", 2*i+2+row), &[]string{"r", number, "1"}))
			}
			var runs []excelize.RichTextRun
			if i > 0 {
				runs = decoratedRuns(r, number)
				fixture.Must(0, f.SetCellRichText("Sheet1", fmt.Sprint("B", 2*i+2), runs))
			}
			numbers, cells = append(numbers, number), append(cells, fmt.Sprint(runs))
		}
		checkDecorated(t, fixture.Must(f.WriteToBuffer()).String(), numbers, cells)
	})
}

// TestWhatACellReadsAs holds the cells that must be read, and not merely skipped, and
// those that must be skipped.
func TestWhatACellReadsAs(t *testing.T) {
	for format, readings := range map[string]map[string][]string{
		"HTML": {
			"76": {
				"76<sup>2</sup>", "<del>120</del>76", "<s>120</s><br>76", "76<br>(0.4)", "76<br>± 0.4", "76 <sub>300</sub>", "<span hidden>0</span>76", "<sup>†</sup>76",
				`<span class="sortkey">0</span>76`, `76<a class="footnote-ref" href="#n">1</a>`, "7<wbr>6", "<math>\n <mn>76</mn>\n <mo>±</mo>\n <mn>2</mn></math>",
			},
			"-5":      {"<b>-</b>5", "<math>\n <mo>−</mo>\n <mn>5</mn>\n</math>"},
			"10":      {`10<sup><a href="#n">2</a></sup>`, `10<a href="#n"><sup>2</sup></a>`},
			"1e+06":   {"10<sup>6</sup>", "<math><msup><mn>10</mn><mn>6</mn></msup></math>", `<span class="katex"><math><semantics><msup><mn>10</mn><mn>6</mn></msup><annotation>10^6</annotation></semantics></math><span class="katex-html">106</span></span>`},
			"0.0015":  {"1.5 × 10<sup>−3</sup>", "<math><mn>1.5</mn><mo>×</mo><msup><mn>10</mn><mrow><mo>−</mo><mn>3</mn></mrow></msup></math>"},
			"skipped": {"<del>76</del>", "<del>76</del> (0.2)", "<sup>1</sup>", "—<sup>1</sup>", "12<small>.5</small>", "$12<sup>99</sup>", "10<sup>2.5</sup>", "5e<sup>-4</sup>", "76 <span>123</span>", "1<br>234"},
		},
		"Markdown": {"76": {"~~120~~ 76", "~76", "76[^2]", "`76`"}, "skipped": {"140.7<br>-", "-<br>140.7", "~~76~~", "**76**2"}},
		"LaTeX": {
			"76": {
				`76\textsuperscript{2}`, `\sout{120}76`, `\meanstd{76}{2}`, `\ms{76}{2}`, `\hidden{3}76`, `\phantom076`, `76{\tiny 2}`, `\best{76}`, `\B 76`, `$76^{+2}_{-1}$`, `\begin{small}76\end{small}`,
				`\SI{76}{}`, `\href{http://a/b%20c}{76}`, `\resizebox{1cm}{!}{76}`, `{\small 76}$^2$`, "76% 2\n",
			},
			"1234":    {`1\,234`, `1{,}234`, `1,\!234`},
			"1e+06":   {`$10^6$`, `$1_{\pm 0.2}\times 10^6$`, `10\textsuperscript{6}`},
			"skipped": {`\sci{950}{120}`, `$\frac{1}{2}$`, `$\sqrt{4}$`, `$\lesssim 5$`, `5\K`, `$0.\overline{3}$`, `$^{1}$`, `--\fn{1}`, `$10^23$`, `76\std{.3}`, `1.5 $\pm$ 0.2 $\times 10^3$`},
		},
		"CSV": {
			"-7": {"7-", "(7)"}, "-1000": {"-10^3"}, "76": {"76\n(0.4)", "76 [1] (a)", "76[1],[2]", "76^*^1"},
			"skipped": {"7 -", "7.-", "7–", "1\n234", "1(2)3", "10^(-3)", "1.5 (×10³)", "(1 ± 2)3", "➖5", "[7](a) / [8](b)", "1 5×10³", "5^2/3"},
		},
	} {
		l := decoratedFormats[format]
		for want, cells := range readings {
			for _, cell := range cells {
				written := cell
				if l.quote != nil {
					written = l.quote(cell)
				}
				got := fixture.Must(read(l.head+fmt.Sprintf(l.row+l.row+l.row, "1", written, "2")+l.tail, reader.Options{}))
				if x := fixture.Must(got.Numbers(1, table.DecimalPoint, nil))[1]; strings.Replace(fmt.Sprint(x), "NaN", "skipped", 1) != want {
					t.Errorf("%s: %q is read as %v, from %q; want %s", format, cell, x, got.Cell(1, 1), want)
				}
			}
		}
	}
}
