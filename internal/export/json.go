package export

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/words"
)

// JSON writes the result with its centers; another set is listed under "rows".
// A result with no question, as the front command has, leaves out the answer.
//
// It is written by hand because encoding/json would add a tenth to the page's
// download.
func (r Report) JSON(w io.Writer, set Set) error {
	res, s := r.Result, r.Scene
	// A failed write sticks, and Flush reports it.
	out, before := bufio.NewWriterSize(w, pieceSize), "{"
	put := func(key, value string) {
		_, _ = fmt.Fprintf(out, "%s\n  %q: %s", before, key, value)
		before = ","
	}
	list := func(key string, set Set) {
		put(key, "[")
		separator := "\n    "
		for rec := range r.records(set) {
			if _, err := out.Write(r.appendRecord(append(out.AvailableBuffer(), separator...), rec, set)); err != nil {
				return
			}
			separator = ",\n    "
		}
		_, _ = out.WriteString("\n  ]")
	}

	put("points", strconv.Itoa(len(res.Points)))
	put("skipped", strconv.Itoa(res.Skipped))
	put("excluded", strconv.Itoa(res.Excluded))
	put("front", strconv.Itoa(len(res.Front)))
	put("columns", fmt.Sprintf("[%s, %s]", quote(s.AxisName(0)), quote(s.AxisName(1))))
	put("goal", fmt.Sprintf("[%q, %q]", s.Get("xgoal"), s.Get("ygoal")))
	put("log", fmt.Sprintf("[%t, %t]", s.Axes[0].Log, s.Axes[1].Log))
	if res.Question != (scene.Question{}) {
		put("scale", quote(s.Get("scale")))
		put("metric", quote(s.Get("metric")))
		put("algorithm", quote(res.Algorithm))
		if res.K > 0 {
			put("k", strconv.Itoa(res.K))
			put("optimum", number(res.Optimum))
		}
		if res.Lambda.Set {
			put("lambda", number(res.Lambda.Value))
			put("feasible", strconv.FormatBool(res.Feasible()))
			put("needed", strconv.Itoa(res.Needed))
			put("uncovered", strconv.Itoa(len(res.Front)-res.Covered))
		}
		put("radius", number(res.Radius))
		list("centers", Centers)
	}
	if set != Centers {
		list("rows", set)
	}
	_, _ = out.WriteString("\n}\n")
	return out.Flush()
}

func (r Report) appendRecord(text []byte, rec record, set Set) []byte {
	text = fmt.Appendf(text, `{"row": %d, "x": %s, "y": %s, "label": %s`,
		rec.id+1, number(rec.value.X), number(rec.value.Y), quote(r.Scene.LabelOf(rec.id)))
	if rec.cluster > 0 {
		text = fmt.Appendf(text, `, "cluster": %d`, rec.cluster)
	}
	if set == Centers {
		c := r.cluster(rec)
		return fmt.Appendf(text, `, "size": %d, "radius": %s}`, c.Last-c.First+1, number(c.Radius))
	}
	return fmt.Appendf(text, `, "status": %q}`, rec.status)
}

func number(x float64) string {
	if !finite(x) {
		return "null"
	}
	return words.Exact(x)
}

// quote writes a JSON string that is also inert inside a web page.
func quote(s string) string {
	text := []byte{'"'}
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			text = append(text, '\\', byte(r))
		case r < ' ' || r == '<' || r >= 0x7f && r < 0xa0 || r == '\u2028' || r == '\u2029':
			text = fmt.Appendf(text, `\u%04x`, r)
		default:
			text = utf8.AppendRune(text, r)
		}
	}
	return string(append(text, '"'))
}
