package export

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// JSON writes the result with its centers; another set is listed under "rows".
// A result with no question, as the front command has, leaves out the answer.
//
// It is written by hand because encoding/json would add a tenth to the page's
// download.
func (r Report) JSON(w io.Writer, set Set) error {
	out := &object{Writer: bufio.NewWriterSize(w, pieceSize), before: "{"}
	r.putData(out)
	r.putComparison(out)
	if r.Result.Question != (scene.Question{}) {
		r.putQuestion(out)
		r.putAnswer(out)
		r.putRecords(out, "centers", Centers)
	}
	if set != Centers {
		r.putRecords(out, "rows", set)
	}
	_, _ = out.WriteString("\n}\n")
	return out.Flush()
}

// An object is the outer one, as it is written. A failed write sticks, and Flush reports it.
type object struct {
	*bufio.Writer
	before string
}

func (o *object) put(key, value string) {
	_, _ = fmt.Fprintf(o, "%s\n  %q: %s", o.before, key, value)
	o.before = ","
}

func (r Report) putData(out *object) {
	res, s := r.Result, r.Scene
	out.put("points", strconv.Itoa(len(res.Points)))
	out.put("skipped", strconv.Itoa(res.Skipped))
	out.put("excluded", strconv.Itoa(res.Excluded))
	out.put("front", strconv.Itoa(len(res.Front)))
	out.put("front_rows", strconv.Itoa(res.FrontRows))
	out.put("columns", array([]string{s.AxisName(0), s.AxisName(1)}, quote))
	out.put("units", array([]string{s.Column(0).Unit, s.Column(1).Unit}, quote))
	out.put("goal", array([]string{s.Get("xgoal"), s.Get("ygoal")}, quote))
	out.put("log", array([]bool{s.Axes[0].Log, s.Axes[1].Log}, strconv.FormatBool))
	if filters := s.Filters.List(); len(filters) > 0 {
		out.put("where", array(filters, func(f scene.Filter) string {
			return fmt.Sprintf(`{"column": %s, "op": "%s", "values": %s}`, quote(s.Table.Columns[f.Column].Name), f.Op, array(f.Values, quote))
		}))
	}
	if s.Omitted.Len() > 0 {
		out.put("exclude", array(s.Omitted.List(), rowNumber))
	}
	if n := s.EditedRows(); n > 0 {
		out.put("edited", strconv.Itoa(n))
	}
	if id := r.knee(); id >= 0 {
		out.put("knee", rowNumber(id))
	}
	if r.Groups != nil {
		out.put("color", quote(s.Table.Columns[s.Color].Name))
		out.put("groups", array(r.Groups.Named(), func(g answer.Group) string {
			return fmt.Sprintf(`{"name": %s, "rows": %d, "front_rows": %d}`, quote(g.Name), g.Rows, g.Front)
		}))
	}
}

func (r Report) putQuestion(out *object) {
	res := r.Result
	scale, metric := r.ruler()
	out.put("scale", quote(scale))
	out.put("metric", quote(metric))
	out.put("algorithm", quote(string(res.Algorithm)))
	if res.K > 0 {
		out.put("k", strconv.Itoa(res.K))
	}
	if res.Within.IsSet() {
		out.put("within", array(res.Within[:], number))
	} else if res.Lambda.Set {
		out.put("lambda", number(res.Lambda.Value))
	}
	if res.Pins.Len() > 0 {
		out.put("pins", array(res.Pins.List(), rowNumber))
	}
	if res.Scores != nil {
		out.put("by", quote(res.By.String()))
	}
}

func (r Report) putAnswer(out *object) {
	res := r.Result
	if res.K > 0 {
		out.put("optimum", number(res.Optimum))
	}
	if res.K > 0 && res.Pins.Len() > 0 {
		out.put("unpinned", number(res.Unpinned))
	}
	if res.Lambda.Set {
		out.put("feasible", strconv.FormatBool(res.Feasible()))
		out.put("needed", strconv.Itoa(res.Needed))
		out.put("uncovered", strconv.Itoa(len(res.Front)-res.Covered))
	}
	if res.Scores != nil {
		out.put("hypervolume", number(res.Scores.Hypervolume))
		out.put("dominated", strconv.Itoa(res.Scores.Dominated))
	}
	out.put("radius", number(res.Radius))
	margins := res.Margins()
	out.put("margins", array([]float64{margins[0].Size, margins[1].Size}, number))
	out.put("guarantee", quote(res.Guarantee()))
}

func (r Report) putRecords(out *object, key string, set Set) {
	out.put(key, "[")
	separator := "\n    "
	for rec := range r.records(set) {
		if _, err := out.Write(r.appendRecord(append(out.AvailableBuffer(), separator...), rec, set)); err != nil {
			return
		}
		separator = ",\n    "
	}
	_, _ = out.WriteString("\n  ]")
}

func (r Report) appendRecord(text []byte, rec record, set Set) []byte {
	text = fmt.Appendf(text, `{"row": %d, "x": %s, "y": %s, "label": %s`,
		rec.id+1, number(rec.value.X), number(rec.value.Y), quote(r.Scene.LabelOf(rec.id)))
	if edit := r.edit(rec.id); edit != "" {
		text = fmt.Appendf(text, `, "edited": %q`, edit)
	}
	if r.pinned(rec) {
		text = append(text, `, "pinned": true`...)
	}
	if rec.cluster > 0 {
		text = fmt.Appendf(text, `, "cluster": %d`, rec.cluster)
	}
	text = r.appendComparison(text, rec, set)
	if set != Centers {
		return fmt.Appendf(text, `, "status": %q}`, rec.status)
	}
	c := r.cluster(rec)
	text = fmt.Appendf(text, `, "size": %d, "radius": %s`, c.Last-c.First+1, number(c.Radius))
	if rec.cluster > 1 {
		step := r.Result.Step(rec.cluster)
		text = fmt.Appendf(text, `, "gain": %s, "cost": %s`, number(step.Gain.Size), number(step.Cost.Size))
	}
	if ties := r.ties(rec); len(ties) > 0 {
		text = append(text, `, "ties": `+array(ties, rowNumber)...)
	}
	return append(text, '}')
}

func array[T any](values []T, write func(T) string) string {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = write(v)
	}
	return "[" + strings.Join(texts, ", ") + "]"
}

func rowNumber(id int) string { return strconv.Itoa(id + 1) }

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
