package workbook

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"

	"github.com/paretoscope/paretoscope/internal/input/parts"
)

// A meaning says what a cell's stored value stands for, where that is not the
// number or text that it seems.
type meaning uint8

const (
	itself   meaning = iota
	date             // days since 1900 or 1904
	duration         // days
	truth            // 0 or 1
)

// A format is what a cell's style says of its value.
type format struct {
	meaning meaning
	font    parts.Style
}

func formatOf(f *excelize.File, styleID int) format {
	style, err := f.GetStyle(styleID)
	if err != nil {
		return format{} // as for Excel, an unknown style is none
	}
	if style.Font == nil {
		return format{meaning: meaningOf(style)}
	}
	return format{meaningOf(style), fontStyle(style.Font.Strike, style.Font.VertAlign)}
}

// meaningOf tells what a style's number format makes of a number.
func meaningOf(style *excelize.Style) meaning {
	if style.CustomNumFmt != nil {
		return meaningOfCode(*style.CustomNumFmt)
	}
	// The built-in formats of ECMA-376, 18.8.30, with the East Asian and Thai ones.
	switch id := style.NumFmt; {
	case id >= 18 && id <= 21, id >= 32 && id <= 35, id >= 45 && id <= 47:
		return duration
	case id >= 14 && id <= 36 && (id <= 22 || id >= 27), id >= 50 && id <= 58, id >= 71 && id <= 81:
		return date
	}
	return itself
}

// meaningOfCode goes by a format's codes, not by its literal text.
func meaningOfCode(code string) meaning {
	parser := nfp.NumberFormatParser()
	sections := parser.Parse(code)
	if len(sections) == 0 {
		return itself
	}
	letters := ""
	for _, token := range sections[0].Items {
		switch token.TType {
		case nfp.TokenTypeElapsedDateTimes:
			return duration
		case nfp.TokenTypeDateTimes:
			letters += strings.ToLower(token.TValue)
		}
	}
	switch {
	case letters == "":
		return itself
	case strings.ContainsAny(letters, "hs") && !strings.ContainsAny(letters, "yd"):
		return duration
	}
	return date
}

// clockText writes a stored number of days as a time such as 26:03:00.5, which
// the reader takes as seconds.
func clockText(stored string) string {
	days, err := strconv.ParseFloat(stored, 64)
	if err != nil || math.Abs(days) > 1e7 {
		return stored
	}
	micros := int64(math.Round(days * 86_400e6))
	if micros < 0 {
		return strconv.FormatFloat(float64(micros)/1e6, 'f', -1, 64) + " s"
	}
	seconds := micros / 1e6
	text := fmt.Sprintf("%d:%02d:%02d.%06d", seconds/3600, seconds/60%60, seconds%60, micros%1e6)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}

// dateText writes a stored date as 2023-04-15.
func (s *survey) dateText(stored string) string {
	days, _ := strconv.ParseFloat(stored, 64) // anything else is day 0
	properties, _ := s.file.GetWorkbookProps()
	day, err := excelize.ExcelDateToTime(days, properties.Date1904 != nil && *properties.Date1904)
	if err != nil {
		return "day " + stored
	}
	return day.Format(time.DateOnly)
}
