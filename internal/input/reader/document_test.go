package reader_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
)

const (
	markdownTable = "| name | x | y |\n|:-|-:|-:|\n| a | 1.5 | 9 |\n| b | 7 | 1 |\n"
	htmlTable     = "<table><tr><th>name<th>x<th>y<tr><td>a<td>1.5<td>9<tr><td>b<td>7<td>1</table>"
	latexTable    = `\begin{tabular}{lrr} name & x & y \\ \hline a & 1.5 & 9 \\ b & 7 & 1 \end{tabular}`
)

var documents = map[string]map[string]string{
	"x/y: a{1.5 9} b{7 1}": {
		"Markdown":         markdownTable,
		"no outer pipes":   "name | x | y\n--- | --- | ---\na | 1.5 | 9\nb | 7 | 1\n",
		"emphasis":         "| **name** | *x* | `y` |\n|---|---|---|\n| [a](u) | **1.5** | __9__ |\n| **b** | 7<sup>1</sup> | 1<br>(0.2) |\n",
		"small type":       "|name|<br><sup>x|y|\n|-|-|-|\n|<sub>a</sub>|<sup>1.5|<sub>9</sub>|\n|b|7<sub>0.1</sub>|$1 \\pm 0.2$|\n",
		"in a README":      "[![build](b.svg)](ci)\n# Tool\n\nIt takes 3, 4 or 5 s.\n\n| flag | use |\n|---|---|\n| -k | centers |\n\n## Results\nSee here:\n" + markdownTable + "\nThat is all | folks\n",
		"in a fence":       "Here it is:\n\n```markdown\n" + markdownTable + "```\nDone.\n",
		"indented":         "- Results:\n\n    " + strings.ReplaceAll(markdownTable, "\n", "\n    "),
		"quoted":           "> " + strings.ReplaceAll(markdownTable, "\n", "\n> "),
		"in details":       "<details><summary>All</summary>\n\n" + markdownTable + "\n</details>\n",
		"text right below": markdownTable + "Times are in seconds.\n",
		"an empty row":     "| name | x | y |\n|---|---|---|\n| a | 1.5 | 9 |\n| | | |\n| b | 7 | 1 |\n",
		"empty header":     "| | | |\n|---|---|---|\n| name | x | y |\n| a | 1.5 | 9 |\n| b | 7 | 1 |\n",
		"a mean":           markdownTable + "| **Mean** | 4.25 | 5 |\n",
		"CRLF":             strings.ReplaceAll(markdownTable, "\n", "\r\n"),
		"a short rule":     "| name | x | y |\n|:--|--:|\n| a | 1.5 | 9 |\n| b | 7 | 1 |\n",
		"linked numbers":   "| name | paper | x | y |\n|---|---|---|---|\n| a | [2020](u) | 1.5 | 9 |\n| b | [2021](v) | 7 | 1 |\n",
		"HTML in Markdown": "# Results\n\n" + htmlTable + "\n",
		"HTML":             htmlTable,
		"a page":           "<!DOCTYPE html><title>1,2</title><script>let a = '<table>'</script><table><tr><td>menu</table><div>" + htmlTable,
		"nested":           "<table><tr><td>" + htmlTable + "</table>",
		"bare rows":        "<tr><td>name</td><td>x</td><td>y</td></tr><tr><td>a</td><td>1.5</td><td>9</td></tr><tr><td>b</td><td>7</td><td>1</td></tr>",
		"spans":            `<TABLE><thead><tr><th rowspan=2>name<th colspan=2>Scores<tr><th>x<th>y<tbody><tr><td colspan=3>Small<tr><th>a<td><b>1.5</b><td>9<sup><a href="#n">[1]</a></sup><tr><th>b<td><span style="display: none">007</span>7<td>&nbsp;1</table>`,
		"a data frame":     `<div><table class="dataframe"><thead><tr><th><th>x<th>y<tr><th>name<th><th></thead><tbody><tr><th>a<td>1.5<td>9<tr><th>b<td>7<td>1</table></div>`,
		"LaTeX":            latexTable,
		"bare LaTeX rows":  "name & x & y \\\\\n\\midrule\na & 1.5 & 9 \\\\\nb & 7 & 1 \\\\\n",
		"rows with commas": "name & x & y \\\\\na & $1.5 \\pm 0.1$ & 9 [8, 10] \\\\\nb & $7 \\pm 0.2$ & 1 [0, 2] \\\\\n",
		"a paper":          "\\documentclass{article}\n% a & 1 & 2 \\\\\n\\begin{document}\\begin{align} a &= 1 \\\\ b &= 2 \\end{align}\n$\\begin{array}{cc}1 & 2 \\\\ 3 & 4\\end{array}$\\begin{table*}[t]\\resizebox{\\linewidth}{!}{" + latexTable + "}\\caption{Runs}\\end{table*}\\end{document}",
		"booktabs":         "\\begin{tabular*}{\\textwidth}{@{}l*{2}{r}@{}}\\toprule[1pt]\n\\multirow{2}{*}{name} & \\multicolumn{2}{c}{Scores} \\\\ \\cmidrule(lr){2-3}\n & $x$ & \\textbf{y} \\\\\\midrule\n\\multicolumn{3}{l}{\\emph{Small}} \\\\\n\\rowcolor{gray!10} a~\\cite{a} & \\textbf{1.5}$_{\\pm 0.1}$ & \\phantom{0}9\\% \\\\[2pt] % c & 0 & 0 \\\\\n\\addlinespace b & {\\bf 7} & 1\\%$^\\dagger$ \\\\\n\\bottomrule\\end{tabular*}",
		"all lines":        `\begin{tabular}{|l|r|r|}\hline name & x & y \\ \hline a & 1.5 & 9 \\ \hline b & 7 & 1 \\ \hline\end{tabular}`,
		"no line under":    `\begin{tabular}{lrr} name & x & y \\ a & 1.5 & 9 \\ \hline b & 7 & 1 \end{tabular}`,
		"no lines":         `\begin{tabular}{lrr} name & x & y \\ a & 1.5 & 9 \\ b & 7 & 1 \end{tabular}`,
		"stacked heading":  `\begin{tabular}{lrr} \makecell[c]{name\\} & \begin{tabular}[c]{@{}c@{}}x\\\end{tabular} & y \\ \hline a & 1.5 & 9 \\ b & 7 & 1 \end{tabular}`,
		"longtable":        "\\begin{longtable}{lrr}\\caption{Runs}\\label{t}\\\\\\toprule name & x & y \\\\\\midrule\\endfirsthead\\toprule name & x & y \\\\\\midrule\\endhead\\midrule\\multicolumn{3}{r}{Continued}\\\\\\endfoot\\bottomrule\\endlastfoot a & 1.5 & 9 \\\\ b & 7 & 1 \\\\\\end{longtable}",
	},
	"x/y: a|b{1 9} c_d & e{7 1}": {"escapes": "|name|x|y|\n|-|-|-|\n|a\\|b|1|9|\n|c_d &amp; e|7|1|\n", "in LaTeX": `name & x & y \\ a|b & 1 & 9 \\ c\_d \& e & 7 & 1 \\`},
	"x/y: a{1 9} b{1 4}":         {"rowspan": "<table><tr><th>name<th>x<th>y<tr><td>a<td rowspan=2>1<td>9<tr><td>b<td>4</table>", "multirow": "name & x & y \\\\\na & \\multirow{2}*{1} & 9 \\\\\nb & & 4 \\\\\n"},
	"A x/B x: a{1 9} b{7 1}":     {"groups": "<table><tr><th><th>A<th>B<tr><th>name<th>x<th>x<tr><td>a<td>1<td>9<tr><td>b<td>7<td>1</table>", "in Markdown": "| | A | B |\n|-|-|-|\n| | x | x |\n| a | 1 | 9 |\n| b | 7 | 1 |\n"},
	"Top 1/Top 5: a{1.5 9} b{7 1}": {
		"numbers under a group": `\begin{tabular}{lrr} & \multicolumn{2}{c}{Top} \\ name & 1 & 5 \\ \midrule a & 1.5 & 9 \\ b & 7 & 1 \end{tabular}`,
		"a line between":        `\begin{tabular}{lrr} \hline name & \multicolumn{2}{c}{Top} \\ \hline & 1 & 5 \\ \hline a & 1.5 & 9 \\ b & 7 & 1 \end{tabular}`,
	},
	"8/16: a{1 9} b{7 1}":              {"numbers as names": "| name | 8 | 16 |\n|-|-|-|\n| a | 1 | 9 |\n| b | 7 | 1 |\n"},
	"column 1/column 2: {1.5 9} {7 1}": {"no header": "<table><tr><td>1.5<td>9<tr><td>7<td>1</table>", "in LaTeX": "1.5 & 9 \\\\ \\hline\n7 & 1 \\\\\n"},
	"x/y: a{1 9} -{NaN NaN} b{7 1}":    {"dashes are no rule": "name|x|y\na|1|9\n-|-|NA\nb|7|1\n"},
	"x/y: a{NaN NaN} b{7 1} c{8 0}":    {"a first row of words": "|name|x|y|\n|-|-|-|\n|a|OOM|OOM|\n|b|7|1|\n|c|8|0|\n", "in LaTeX": `\begin{tabular}{lrr}name & x & y \\ \hline a & OOM & OOM \\ b & 7 & 1 \\ c & 8 & 0\end{tabular}`},
}

func TestDocuments(t *testing.T) { checkForms(t, documents) }

func TestALongMarkdownTableIsReadAsRows(t *testing.T) {
	table, err := read(strings.ReplaceAll(markdownTable, ":", "")+strings.Repeat("| c | **2** | 4 |\n", 150_000), reader.Options{})
	if err != nil || fmt.Sprint(table.Names(), table.Len()) != "[name x y] 150002" {
		t.Errorf("got %v", err)
	}
}

func TestPickingAmongTables(t *testing.T) {
	other := strings.NewReplacer("1.5", "2.5")
	for language, document := range map[string]string{
		"Markdown": "# Small\n" + markdownTable + "\n## Large\n" + other.Replace(markdownTable),
		"HTML":     "<h2>Small</h2>" + htmlTable + strings.Replace(other.Replace(htmlTable), "<tr>", "<caption>Large</caption><tr>", 1),
		"LaTeX":    `\begin{table}\caption{Small}` + latexTable + `\end{table}\begin{table}` + other.Replace(latexTable) + `\caption{Large}\end{table}`,
	} {
		for sheet, want := range map[string]string{"": "Small 1.5", "2": "Large 2.5", "large": "Large 2.5"} {
			table, err := read(document, reader.Options{Sheet: sheet})
			if err != nil {
				t.Fatalf("%s: %v", language, err)
			}
			if got := table.Sheet + " " + table.Cell(0, 1); got != want || fmt.Sprint(table.Sheets) != "[Small Large]" || (len(table.Notes) > 0) != (sheet == "") {
				t.Errorf("%s, table %q: got %s among %q, with the notes %q", language, sheet, got, table.Sheets, table.Notes)
			}
		}
	}
}

func TestAFileNamesTheModuleThatItNeeds(t *testing.T) {
	for file, want := range map[string]reader.Missing{
		markdownTable: "markup", htmlTable: "markup", "PK\x03\x04": "workbook", "\x93NUMPY": "dataset", "PAR1\x15": "dataset", latexTable: "", clean: "",
	} {
		var got reader.Missing
		if _, err := reader.Read("", []byte(file), reader.Options{}); err != nil && !errors.As(err, &got) || got != want {
			t.Errorf("%.20q: got %v, want %q", file, err, want)
		}
	}
}
