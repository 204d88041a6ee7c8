package suggest

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

var (
	rateUnits = strings.Fields("fps qps rps tps ips iops mpg bps kbps mbps gbps kph mph")
	// What a rate is counted per: a unit of time, money or fuel.
	rateBases = strings.Fields("ns us µs μs ms s sec second min minute h hr hour w watt j joule wh kwh dollar usd gallon")
	// Names under which a rate is a cost, as in "Price (USD/h)".
	runningCosts = strings.Fields("cost price error usd eur dollar fee consumption emission fuel energy loss failure leak drift")

	costUnits = strings.Fields(`ns us µs μs ms nsec usec msec sec secs nanoseconds microseconds milliseconds millis seconds cycles
		bytes kb mb gb kib mib gib mj kj joules wh kwh watts`)
	// These are taken for units only under a name for speed: elsewhere they may be a size, a minimum or a range.
	doubtfulUnits = strings.Fields("s second min mins minutes h hr hrs hours days")
	// Names under which more of such a unit is better, and scores whose "ms" is multi-scale.
	notCosts = strings.Fields(`battery life lifetime expectancy uptime endurance mtbf survival saving saved reduction improvement gain
		free capacity yield iou miou ap map dice ssim`)

	slashed = strings.NewReplacer("ms⁻¹", "m/s", "ms-1", "m/s", "ms^-1", "m/s", "s⁻¹", "/s", "s^-1", "/s", " s-1", "/s", "w/o", "", "w/ ", "")
)

// goalOfUnit returns the goal that a column's unit suggests, be it in the cells or in the
// name: a rate goes up, and a time, size or energy down.
func goalOfUnit(c table.Column) Goal {
	title, name := slashed.Replace(c.Title()), wordsOf(c.Name)
	phrases := strings.FieldsFunc(title, func(r rune) bool { return strings.ContainsRune("()[],;", r) })
	for i, phrase := range slices.Backward(phrases) {
		if i > 0 && len(phrase) > 1 { // so that MiB stays one word
			phrase = strings.ToLower(phrase)
		}
		amount, base := wordsOf(phrase), ""
		if at := slices.Index(amount, "per"); at >= 0 && at+1 < len(amount) {
			amount, base = amount[:at], amount[at+1]
		}
		unit := lastUnit(amount)
		switch {
		case hasAny([]string{base}, rateBases...), slices.Contains(rateUnits, unit):
			if hasAny(name, runningCosts...) || strings.ContainsAny(title, "$€£") {
				return Unknown
			}
			return Higher
		case hasAny(name, notCosts...):
		case slices.Contains(costUnits, unit), unit == "s" && (phrase == "s" || base != "" || c.Unit != ""),
			hasAny(name, "speed", "pace", "performance", "perf") && hasTimeUnit(amount, i > 0):
			return Lower
		}
	}
	return Unknown
}

// lastUnit returns a phrase's last word, unless it follows a number and so states a
// condition, as in "accuracy at 10 ms".
func lastUnit(parts []string) string {
	n := len(parts)
	if n == 0 || n > 1 && strings.Trim(parts[n-2], "0123456789") == "" {
		return ""
	}
	return parts[n-1]
}

// hasTimeUnit looks for a unit among all the words of a speed's name. Only in brackets is min one.
func hasTimeUnit(parts []string, bracketed bool) bool {
	return slices.ContainsFunc(parts, func(part string) bool {
		return part == "ms" || part == "ns" || slices.Contains(doubtfulUnits, part) && (bracketed || part != "min")
	})
}
