package sandbox

import (
	"strings"
	"testing"

	"go.starlark.net/starlark"

	"github.com/paretoscope/paretoscope/algo"
)

// run runs statements as the body of front, on n points. The first of them is in line 2.
func run(body string, n, limit int) Result {
	p, err := Compile("def front(xs):\n    " + strings.ReplaceAll(body, "\n", "\n    ") + "\n    return xs\n")
	if err != nil {
		return Result{Err: err}
	}
	points := make([]algo.Point, n)
	for i := range points {
		points[i].X = float64(i)
	}
	return p.Call("front", starlark.Tuple{List(points)}, limit)
}

func wantError(t *testing.T, body string, limit int, words string) {
	t.Helper()
	line := 2
	if before, _, marked := strings.Cut(body, "#here"); marked {
		line += strings.Count(before, "\n")
	}
	if err := run(body, 2, limit).Err; err == nil || err.Line != line || !strings.Contains(err.Message, words) {
		t.Errorf("%q gives %+v, want %q in line %d", body, err, words, line)
	}
}

func TestPythonThatStarlarkLacksIsToldWhatToWrite(t *testing.T) {
	for body, words := range map[string]string{
		"import math":                          "dist(p, q) is given",
		"from math import sqrt":                "no import",
		"y = xs[0][0] ** 2":                    "x * x",
		"y = (1 + 2)**0.5":                     "dist(p, q)",
		"y = max(1, 2 ** 3)":                   "x * x",
		"y = (1 +\n  2 ** 3) #here":            "x * x",
		"if xs is None: pass":                  "x == None",
		"y = xs is not None":                   "x == None",
		"print(f'{xs}')":                       "no f-strings",
		"y = f\"a\"":                           "no f-strings",
		"if 0 <= 1 < 2: pass":                  "a < b and b < c",
		"y = sum([1])":                         "total += x",
		"y = max(p for p in xs)":               "Write a list",
		"y = (p for p in xs)":                  "Write a list",
		"y = {1, 2}":                           "set([a, b])",
		"y = {p for p in xs}":                  "set([a, b])",
		"class P: pass":                        "no classes",
		"try:\n  pass":                         "no try",
		"assert xs":                            "fail(",
		"assert(xs)":                           "fail(",
		"raise ValueError()":                   "fail(",
		"global best":                          "best[0] = x",
		"nonlocal best":                        "best[0] = x",
		"del xs[0]":                            "xs.pop(i)",
		"with f: pass":                         "no with",
		"yield 1":                              "no yield",
		"if (y := 1): pass":                    "no :=",
		"def f(p: tuple): pass":                "annotations",
		"def f(p) -> int: pass":                "annotations",
		"y: int = 0":                           "annotations",
		"a, *b = xs":                           "xs[1:]",
		"y = [*xs, 1]":                         "xs + ys",
		"a = b = 0":                            "a, b = 0, 0",
		"y = 1_000":                            "1e6",
		"@cache\ndef f(): pass":                "decorators",
		"...":                                  "pass",
		"match xs:\n  case 1: pass":            "no match",
		"for p in xs:\n  pass\nelse: #here":    "set a flag",
		"xs[0:1] = []":                         "xs[:i] + ys",
		"xs.sort()":                            "sorted(xs)",
		"xs.reverse()":                         "reversed(xs)",
		"xs.copy()":                            "list(xs)",
		"xs.count(1)":                          "len([",
		"xs[0].x":                              "p[0]",
		"xs[len(xs) / 2]":                      "a // b",
		"xs[:len(xs) / 2]":                     "a // b",
		"range(len(xs) / 2)":                   "a // b",
		"math.inf":                             "float(\"inf\")",
		"round(1.5)":                           "int(x + 0.5)",
		"map(len, xs)":                         "[f(x) for",
		"min([], default=0)":                   "if xs else 0",
		"for p in xs: xs.remove(p)":            "list(xs)",
		"y = 0 + (1 < 2)":                      "int(ok)",
		"y = '%.2f' % 1.0":                     "no width",
		"set([[1]])":                           "tuple(xs)",
		"y += 1":                               "before this function gives it a value",
		"if xs && xs: pass":                    "in words",
		"if xs\n  pass":                        "colon",
		"if xs = 1: pass":                      "==",
		"if xs:\npass #here":                   "must be indented",
		"y = 1\n  y = 2 #here":                 "indentation",
		"y = 'this is ** fine' +  # import it": "value is missing",
		"y = 1 +":                              "value is missing",
		"lenn(xs)":                             "lenn is not defined",
		"\n\nxs[5] #here":                      "out of range",
		"dist(0, 1)":                           "and got 0",
		"sorted(xs, key=lambda p:\n1 // 0) #here": "by zero",
	} {
		wantError(t, body, 1e6, words)
	}
}

func TestRunawayProgramsEndInAMessage(t *testing.T) {
	for body, words := range map[string]string{
		"while True: pass": "never ends",
		"def f():\n  for _ in range(9): len(xs)\nwhile xs: f() #here": "never ends",
		"max(range(1000000000))":                               "never ends",
		"front(xs)":                                            "5,000 deep",
		"[0] * 1000000000":                                     "too large",
		"1000000000 * 'x'":                                     "too large",
		"xs *= 1000000000":                                     "too large",
		"list(range(1000000000))":                              "too large",
		"sorted(iterable=range(1000000000))":                   "too large",
		"xs += range(1000000000)":                              "too large",
		"xs.extend(range(1000000000))":                         "too large",
		"getattr(xs, 'extend')(range(1000000000))":             "too large",
		"len(*range(1000000000))":                              "too large",
		"zip(range(1000000000))":                               "too large",
		"while True: xs = xs + xs":                             "too large",
		"while True: xs += xs":                                 "too large",
		"s = 'x'\nwhile True: s += s #here":                    "too large",
		"s = 'x' * 99999\ns.replace('x', s) #here":             "too large",
		"s = 'x' * 99999\ns.join([''] * 99999) #here":          "too large",
		"n = 3\nwhile True: n = n * n #here":                   "too large",
		"for _ in range(99): xs = [xs, xs]\nstr(xs) #here":     "too large",
		"for _ in range(99): xs = [xs, xs]\n'%s' % xs #here":   "too large",
		"for _ in range(99): xs = [xs, xs]\ndist(xs, 1) #here": "very large list",
	} {
		wantError(t, body, 1e6, words)
	}
}

func TestWorkInBuiltInsIsCounted(t *testing.T) {
	const n = 1000
	for body, linear := range map[string]bool{
		"(5, 5) in xs": true, "(5, 5) not in xs": true, "xs[1:]": true, "xs[::-1]": true, "xs + xs": true, "xs * 2": true,
		"sorted(xs)": true, "min(xs)": true, "max(xs)": true, "list(xs)": true, "tuple(xs)": true, "set(xs)": true, "reversed(xs)": true,
		"enumerate(xs)": true, "zip(xs, xs)": true, "all(xs)": true, "str(xs)": true, "xs.index(xs[-1])": true, "xs.remove(xs[0])": true,
		"xs.pop(0)": true, "xs.insert(0, 1)": true, "[].extend(xs)": true, "f = xs.pop; f(0)": true, "y = []; y += xs": true,
		"(lambda y=xs[1:]: 0)()": true, "[xs[1:] for _ in [1]]": true,

		"xs[0] in xs": false, "xs[:2]": false, "xs.pop()": false, "xs.pop(-1)": false, "xs.append(1)": false, "xs += [1]": false,
		"len(xs)": false, "range(len(xs))": false, "max(1, 2)": false, "xs.insert(len(xs), 1)": false, "y = [xs]; y[0] += [1]": false,
	} {
		if r := run(body, n, 1e6); r.Err != nil || (r.Steps >= n) != linear || !linear && r.Steps > 50 {
			t.Errorf("%s takes %d steps, %+v", body, r.Steps, r.Err)
		}
	}
}

func TestCountingChangesNoResult(t *testing.T) {
	r := run("calls, ys = [], [[1], 2]\ndef at():\n  calls.append(1)\n  return 0\nys[at()] += [5]\nys[0 + 1] *= 3\nzs = ys\nzs += [7 % 4]\n"+
		"xs = [ys, calls, 2 not in ys, '%d' % 1, ys[1:], max(*ys[1:]), dict(a=1 - 2, **{'b': 6 | 1})]", 0, 1e6)
	if want := `[[[1, 5], 6, 3], [1], True, "1", [6, 3], 6, {"a": -1, "b": 7}]`; r.Err != nil || r.Value.String() != want {
		t.Errorf("%v, %+v", r.Value, r.Err)
	}
}

func TestAMissingOrMisshapenFunctionIsNamed(t *testing.T) {
	for source, words := range map[string]string{"x = 1": "does not define front(points)", "def front(a, b): pass": "must be front(points)"} {
		p, _ := Compile(source)
		if err := p.Call("front", starlark.Tuple{List(nil)}, 1000).Err; err == nil || !strings.Contains(err.Message, words) || err.OnCall {
			t.Errorf("%s: %+v", source, err)
		}
	}
}
