package export

import (
	"bytes"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/paretoscope/paretoscope/internal/words"
)

// Text writes the settings in force, the finding and a set's rows, for a terminal.
func (r Report) Text(to io.Writer, set Set) error {
	res, s := r.Result, r.Scene
	var axes [2]string
	for i, name := range [2]string{"x", "y"} {
		axes[i] = fmt.Sprintf("%s = %s (%s", name, Printable(s.AxisName(i)), s.Get(name+"goal"))
		if s.Axes[i].Log {
			axes[i] += ", log"
		}
	}
	var out bytes.Buffer
	fmt.Fprintf(&out, "%s, %s on the front; %s), %s)", words.Count(len(res.Points), "point"), words.Int(len(res.Front)), axes[0], axes[1])
	head := []string{"row", s.AxisName(0), s.AxisName(1)}
	if set == Centers {
		finding, remark := res.Summary()
		fmt.Fprintf(&out, "; scale %s, metric %s\n%s", s.Get("scale"), s.Get("metric"), strings.TrimSpace(finding+" "+remark))
		head = append(head, "covers", "within")
	}
	out.WriteString("\n\n")

	// Writes to a Buffer cannot fail.
	w := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
	line := func(cells []string, label string) {
		if s.Label >= 0 {
			cells = append(cells, label)
		}
		for i, cell := range cells {
			cells[i] = Printable(cell)
		}
		_, _ = fmt.Fprintln(w, strings.Join(cells, "\t"))
	}
	if s.Label >= 0 {
		line(head, s.Table.Columns[s.Label].Name)
	} else {
		line(head, "")
	}
	for rec := range r.records(set) {
		cells := []string{fmt.Sprint(rec.id + 1), words.Exact(rec.value.X), words.Exact(rec.value.Y)}
		if set == Centers {
			c := r.cluster(rec)
			cells = append(cells, fmt.Sprint(c.Last-c.First+1), words.Digits(c.Radius, 4))
		}
		line(cells, s.LabelOf(rec.id))
	}
	_ = w.Flush()
	_, err := out.WriteTo(to)
	return err
}

// Printable replaces the control characters in a user's text, which a terminal
// would obey.
func Printable(s string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, s)
}
