package reader_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// tabular returns latexTable with something between its two data rows.
func tabular(between string) string { return strings.Replace(latexTable, `b &`, between+" b &", 1) }

const oldRow = `old & 0 & 0 \\`

func TestOnlyWhatADocumentShowsIsData(t *testing.T) {
	checkForms(t, map[string]map[string]string{
		"x/y: a{1.5 9} b{7 1}": {
			"iffalse":             tabular(`\iffalse` + oldRow[3:] + `\fi`),
			"nested conditionals": tabular(`\iffalse \ifx ab ` + oldRow + `\else ` + oldRow + `\fi ` + oldRow + `\fi`),
			"else":                tabular(`\iftrue\else ` + oldRow + `\fi`),
			"the other branch":    strings.Replace(latexTable, `b & 7 & 1`, `\iffalse b & 0 & 0\else b & 7 & 1\fi`, 1),
			"if0":                 tabular(`\if0 ` + oldRow + `\fi`),
			"a switch":            `\newif\ifold\newif\ifnew\newtrue` + tabular(`\ifold `+oldRow+`\fi\ifnew\else `+oldRow+`\fi`),
			"a commented fi":      tabular("\\iffalse % \\fi\n" + oldRow + `\fi`),
			"comment":             tabular("\\begin{comment}\n" + oldRow + "\n\\end{comment}"),
			"own comment":         `\excludecomment{draft}` + tabular(`\begin{draft}`+oldRow+`\end{draft}`),
			"a hiding macro":      `\long\def\ignore#1{}` + tabular(`\ignore{`+oldRow+`}`),
			"a table off":         `\iffalse` + tabular(oldRow) + `\fi` + latexTable,
			"verbatim":            `\begin{verbatim}` + tabular(oldRow) + `\end{verbatim}\verb|\iffalse %|` + latexTable,
			"definitions":         `\def\two#1{\begin{tabular}{c}#1\end{tabular}}\let\ifold\iffalse\newcolumntype{C}{>{\begin{tabular}{c}}c}\NewDocumentCommand\open{m}{\begin{tabular}{c}}` + latexTable,
			"own environment":     `\newenvironment{runs}{\begin{tabular}{lrr}}{\end{tabular}}\begin{runs}name & x & y \\ a & 1.5 & 9 \\ b & 7 & 1\end{runs}`,
			"a row macro":         `\newcommand{\run}[3][b]{#1 & #2 & #3 \\}\begin{tabular}{lrr}name & x & y \\ \run[a]{1.5}{9}\run71\end{tabular}`,
			"a computing macro":   `\newcommand{\heat}[1]{\pgfmathparse{#1*2}\cellcolor{red!\pgfmathresult}#1}` + strings.Replace(latexTable, "7", `\heat{7}`, 1),
			"a recursive macro":   `\def\a{\a\a}\a` + latexTable,
			"decimals apart":      `\begin{tabular}{@{}p{1cm}*{2}{r@{.}l}}name & \multicolumn{2}{c}{x} & \multicolumn{2}{c}{y} \\ \hline a & 1 & 5 & 9 & 0 \\ b & 7 & & 1 & 00\end{tabular}`,
			"percent in a link":   strings.Replace(latexTable, `a &`, `\href{http://u/%20?p&q}{a}\footnote{\url{u%20}} &`, 1),

			"a README with a logo": "<table><tr><td><img src=a.png></td></tr></table>\n" + markdownTable,
			"after long prose":     strings.Repeat("Some *prose_ [a](\n", 200) + "\n[a]: u\n[b]: v\n\n" + strings.Replace(markdownTable, "| a |", "| [a][b] |", 1),
			"a hidden table":       "<div hidden>" + strings.Replace(htmlTable, "7", "0", 1) + "</div>" + htmlTable,
			"all hidden":           `<div style="display:none">` + htmlTable + "</div>",
			"a template":           "<!doctype html><template>" + strings.Replace(htmlTable, "7", "0", 1) + "</template>" + htmlTable,
			"a hidden heading":     strings.Replace(htmlTable, "<tr><td>a", "<tr hidden><th>n<th>p<th>q<tr><td>a", 1),
			"a style sheet":        "<!doctype html><style>@media print { td { display: none } } table .key, p { display: none }</style>" + strings.ReplaceAll(htmlTable, "<tr><td>", "<tr><td class='a key'>0<td>"),
			"a collapsed column":   "<table><col><col style='visibility:collapse'><tr><th>name<th>k<th>x<th>y<tr><td>a<td>3<td>1.5<td>9<tr><td>b<td>4<td>7<td>1</table>",
			"a foot written first": "<table><tfoot><tr><td>b<td>7<td>1<tbody><tr><td>a<td>1.5<td>9<thead><tr><th>name<th>x<th>y</table>",
			"a long unit":          "<table><tr><th>name<th>rate<th>x<th>y<tr><td>a<td>3 requests/sec<td>1.5<td>9<tr><td>b<td>4 requests/sec<td>7<td>1</table>",
			"a long unit and bold": "|name|n|x|y|\n|-|-|-|-|\n|a|3 allocs/op|**1.5**|9|\n|b|4 allocs/op|**7**|1|\n",
		},
		"x/y: a{25 9} b{7 1}":      {"a raised column": "|name|x|y|\n|-|-|-|\n|a|<sup>25</sup>|9|\n|b|<sup>7</sup>|1|\n"},
		"x/y: a|b{1 9} c|d|e{7 1}": {"pipes in code": "|name|x|y|\n|-|-|-|\n|`a\\|b`|1|9|\n|`c\\|d`\\|e|7|1|\n"},
		"n/rate: a{10 3} b{20 4}":  {"only long units": "name,n,rate\na,10 iterations,3 requests/sec\nb,20 iterations,4 requests/sec\n"},
	})
}

func TestHiddenRowsOfAPageAreMarked(t *testing.T) {
	got := fixture.Must(read(`<table><tr><th>set<th>x<th>y<tr><td rowspan=2>s<td>1<td>9<tr hidden><td>2<td>8<tr><td>3<td>7`+
		`<tr style="visibility: collapse"><td>t<td>4<td>6<tbody style="display:none"><tr><td>u<td>5<td>5</table>`, reader.Options{}))
	if want := "s,1,9,no\ns,2,8,yes\ns,3,7,no\nt,4,6,yes\nu,5,5,yes\n"; string(got.Text) != want || !strings.Contains(fmt.Sprint(got.Notes), "3 hidden rows") {
		t.Errorf("got %q, with the notes %q", got.Text, got.Notes)
	}
}

func TestACaptionNamesItsOwnTable(t *testing.T) {
	for document, want := range map[string]string{
		"<figure>" + htmlTable + "<figcaption>A</figcaption></figure><figure><figcaption>B</figcaption>" + htmlTable + "</figure>" + htmlTable: "[A B Table 3] []",
		"<h2>A</h2><figure><img><figcaption>A plot</figcaption></figure>" + htmlTable + "<div hidden><h2>B</h2>" + htmlTable + "</div>":        "[A B] [B]",
		`\begin{table}` + latexTable + `\caption{A}` + latexTable + `\caption{B}\end{table}` + latexTable + `\captionof{table}{C}`:             "[A B C] []",
		`\begin{table}\caption{A}\begin{threeparttable}` + latexTable + `\end{threeparttable}\caption{B}` + latexTable + `\end{table}`:         "[A B] []",
	} {
		if got := fixture.Must(read(document, reader.Options{})); fmt.Sprint(got.Sheets, got.HiddenSheets) != want {
			t.Errorf("%s: got %q, of which %q are hidden; want %s", document, got.Sheets, got.HiddenSheets, want)
		}
	}
}

func TestDocumentsThatWouldTakeTooLongAreRefused(t *testing.T) {
	for want, document := range map[string]string{
		"expand to too much": `\def\a{` + strings.Repeat("x", 100_000) + `}` + strings.Repeat(`\def\a{\a\a\a\a}`, 40) + latexTable,
		"brackets, stars":    markdownTable + "|" + strings.Repeat("*a_ ", 20_000) + "|1|2|\n",
		"html and body tags": htmlTable + strings.Repeat("<BODY a>", 2000),
	} {
		if _, err := read(document, reader.Options{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}
