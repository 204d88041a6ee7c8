package cli

import (
	"encoding/json"
	"fmt"
	"math"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

func columnsCommand(env Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "columns FILE|-",
		Short: "List a table's columns as they are read",
		Args:  oneArgument("a file with a table, or - for standard input"),
	}
	cmd.Flags().SortFlags = false
	format := cmd.Flags().String("format", "table", "the output's `format`: table or json")
	addSuggestFlag(cmd)
	addReadingFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *format != "table" && *format != "json" {
			return fmt.Errorf("--format must be table or json, not %q", *format)
		}
		list, err := env.listColumns(cmd, args[0])
		if err != nil {
			return err
		}
		if *format == "table" {
			return env.printColumns(list)
		}
		encoder := json.NewEncoder(env.Out)
		encoder.SetIndent("", "  ")
		return encoder.Encode(list)
	}
	return cmd
}

// A columnList is the command's JSON.
type columnList struct {
	Rows    int          `json:"rows"`
	Sheet   string       `json:"sheet,omitempty"`
	Sheets  []string     `json:"sheets,omitempty"`
	Hidden  []string     `json:"hidden_sheets,omitempty"`
	Columns []columnInfo `json:"columns"`
}

type columnInfo struct {
	Number  int        `json:"number"`
	Name    string     `json:"name"`
	Kind    table.Kind `json:"kind"`
	Unit    string     `json:"unit"`
	Min     *float64   `json:"min"`
	Max     *float64   `json:"max"`
	Missing int        `json:"missing"`
	Default string     `json:"default,omitempty"` // x, y or label
	Example *example   `json:"example,omitempty"`
}

// An example is a cell whose value is not simply its text.
type example struct {
	Row   int     `json:"row"`
	Cell  string  `json:"cell"`
	Value float64 `json:"value"`
}

func (e Env) listColumns(cmd *cobra.Command, path string) (columnList, error) {
	s, err := e.openTable(cmd, path)
	if err == nil && wantsSuggestion(cmd) {
		err = e.takeSuggestion(cmd, &s)
	}
	if err != nil {
		return columnList{}, err
	}
	t := s.Table
	summaries, err := t.Summaries(s.Selection.Decimal, nil)
	if err != nil {
		return columnList{}, err
	}
	e.printNotes(t)
	list := columnList{Rows: t.Len(), Sheet: t.Sheet, Sheets: t.Sheets, Hidden: t.HiddenSheets}
	roles := map[int]string{s.Label: "label", s.Selection.Y: "y", s.Selection.X: "x"}
	for i, c := range t.Columns {
		summary := summaries[i]
		info := columnInfo{Number: i + 1, Name: c.Name, Kind: c.Kind, Unit: c.Unit, Missing: summary.Missing, Default: roles[i]}
		if summary.Doubt != nil {
			e.warn("warning: %v; say which with --decimal point or --decimal comma", summary.Doubt)
		} else if !math.IsNaN(summary.Min) {
			info.Min, info.Max = &summary.Min, &summary.Max
		}
		if r := summary.Example; r != nil && summary.Doubt == nil {
			info.Example = &example{r.Row + 1, r.Cell, r.Value}
		}
		list.Columns = append(list.Columns, info)
	}
	return list, nil
}

// openTable returns the scene of a file that must hold a table.
func (e Env) openTable(cmd *cobra.Command, path string) (scene.Scene, error) {
	options, err := readerOptions(cmd)
	if err != nil {
		return scene.Scene{}, err
	}
	name := filepath.Base(path)
	if path == "-" {
		name = "standard input"
	}
	options.AnyColumns = true
	s, _, err := e.openFile(path, name, options)
	if err != nil {
		return s, fmt.Errorf("%s: %w", name, err)
	}
	if s.Table == nil {
		return s, fmt.Errorf("%s: this scene has no table", name)
	}
	if mark, ok := given(cmd, "decimal"); ok {
		err = s.Set("decimal", strings.ToLower(mark))
	}
	return s, err
}

func (e Env) printColumns(list columnList) error {
	bound := func(x *float64) string {
		if x == nil {
			return ""
		}
		return words.Digits(*x, 6)
	}
	rows := [][]string{{"number", "name", "kind", "unit", "min", "max", "missing", "default"}}
	for _, c := range list.Columns {
		rows = append(rows, []string{
			strconv.Itoa(c.Number), c.Name, string(c.Kind), c.Unit, bound(c.Min), bound(c.Max), strconv.Itoa(c.Missing), c.Default,
		})
	}
	return printTable(e.Out, words.Count(list.Rows, "row")+", "+words.Count(len(list.Columns), "column")+"\n\n", rows, list.examples())
}

// examples says how cells are read, a line each.
func (list columnList) examples() (lines []string) {
	for _, c := range list.Columns {
		if c.Example != nil {
			value := strings.TrimSpace(words.Exact(c.Example.Value) + " " + c.Unit)
			lines = append(lines, fmt.Sprintf("%s, row %d: %q is read as %s", c.Name, c.Example.Row, table.Shorten(c.Example.Cell, 60), value))
		}
	}
	return lines
}
