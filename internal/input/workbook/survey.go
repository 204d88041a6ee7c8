package workbook

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/input/reader"
)

// A survey holds what excelize's stream of rows does not tell of a sheet: whether
// its XML is whole, how large it is, what its numbers mean, and what it hides.
// Rows and columns count from 1.
type survey struct {
	special       map[int][]special // by row
	hiddenRows    map[int]bool
	hiddenColumns map[int]int // from the first of each run to its last
	uncomputed    []string    // the first few formulas without a value
	uncomputedAll int
	width         int
	lastRow       int // that has content
	hasDates      bool

	file   *excelize.File
	shared []richText
	styles map[string]format
	at     cell
	rowEnd int // the last column with content in the current row
	cells  int // with the empty ones that excelize puts before such a column
}

// A special is a cell whose stored value is not what it seems.
type special struct {
	column int
	format
	rich *richText // or nil
}

// A cell is the one being read.
type cell struct {
	row, column     int
	kind, style     string
	formula, valued bool
	rich            *richText
}

// newSurvey walks a sheet's XML. It stops at once at a limit.
func newSurvey(f *excelize.File, sheet []byte, shared []richText, report pace.Func) (*survey, error) {
	s := &survey{special: map[int][]special{}, hiddenRows: map[int]bool{}, hiddenColumns: map[int]int{}, file: f, shared: shared, styles: map[string]format{}}
	decoder := xml.NewDecoder(bytes.NewReader(sheet))
	decoder.CharsetReader = f.CharsetReader
	hasRuns := bytes.Contains(sheet, []byte("</r>")) || bytes.Contains(sheet, []byte(":r>"))
	for inside, closed := "", false; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && closed {
			return s, nil
		} else if err != nil {
			return nil, damaged(err, s.at.row)
		}
		switch token := token.(type) {
		case xml.StartElement:
			inside, closed = token.Name.Local, false
			err = s.open(token)
			if inside == "is" && hasRuns {
				s.at.rich, s.at.valued = new(richText), true
				err = damaged(decoder.DecodeElement(s.at.rich, &token), s.at.row)
			}
		case xml.CharData:
			s.at.valued = s.at.valued || inside == "v" || inside == "t"
			if inside == "v" && s.at.kind == "s" && shared != nil {
				s.at.rich = s.sharedText(string(token))
			}
		case xml.EndElement:
			inside, closed = "", true
			err = s.close(token.Name.Local)
			if err == nil && token.Name.Local == "row" && s.at.row%progressRows == 0 {
				err = report.Now(float64(decoder.InputOffset()) / float64(len(sheet)))
			}
		}
		if err != nil {
			return nil, err
		}
	}
}

// damaged says where a fault of the XML is. It returns nil if there is none.
func damaged(err error, row int) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("it is damaged at row %d (%w); open it in a spreadsheet program and save it again", max(1, row), err)
}

func (s *survey) sharedText(index string) *richText {
	if i, err := strconv.Atoi(strings.TrimSpace(index)); err == nil && i >= 0 && i < len(s.shared) {
		return &s.shared[i]
	}
	return nil
}

func (s *survey) open(e xml.StartElement) error {
	switch e.Name.Local {
	case "col":
		if isTrue(attribute(e, "hidden")) || attribute(e, "width") == "0" {
			s.hiddenColumns[max(1, number(e, "min"))] = number(e, "max")
		}
	case "row":
		row := number(e, "r")
		if row == 0 {
			row = s.at.row + 1
		}
		if row <= s.at.row || row > excelize.TotalRows {
			return fmt.Errorf("it is damaged: row %d follows row %d", row, s.at.row)
		}
		s.at, s.rowEnd = cell{row: row}, 0
		if isTrue(attribute(e, "hidden")) || attribute(e, "ht") == "0" {
			s.hiddenRows[row] = true
		}
	case "c":
		s.at = cell{row: s.at.row, column: s.at.column + 1, kind: attribute(e, "t"), style: attribute(e, "s")}
		if name := attribute(e, "r"); name != "" {
			column, _, err := excelize.CellNameToCoordinates(name)
			if err != nil || column < s.at.column {
				return fmt.Errorf("it is damaged at row %d: cell %q is out of place", s.at.row, name)
			}
			s.at.column = column
		}
	case "f":
		s.at.formula = true
	}
	return nil
}

// namedFormulas is how many formulas without a value a note names.
const namedFormulas = 3

func (s *survey) close(name string) error {
	c := s.at
	if name != "c" || !c.valued && !c.formula {
		return nil
	}
	s.cells += c.column - s.rowEnd
	s.rowEnd, s.width, s.lastRow = c.column, max(s.width, c.column), c.row
	if err := reader.CheckSize(0, float64(s.width), float64(s.cells)); err != nil {
		last, _ := excelize.ColumnNumberToName(s.width) // empty if there is no such column
		return fmt.Errorf("%w, with the empty ones up to column %s; delete the far columns, or save it as CSV", err, last)
	}
	if c.rich != nil && len(c.rich.Runs) == 0 {
		c.rich = nil
	}
	switch f := s.format(c); {
	case !c.valued && c.kind != "str": // a formula may well give empty text
		s.uncomputedAll++
		if name, err := excelize.CoordinatesToCellName(c.column, c.row); err == nil && len(s.uncomputed) < namedFormulas {
			s.uncomputed = append(s.uncomputed, name)
		}
	case f != format{} || c.rich != nil:
		s.special[c.row] = append(s.special[c.row], special{c.column, f, c.rich})
		s.hasDates = s.hasDates || f.meaning == date
	}
	return nil
}

func (s *survey) format(c cell) format {
	f, known := s.styles[c.style]
	if !known {
		id, _ := strconv.Atoi(c.style) // none is 0
		f = formatOf(s.file, id)
		s.styles[c.style] = f
	}
	switch c.kind {
	case "b":
		f.meaning = truth
	case "", "n":
	default:
		f.meaning = itself
	}
	return f
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// number returns an attribute that is a whole number, or 0.
func number(e xml.StartElement, name string) int {
	n, _ := strconv.Atoi(attribute(e, name))
	return n
}

func isTrue(value string) bool { return value == "1" || value == "true" }
