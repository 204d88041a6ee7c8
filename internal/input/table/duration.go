package table

import (
	"math"
	"strconv"
	"strings"
)

// The units of times that are written in several parts. Both count seconds.
const (
	fullClock  = "h:m:s" // 0:07:31, 2m23s
	shortClock = "m:s"   // 12:30, which could also be hours and minutes
)

func isClock(unit string) bool { return unit == fullClock || unit == shortClock }

// duration reads a time in several parts: 2m23s, "1h 5m", PT1H5M, 0:07:31,
// "0 days 00:02:27.7" or 1-02:00:00.
func duration(s string) Value {
	s = strings.ToLower(strings.ReplaceAll(s, ", ", " "))
	parts := 0
	if date, clock, ok := strings.Cut(s, "t"); ok && (date == "p" || strings.HasPrefix(date, "p") && strings.HasSuffix(date, "d")) {
		s, parts = date[1:]+clock, 1 // ISO 8601, where one part is enough
	}
	if days, clock, ok := strings.Cut(s, "-"); ok && strings.Count(clock, ":") == 2 {
		s = days + "d" + clock
	}

	seconds, previous := 0.0, math.Inf(1)
	for ; s != ""; parts++ {
		rest := strings.TrimLeft(s, "0123456789.,:")
		number := s[:len(s)-len(rest)]
		if strings.Contains(number, ":") {
			return clock(seconds, number, strings.TrimSpace(rest), parts)
		}
		end := strings.IndexFunc(rest, isDigit)
		if end < 0 {
			end = len(rest)
		}
		factor := times.factor(strings.TrimSpace(rest[:end]))
		if factor == 0 || factor >= previous {
			return notNumber
		}
		seconds, previous, s = seconds+unsigned(number)*factor, factor, rest[end:]
	}
	if parts < 2 {
		return notNumber
	}
	return exactly(tidy(seconds), fullClock)
}

// clock adds a time with colons to the seconds of the parts before it. A unit
// after it, as in "1:30 h", is that of its first field.
func clock(before float64, text, unit string, parts int) Value {
	fields := strings.Split(text, ":")
	if len(fields) > 3 {
		return notNumber
	}
	total := unsigned(fields[0])
	for _, field := range fields[1:] {
		x := unsigned(field)
		if len(field) < 2 || !isDigit(rune(field[1])) || x >= 60 {
			return notNumber
		}
		total = 60*total + x
	}
	hours := times.factor(unit) == 3600
	switch {
	case unit != "" && !hours && (times.factor(unit) != 60 || len(fields) == 3):
		return notNumber
	case len(fields) == 2 && (hours || parts > 0):
		total *= 60
	case len(fields) == 2 && unit == "" && len(fields[1]) == 2:
		return exactly(total, shortClock)
	}
	return exactly(tidy(before+total), fullClock)
}

// unsigned parses digits with either decimal mark, or returns NaN.
func unsigned(s string) float64 {
	x, err := strconv.ParseFloat(strings.Replace(s, ",", ".", 1), 64)
	if err != nil {
		return nan
	}
	return x
}
