package sandbox

import (
	"regexp"
	"strings"

	"go.starlark.net/syntax"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// A rule says what to write where a pattern matches. Its advice may use the pattern's groups.
type rule struct{ pattern, advice string }

// firstAdvice returns that of the first rule that matches a text, or "". Errors are rare
// enough for each pattern to be compiled when it is needed.
func firstAdvice(rules []rule, text string) string {
	for _, r := range rules {
		pattern := regexp.MustCompile(r.pattern)
		if match := pattern.FindStringSubmatchIndex(text); match != nil {
			return string(pattern.ExpandString(nil, r.advice, text, match))
		}
	}
	return ""
}

const (
	noImport    = "Starlark has no import. Remove it: dist(p, q) is given, float(\"inf\") is infinity, and sorted, min, max and abs are built in."
	noGlobal    = "Starlark has no global or nonlocal. Return the new value, or keep it in a list and change that, as in best[0] = x."
	noGenerator = "Starlark has no generator expressions. Write a list, as in max([f(p) for p in points])."
	noIs        = "Starlark has no is. Write == or !=, as in x == None."
	noChain     = "Starlark has no chained comparisons. Write a < b and b < c."
	noAssert    = "Starlark has no assert or raise. Write if not ok: fail(\"why\")."
)

// lineRules match the line of a syntax error, without its comment and the insides of its strings.
var lineRules = []rule{
	{`^\s*(import|from)\s`, noImport},
	{`^\s*(global|nonlocal)\s`, noGlobal},
	{`^\s*class\s`, "Starlark has no classes. Write functions, and keep the data in tuples or dicts."},
	{`^\s*(try|except|finally)\b`, "Starlark has no try or except. Test with if before the step that could fail."},
	{`^\s*(assert|raise)\b`, noAssert},
	{`^\s*del\s`, "Starlark has no del. Write xs.pop(i), or d.pop(key)."},
	{`^\s*(with|async|await)\s`, "Starlark has no $1, and no input or output. Write a plain function that returns its answer."},
	{`^\s*match\s.*:\s*$`, "Starlark has no match. Write if, elif and else."},
	{`^\s*@`, "Starlark has no decorators. Remove this line; to remember results, keep them in a dict."},
	{`\byield\b`, "Starlark has no yield. Append the values to a list, and return that."},
	{`\*\*\s*(0?\.5|\(\s*1\s*/\s*2\s*\))`, "Starlark has no ** and no square root. Write dist(p, q) for a distance."},
	{`[\w)\]]\s*\*\*`, "Starlark has no **. Write x * x for a square, 1 << n for a power of two, and 1e9 for a power of ten."},
	{`\bis\b`, noIs},
	{`\b(?i:f|fr|rf)["']`, "Starlark has no f-strings. Write print(\"x =\", x), or \"x = {}\".format(x)."},
	{`:=`, "Starlark has no :=. Assign on a line of its own."},
	{`^\s*def\s.*(->|[(,]\s*\w+\s*:)|^\s*\w+\s*:\s*[\w\[\], ]+=`, "Starlark has no type annotations. Remove them, as in def f(points):."},
	{`(^|[,\[])\s*\*\w+[^()]*(=|\]|\bin\b)`, "Starlark has no * in a list or an assignment. Write xs[0] and xs[1:] to split a list, and xs + ys to join two."},
	{`\{[^:{}]+(\}|\sfor\s)`, "Starlark has no set literals. Write set([a, b]), or set([f(p) for p in points])."},
	{`^\s*[\w\[\].]+\s*=\s*[\w\[\].]+\s*=[^=]`, "Starlark has no chained assignment. Write a, b = 0, 0."},
	{`\b\d+_\d`, "Starlark has no _ in numbers. Write 1000000, or 1e6."},
	{`^\s*\.\.\.\s*$`, "Starlark has no ... as a statement. Write pass."},
	{`&&|\|\||![^=]`, "Write and, or and not in words."},
	{`\w(\+\+|--)\s*$`, "Write i += 1, or i -= 1."},
	{`^\s*print\s+[^(\s]`, "Write print(x), with brackets."},
	{`^\s*else\s+if\b`, "Write elif."},
	{`^\s*(if|elif|while)\s[^(]*[^=!<>]=[^=]`, "Write == to compare; = assigns."},
	{`[“”‘’≤≥−–\x{a0}]`, "This line has a character from a word processor. Type its quotes, spaces, - and <= again."},
}

// parserRules match the parser's own message, and come first where it leaves no doubt.
var parserRules = []rule{
	{`does not associate with`, noChain},
	{`^got for, want (','|'\)')`, noGenerator},
}

// lastRules match the parser's message if nothing in the line explains it.
var lastRules = []rule{
	{`^got else,`, "This else belongs to no if. Starlark has no else after a loop: set a flag before break, and test it afterwards."},
	{`^got newline, want ':'`, "This line needs a colon at its end."},
	{`want indent$`, "This line must be indented, as the line before it ends in a colon."},
	{`^got indent,|^unindent`, "This line's indentation matches no block. Indent each block by four spaces, and do not mix in tabs."},
	{`^got end of file`, "The program ends too early. Is a bracket still open?"},
	{`^got string literal`, "Starlark does not join strings that stand side by side. Write + between them, or a comma."},
	{`^got (.*), want primary expression`, "Syntax error: a value is missing before $1."},
	{`^got (.*), want (.*)`, "Syntax error: $1 stands where $2 belongs. Is a bracket, a comma or a colon missing here or just before?"},
}

var stringsAndComments = regexp.MustCompile(`"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|#.*`)

func syntaxError(source string, err syntax.Error) *Error {
	lines := strings.Split(strings.TrimRight(source, " \t\r\n"), "\n")
	line := int(err.Pos.Line)
	if strings.HasPrefix(err.Msg, "got newline") && err.Pos.Col == 1 {
		line-- // the parser has passed the line's end
	}
	line = max(1, min(line, len(lines)))
	code := stringsAndComments.ReplaceAllStringFunc(lines[line-1], func(text string) string {
		if text[0] == '#' {
			return ""
		}
		return `""`
	})
	for _, advice := range []string{firstAdvice(parserRules, err.Msg), firstAdvice(lineRules, code), firstAdvice(lastRules, err.Msg)} {
		if advice != "" {
			return &Error{Line: line, Message: advice}
		}
	}
	return &Error{Line: line, Message: "Syntax error: " + err.Msg + "."}
}

// messageRules match the interpreter's message about a name, or about a failure while running.
var messageRules = []rule{
	{`^undefined: sum\b`, "Starlark has no sum. Write a loop: total = 0, then for x in xs: total += x."},
	{`^undefined: (math|sqrt|hypot)\b`, "Starlark has no $1. Write dist(p, q) for a distance, and float(\"inf\") for infinity."},
	{`^undefined: inf\b`, "Starlark has no inf. Write float(\"inf\")."},
	{`^undefined: pow\b`, "Starlark has no pow. Write x * x for a square, and dist(p, q) for a distance."},
	{`^undefined: (round|floor|ceil)\b`, "Starlark has no $1. Write int(x) to cut a fraction off, int(x + 0.5) to round, and a // b to divide."},
	{`^undefined: divmod\b`, "Starlark has no divmod. Write a // b, a % b."},
	{`^undefined: (map|filter)\b`, "Starlark has no $1. Write a list, as in [f(x) for x in xs if ok(x)]."},
	{`^undefined: (iter|next)\b`, "Starlark has no $1. Write a for loop, or keep an index."},
	{`^undefined: isinstance\b`, "Starlark has no isinstance. Write type(x) == \"list\"."},
	{`^undefined: frozenset\b`, "Starlark has no frozenset. Write tuple(sorted(xs))."},
	{`^undefined: (heapq|bisect|itertools|functools|collections|deque|defaultdict|statistics|numpy|np|sys)\b`,
		"Starlark has no $1, nor any library. Write it with lists, dicts, loops and sorted."},
	{`^undefined: random\b`, "Starlark has no random numbers. For a pivot, take the median: sorted(xs)[len(xs) // 2]."},
	{`^undefined: (input|open)\b`, "Starlark has no $1. Write a function that takes its arguments and returns its answer."},
	{`^undefined: assert\b`, noAssert},
	{`^undefined: __name__`, "Starlark has no __name__. Remove this block: the trials call your function."},
	{`^undefined: (true|false|none|null)\b`, "Write True, False and None, with a capital."},
	{`^undefined: decide\b`, "decide is not given. Write it in this program too, as a helper."},
	{`^undefined: (\w+)(.*)`, "The name $1 is not defined$2."},
	{`^can't assign to sliceexpr`, "Starlark cannot assign to a slice. Write xs = xs[:i] + ys + xs[j:]."},
	{`^load not implemented|^load statement`, noImport},
	{`^list has no \.sort\b`, "A Starlark list has no sort. Write xs = sorted(xs), which also takes key and reverse."},
	{`^list has no \.reverse\b`, "A Starlark list has no reverse. Write xs = reversed(xs), or xs[::-1]."},
	{`^(list|dict|set) has no \.copy\b`, "A Starlark $1 has no copy. Write $1(xs)."},
	{`^(list|tuple) has no \.count\b`, "A Starlark $1 has no count. Write len([x for x in xs if x == wanted])."},
	{`^tuple has no \.index\b`, "A Starlark tuple has no index. Write list(xs).index(x)."},
	{`^tuple has no \.[xy]\b`, "A point is a tuple. Write p[0] and p[1], or x, y = p."},
	{`^(min|max): unexpected keyword argument "?default`, "Starlark's $1 takes no default. Write $1(xs) if xs else 0."},
	{`during iteration`, "Starlark cannot change a collection while a for loop runs over it. Loop over a copy, as in for p in list(xs), or use while."},
	{`(index|range): .*got float, want int`, "An index must be an int, and / gives a float. Write a // b, or int(x)."},
	{`^unknown binary op: (.*\bbool\b.*)`, "Starlark cannot work out $1, as True and False are not numbers. Write int(ok)."},
	{`^unknown binary op: (.*)`, "Starlark cannot work out $1."},
	{`^unknown conversion`, "Starlark's % takes no width or precision. Write %s, %d or %f."},
	{`^string value is not iterable`, "Starlark cannot loop over a string. Write for c in text.elems()."},
	{`unhashable type: (list|set|dict)`, "A $1 cannot be a key or be in a set. Write tuple(xs)."},
	{`^local variable (\w+) referenced before assignment`, "The name $1 is read before this function gives it a value. If it belongs outside: " + noGlobal},
}

// advise returns what to write instead, or else the interpreter's message as a sentence.
func advise(message string) string {
	if advice := firstAdvice(messageRules, message); advice != "" {
		return advice
	}
	const most = 400
	if len(message) > most {
		message = strings.ToValidUTF8(message[:most], "") + "…"
	}
	if strings.HasPrefix(message, "dist ") || strings.Contains(strings.Fields(message + " .")[0], ":") { // it starts with a function's name
		return message + "."
	}
	return words.Sentence(message)
}
