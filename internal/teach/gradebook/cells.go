package gradebook

import (
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// Cells returns the gradebook as a table: a head, and a row for each file.
func (b *Book) Cells() [][]string {
	tasks, flags := b.Tasks(), b.Flags()
	head := []string{"name", "file"}
	for _, t := range tasks {
		head = append(head, t.Name)
	}
	rows := [][]string{append(head, "right", "of", "flag")}
	for i, r := range b.Rows {
		cells := []string{r.Student, r.File}
		for _, t := range tasks {
			verdict := ""
			if m := r.Mark(t.Name); m != nil {
				verdict = string(m.Verdict)
			}
			cells = append(cells, verdict)
		}
		rows = append(rows, append(cells, strconv.Itoa(r.Right()), strconv.Itoa(len(r.Marks)), flags[i]))
	}
	return rows
}

// CSV returns the cells for a spreadsheet.
func (b *Book) CSV() (text []byte) {
	for _, cells := range b.Cells() {
		cells[0], cells[1] = asText(cells[0]), asText(cells[1])
		text = table.AppendRow(text, cells)
	}
	return text
}

// asText puts an apostrophe before a name that a spreadsheet would run as a formula, or would
// change by reading it as a number or a date, as it does 007 and 3-4. A plain number survives that.
func asText(name string) string {
	start := strings.TrimLeft(name, " \t\r\n")
	if start == "" {
		return name
	}
	formula := strings.ContainsRune("=+-@＝＋－＠", []rune(start)[0])
	numeric := strings.Trim(name, "0123456789.,:/-+%eE ") == "" && strings.ContainsAny(name, "0123456789")
	plain := strings.Trim(name, "0123456789") == "" && name[0] != '0' && len(name) <= 15
	if formula || numeric && !plain {
		return "'" + name
	}
	return name
}
