package reader

import (
	"bytes"
	"errors"
	"strings"
)

var errYAML = errors.New("this is YAML, which is not read; convert it to JSON, for example with yq -o=json, or save it as CSV")

// looksLikeYAML reports whether the text starts with keys and items, and not with rows of numbers.
func looksLikeYAML(text []byte) bool {
	lines, entries, rows, bareRows := 0, 0, 0, 0
	for raw := range bytes.Lines(text[:min(len(text), terminalHead)]) {
		line := string(bytes.TrimSpace(raw))
		if line == "" || line[0] == '#' || line == "---" || strings.HasPrefix(line, "%YAML") {
			continue
		}
		entry, row := isYAMLEntry(line), isNumberRow(line)
		lines, entries, rows, bareRows = lines+1, entries+boolInt(entry), rows+boolInt(row), bareRows+boolInt(row && !entry)
		if entries == 0 || lines == sampleRows {
			break
		}
	}
	return entries >= 2 && 3*entries >= 2*lines && 2*rows < lines && bareRows < 2
}

// isYAMLEntry recognises "- item", "key:" and "key: value". A log's line has several keys.
func isYAMLEntry(line string) bool {
	if line == "-" || strings.HasPrefix(line, "- ") {
		return true
	}
	key, value, found := strings.Cut(line+" ", ": ")
	return found && !strings.ContainsAny(key, ",;\t|[{") && (!strings.Contains(value, ": ") || strings.ContainsAny(value, `{"'`))
}
