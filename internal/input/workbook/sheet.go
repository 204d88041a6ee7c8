package workbook

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/parts"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// progressRows is how many rows are surveyed between two reports of progress.
const progressRows = 1 << 12

// readSheet takes numbers as they are stored, not as their format rounds them.
func readSheet(f *excelize.File, sheet string, shared []richText, o reader.Options) (*table.Table, error) {
	source, err := sheetXML(f, sheet)
	if err != nil {
		return nil, err
	}
	s, err := newSurvey(f, source, shared, o.Progress.Part(0, 0.5))
	if err != nil {
		return nil, err
	}
	text, hidden, err := s.rows(sheet, o.Progress.Part(0.5, 1))
	if err != nil {
		return nil, err
	}
	o.Progress = o.Progress.Part(1, 1)
	var unchanged []byte // the reader overwrites its text
	if len(hidden) > 0 {
		unchanged = slices.Clone(text)
	}
	t, err := reader.Cells(text, o)
	if err != nil {
		if s.uncomputedAll > 0 {
			err = fmt.Errorf("%w. %s", err, strings.TrimSuffix(s.formulaNote(), "."))
		}
		return nil, err
	}
	s.setAside(t)
	if s.uncomputedAll > 0 {
		t.Notes = append(t.Notes, s.formulaNote())
	}
	return t, markHidden(t, unchanged, hidden)
}

// rows returns the sheet as comma-separated rows, and where in that text the
// hidden ones start.
func (s *survey) rows(sheet string, report pace.Func) (text []byte, hidden map[int]bool, err error) {
	stored, err := s.file.Rows(sheet)
	if err != nil {
		return nil, nil, err
	}
	shown, err := s.file.Rows(sheet) // which is slow, and only for dates
	if err != nil {
		return nil, nil, err
	}
	hidden = map[int]bool{}
	for row := 1; row <= s.lastRow && stored.Next(); row++ {
		cells, err := stored.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, nil, err
		}
		var formatted []string
		if s.hasDates && shown.Next() {
			formatted, err = shown.Columns(excelize.Options{RawCellValue: false})
			if err != nil {
				return nil, nil, err
			}
		}
		s.interpret(row, cells, formatted)
		if s.hiddenRows[row] {
			hidden[len(text)] = true
		}
		text = table.AppendRow(text, cells)
		if len(text) > table.MaxBytes {
			return nil, nil, reader.ErrTooLarge
		}
		if err := report.At(row, s.lastRow); err != nil {
			return nil, nil, err
		}
	}
	return text, hidden, errors.Join(stored.Close(), shown.Close())
}

// interpret rewrites the stored values of a row that are not what they seem.
func (s *survey) interpret(row int, cells, formatted []string) {
	for _, c := range s.special[row] {
		i := c.column - 1
		if i >= len(cells) {
			continue
		}
		switch {
		case c.rich != nil:
			cells[i] = c.rich.keepApart(cells[i], c.font)
			continue
		case c.meaning == itself:
		case c.meaning == truth && isTrue(cells[i]):
			cells[i] = "TRUE"
		case c.meaning == truth:
			cells[i] = "FALSE"
		case c.meaning == duration:
			cells[i] = clockText(cells[i])
		case i < len(formatted) && table.Rich.Parse(formatted[i]).IsText():
			cells[i] = formatted[i]
		default:
			cells[i] = s.dateText(cells[i]) // shown as 2023, it would pass for a number
		}
		if c.font == parts.Struck {
			cells[i] = strikeOut(cells[i])
		}
	}
}

// setAside keeps the hidden columns from being defaults.
func (s *survey) setAside(t *table.Table) {
	hidden, last := make([]bool, len(t.Columns)), 0
	for i := range hidden {
		last = max(last, s.hiddenColumns[i+1])
		hidden[i] = i < last
	}
	reader.SetAside(t, func(column int) bool { return hidden[column] })
}

func (s *survey) formulaNote() string {
	return fmt.Sprintf("%s (%s%s) %s no stored value. Open the workbook in a spreadsheet program and save it, which computes formulas.",
		words.Count(s.uncomputedAll, "formula"), strings.Join(s.uncomputed, ", "), strings.Repeat(", …", min(1, s.uncomputedAll-len(s.uncomputed))),
		words.Agree(s.uncomputedAll, "has", "have"))
}
