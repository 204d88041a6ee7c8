package reader_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

const thousandths = "    0.2150    7.4000\n    0.4800    5.1250\n    3.0200         0\n"

func TestPrintedMatrices(t *testing.T) {
	checkForms(t, map[string]map[string]string{
		"column 1/column 2: {215 7400} {480 5125} {3020 0}": {
			"MATLAB":         ">> fval\n\nfval =\n\n   1.0e+03 *\n\n" + thousandths + "\n>> ",
			"compact":        "ans =\r\n  1.0e+003 *\r\n" + strings.ReplaceAll(thousandths, "\n", "\r\n"),
			"disp":           "   1.0E+03*\n\n" + thousandths,
			"on one line":    "fval = 1.0e+03 *\n" + thousandths,
			"with its class": "f =\n\n  3×2 single matrix\n\n   1.0e+03 *\n\n" + thousandths,
			"Octave":         "octave:2> f\nf =\n\n   1.0000e+03   *\n\n" + thousandths,
			"in words":       "f =\n\nCommon scale factor is 1000\n\n" + thousandths,
			"Scilab":         " f  =\n\n 10^3 *\n\n" + thousandths,
			"plain factor":   "1000 *\n" + thousandths,
			"small factor":   "1.0e-02 *\n21500 740000\n48000 512500\n302000 0\n",
			"no factor":      "f =\n\n   215   7400\n   480   5125\n  3020      0\n",
			"two matrices":   "a =\n\n 1.0e+03 *\n\n 0.215 7.4\n\nb =\n\n 480 5125\n\nc =\n\n 1.0e+04 *\n\n 0.302 0\n",
			"wrapped":        "f =\n\n 1.0e+03 *\n\n Columns 1 through 1\n\n 0.215\n 0.48\n 3.02\n\n Column 2\n\n 7.4\n 5.125\n 0\n",
		},
		"x/y: {10 NaN} {2 4} {100 NaN} {3 1} {4 0}": {"a star for a missing value": "x y\n10 *\n2 4\n100 *\n3 1\n4 0\n"},
	})
	if got, err := describe("1.0e+03 *\n"+thousandths, reader.Options{Separator: table.Spaces}); !strings.Contains(got, "{215 7400}") {
		t.Errorf("with the separator set: got %q, %v", got, err)
	}
}

func TestPrintedArrays(t *testing.T) {
	const bare, listed = "[[0.05 7.5 ]\n [ nan 4.25]\n [2.   -1.e-05]]", "[[0.05, 7.5 ],\n       [ nan, 4.25],\n       [2.  , -1.e-05]]"
	checkForms(t, map[string]map[string]string{
		"column 1/column 2: {0.05 7.5} {NaN 4.25} {2 -1e-05}": {
			"print":       bare,
			"named":       "Best solution found:\nF = " + bare,
			"labelled":    "Pareto front " + bare,
			"prompt":      ">>> print(res.F)\n" + bare + "\n>>> ",
			"repr":        "array(" + listed + ")",
			"notebook":    "In [3]: res.F\nOut[3]: \narray(" + listed + ", dtype=float32)",
			"torch":       "tensor(" + listed + ", device='cuda:0',\n       grad_fn=<AddBackward0>)",
			"TensorFlow":  "tf.Tensor(\n" + bare + ", shape=(3, 2), dtype=float32)",
			"its repr":    "<tf.Tensor: shape=(3, 2), dtype=float32, numpy=\narray(" + listed + ", dtype=float32)>",
			"wrapped row": "[[0.05\n  7.5]\n [nan\n  4.25]\n [2.\n  -1e-05]]",
			"row by row":  "[0.05 7.5 ]\n[ nan 4.25]\n[ 2.e+00 -1.e-05]\n",
			"tensor rows": "tensor([0.05, 7.5])\ntensor([nan, 4.25])\ntensor([2., -1e-05])\n",
			"list":        "[array([0.05, 7.5]), array([nan, 4.25], dtype=float32), array([2., -1e-05])]",
			"tuples":      "[(0.05, np.float64(7.5)), (None, 4.25), (2, -1e-05)]",
		},
		"x/y: {1 9} {7 1}": {"in a comment": "# bounds = [[0, 1], [0, 2]]\nx,y\n1,9\n7,1\n", "under many keys": repeat(100, "key%d: value\n") + "x,y\n1,9\n7,1\n", "in a title": "bounds: [[0 1] [0 2]]\n\nx,y\n1,9\n7,1\n"},
	})
}

func TestFramesAndSpreads(t *testing.T) {
	const rows = "| Trial name   time (s)   loss |\n|------------------------------|\n| fit 0            4.25    0.9 |\n| fit 1             7.5    0.4 |\n"
	drawn := func(bar, rule string) string {
		edge := "╭" + strings.Repeat(rule, 30) + "╮\n"
		return edge + strings.NewReplacer("|-", "├"+rule, "-|", rule+"┤", "|", bar, "-", rule).Replace(rows) + edge
	}
	checkForms(t, map[string]map[string]string{
		"time (s)/loss: fit 0{4.25 0.9} fit 1{7.5 0.4}": {
			"ASCII": rows, "closed": "Trial status: done\n+-----+\n" + rows + "+-----+", "light": drawn("│", "─"), "heavy": drawn("┃", "━"), "double": drawn("║", "═"),
		},
		"n/Score: a{10 21.4} b{100 1702.8}": {
			"JMH":            "Benchmark    n   Score   Error  Units\na    10    21.4 ±  0.31  ns/op\nb   100  1702.8 ± 36.50  ns/op\n",
			"decimal commas": "Benchmark    n   Score   Error  Units\na    10    21,4 ±  0,31  ns/op\nb   100  1702,8 ± 36,50  ns/op\n",
			"Polars":         "shape: (2, 3)\n┌─────┬─────┬─────┐\n│ name ┆ n ┆ Score │\n│ --- ┆ --- ┆ --- │\n│ str ┆ i64 ┆ f64 │\n╞═════╪═════╪═════╡\n│ a ┆ 10 ┆ 21.4 │\n│ b ┆ 100 ┆ 1702.8 │\n└─────┴─────┴─────┘",
			"one column":     "name  n  Score\na    10    21.4 ±  0.31\nb   100  1702.8 ± 36.50\n",
			"wide":           "name  n  Score\na    10    21.4  +/-   0.31\nb   100  1702.8  +/-  36.50\n",
			"touching":       "name  n  Score\na    10    21.4 ± 0.31\nb   100  1702.8 ±36.50\n",
			"on the left":    "name n Score\na 10 21.4±  0.31\nb 100 1702.8± 36.50\n",
			"on the right":   "name n Score\na 10 21.4 ±0.31\nb 100 1702.8 ±36.50\n",
			"both":           "name  n  Score\na    10 +-  1    21.4 +-  2%\nb   100 +- 12  1702.8 +- 11%\n",
			"own column":     "name n Score sd\na 10 21.4 ±0.31\nb 100 1702.8 ±36.50\n",
		},
		"n/Score: a{10 0.0214} b{100 1.7}":   {"JMH in two units": "Benchmark  n  Score  Error  Units\na   10  21.4 ±  0.31  ms/op\nb  100   1.7 ± 0.50   s/op\n"},
		"x/y: a{1 9} b{NaN NaN} c{7 1}":      {"dots for missing values": "name\tx\ty\na\t1\t9\nb\t...\t...\nc\t7\t1\n"},
		"column 2/column 3: a:{1 9} b:{7 1}": {"labels with colons": "a: 1 9\nb: 7 1\n"},
	})
}

func TestWhatAConsoleLeftOutIsRefused(t *testing.T) {
	const frame = "     x    y\n0  1.5  9.0\n1  2.5  4.0\n"
	for want, files := range map[string][]string{
		`array was shortened with "..."`: {
			"[[1. 2.]\n [3. 4.]\n ...\n [5. 6.]]", "[[1. 2. ... 3.]\n [3. 4. ... 5.]]", "[[1, 2, ..., 3],\n [3, 4, ..., 5]]", "[[1, 2],\n ...,\n [5, 6]]",
			"array([[1., 2.],\n       ...,\n       [5., 6.]], shape=(2000, 2))", "tensor([[1., 2.],\n        ...,\n        [5., 6.]])",
		},
		"rows are missing": {
			frame + "..  ...  ...\n99  7.0  1.0\n\n[100 rows x 2 columns]", "\tx\ty\n0\t1\t9\n...\t...\t...\n99\t7\t1\n",
			"shape: (100, 2)\n┌───┬───┐\n│ x ┆ y │\n╞═══╪═══╡\n│ 1 ┆ 9 │\n│ … ┆ … │\n│ 7 ┆ 1 │\n└───┴───┘", "x y\n1 9\n⋮\n7 1\n", "  x y\n 1: 1 9\n 2: 2 4\n---\n99: 7 1\n",
		},
		"columns are missing": {"   a  b  ...  y  z\n0  1  9  ...  3  4\n1  2  4  ...  5  6\n\n[2 rows x 30 columns]"},
		"as it ends in": {
			"# A tibble: 100 × 2\n" + frame + "# ℹ 98 more rows\n# ℹ Use `print(n = ...)` to see more rows", frame + ` [ reached getOption("max.print") -- omitted 98 rows ]`,
			"+---+---+\n|  x|  y|\n+---+---+\n|  1|  9|\n|  2|  4|\n+---+---+\nonly showing top 2 rows",
		},
		"wrapped into blocks": {"     x    y  \\\n0  1.5  9.0\n1  2.5  4.0\n\n     z    w\n0  0.1  0.2\n1  0.3  0.4\n"},
		"3 dimensions":        {"[[[1 2]\n  [3 4]]\n\n [[5 6]\n  [7 8]]]"},
		"1 dimension;":        {"[1. 2. 3.]", "array([1., 2., 3.])", "x = [1. 2. 3.\n 4. 5. 6.\n 7. 8. 9.]"},
		"several arrays":      {"X = [[1 2]\n [3 4]]\nF = [[5 6]\n [7 8]]"},
		"cut short":           {"array([[1., 2.],\n       [3., 4.],\n       [5., 6"},
		"not a row of real":   {"z =\n 1.0e+03 *\n 0.1 + 0.2i  0.3 + 0.4i\n 0.5 + 0.2i  0.7 + 0.4i\n"},
		"different numbers":   {"Columns 1 and 2:\n1 2\n3 4\nColumn 3:\n5\n"},
		"this is YAML": {
			"- model: a\n  cost: 1\n  loss: 9\n- model: b\n  cost: 2\n  loss: 4\n", "---\n# runs\nruns:\n  a:\n    x: 1\n    y: 9\n",
			"- {x: 1, y: 9, z: 3}\n- {x: 2, y: 4, z: 5}\n", "points:\n- [1, 9, 3, 4]\n- [2, 4, 5, 6]\n", "x: [1, 2, 3, 4]\ny: [9, 4, 2, 1]\n", "- - 1\n  - 9\n- - 2\n  - 4\n",
			"- [[1, 2], [3, 4]]\n- [[1, 2], [3, 4]]\n",
		},
	} {
		for _, file := range files {
			if got, err := describe(file, reader.Options{}); !strings.Contains(fmt.Sprint(err), want) {
				t.Errorf("%q: got %q, %v; want an error with %q", file, got, err, want)
			}
		}
	}
}

func repeat(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i)
	}
	return text.String()
}

func TestMemoryIsLinearInTheText(t *testing.T) {
	long := strings.Repeat("k", 200_000)
	for _, c := range []struct{ file, refusal string }{
		{"[" + repeat(15_000, `{"x":%[1]d,"y":1,"key_%[1]d":2},`) + "]", "different keys"},
		{repeat(15_000, `{"x":1,"y":1,"m":{"key_%d":2}}`+"\n"), "different keys"},
		{"{" + repeat(15_000, `"r%[1]d":{"x":1,"key_%[1]d":2},`) + "}", "different keys"},
		{`[{` + repeat(15_000, `"k%d":1,`) + "}," + repeat(30_000, `{"k14999":%d},`) + "]", "different keys"},
		{`[{"` + long + `":[` + repeat(50_000, "%d,") + "]}]", "name is longer"},
		{`[{"` + long + `":[` + strings.Repeat("[],", 50_000) + "]}]", "name is longer"},
		{`[{"` + long[:900] + `":[` + strings.Repeat("1,", 300_000) + "]}]", "more columns"},
		{"[" + repeat(1000, `{"x":%[1]d,"y":1,"key_%[1]d":2},`) + "]", ""},
		{"name," + repeat(2000, "c%d,") + "\n" + repeat(20_000, "a,%d,1\n") + "Total,1,1\n", ""},
	} {
		var err error
		used := fixture.Allocated(func() { _, err = read(c.file, reader.Options{}) })
		if used > 80<<20 || (err == nil) != (c.refusal == "") || !strings.Contains(fmt.Sprint(err), c.refusal) {
			t.Errorf("%.40q: got %v after %d MB, want %q", c.file, err, used>>20, c.refusal)
		}
	}
}
