package cli

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// listedSkips is how many skipped rows the warnings name.
const listedSkips = 20

// settingFlags are the flags that are a scene's setting under another spelling.
var settingFlags = []string{"scale", "metric", "decimal", "x-min", "x-max", "y-min", "y-max", "k", "lambda", "algorithm", "epsilon", "within", "by"}

func addInputFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.SortFlags = false
	f.String("x", "", "the x `column`: a name or a 1-based number\n(default: the first numeric one that is not an id)")
	f.String("y", "", "the y `column` (default: the next such)")
	addSuggestFlag(cmd)
	f.String("label", "", "the `column` that names rows, or none\n(default: the first text column)")
	f.String("goal", "min,min", "the `goals` for x and y, each min or max")
	f.String("log", "", "the `axes` to take the base-10 logarithm of: x, y, x,y or none")
	f.String("scale", "range", "the `scale`: none, or range, which divides each axis\nby the front's extent")
	f.String("metric", "l2", "the `metric`: l2, l1 or linf")
	for _, axis := range []string{"x", "y"} {
		f.String(axis+"-min", "", "leave out rows whose "+axis+" is under this `number`")
		f.String(axis+"-max", "", "leave out rows whose "+axis+" is over this `number`")
	}
	f.StringArray("where", nil, "keep the rows that meet a `condition`: a column, one of\n= != < <= > >= ~ (contains) !~ (does not), and a value;\nrepeatable")
	f.StringArray("exclude", nil, "leave out a `row`: its number or its label; repeatable")
	f.String("color", "", "the `column` to group rows by, or none")
	addComparisonFlags(cmd)
	addReadingFlags(cmd)
}

// given returns a flag's value if the user gave it.
func given(cmd *cobra.Command, name string) (string, bool) {
	if f := cmd.Flags().Lookup(name); f != nil && f.Changed {
		return f.Value.String(), true
	}
	return "", false
}

// repeated returns each value that the user gave for a repeatable flag.
func repeated(cmd *cobra.Command, name string) []string {
	if f := cmd.Flags().Lookup(name); f != nil {
		if values, ok := f.Value.(interface{ GetSlice() []string }); ok {
			return values.GetSlice()
		}
	}
	return nil
}

// load returns the scene that a file and the flags describe, not yet checked. saved says
// that the file was a scene's.
func (e Env) load(cmd *cobra.Command, path string) (s scene.Scene, saved bool, err error) {
	// Try the flags on an empty scene first, so that a typo does not wait for a large file.
	trial := scene.New()
	options, err := readerOptions(cmd)
	if err == nil {
		err = applySettings(cmd, &trial)
	}
	if err != nil {
		return s, false, err
	}

	name := filepath.Base(path)
	if path == "-" {
		name = "standard input"
	}
	s, saved, err = e.openFile(path, name, options)
	if err == nil {
		e.dropLostPins(&s)
		err = e.applyColumns(cmd, &s)
	}
	if err == nil && wantsSuggestion(cmd) {
		err = e.takeSuggestion(cmd, &s)
	}
	if err != nil {
		return s, saved, fmt.Errorf("%s: %w", name, err)
	}
	if err := applySettings(cmd, &s); err != nil {
		return s, saved, err
	}
	if err := applyRows(cmd, &s); err != nil {
		return s, saved, err
	}
	if err := e.applyComparison(cmd, &s); err != nil {
		return s, saved, err
	}
	if !saved && !wantsSuggestion(cmd) {
		e.doubtDefaults(cmd, s)
	}
	return s, saved, nil
}

// applyRows adds the filters, exclusions and pins to any that the scene has.
func applyRows(cmd *cobra.Command, s *scene.Scene) error {
	for _, text := range repeated(cmd, "where") {
		if s.Table == nil {
			return errors.New("--where needs a table, and this scene has none")
		}
		filter, err := scene.ParseFilter(s.Table, text)
		if err != nil {
			return fmt.Errorf("--where: %w", err)
		}
		s.Filters = s.Filters.With(filter)
	}
	for i, set := range []*scene.RowSet{&s.Omitted, &s.Pins} {
		name, ids := []string{"exclude", "pin"}[i], set.List()
		for _, ref := range repeated(cmd, name) {
			id, err := s.FindRow(ref)
			if err != nil {
				return fmt.Errorf("--%s: %w", name, err)
			}
			ids = append(ids, id)
		}
		*set = scene.RowsOf(ids...)
	}
	return nil
}

func applySettings(cmd *cobra.Command, s *scene.Scene) error {
	for _, name := range settingFlags {
		if value, ok := given(cmd, name); ok {
			if err := s.Set(strings.ReplaceAll(name, "-", ""), strings.ToLower(value)); err != nil {
				return err
			}
		}
	}
	if goal, ok := given(cmd, "goal"); ok {
		x, y, _ := strings.Cut(strings.ReplaceAll(strings.ToLower(goal), " ", ""), ",")
		if s.Set("xgoal", x) != nil || s.Set("ygoal", y) != nil {
			return fmt.Errorf("--goal takes min or max for each axis, such as min,max, not %q", goal)
		}
	}
	if axes, ok := given(cmd, "log"); ok {
		if strings.EqualFold(axes, "none") {
			s.Axes[0].Log, s.Axes[1].Log = false, false
			return nil
		}
		for axis := range strings.SplitSeq(strings.ToLower(axes), ",") {
			if s.Set(strings.TrimSpace(axis)+"log", "1") != nil {
				return fmt.Errorf("--log must be x, y or x,y, or none, not %q", axes)
			}
		}
	}
	return nil
}

func (e Env) applyColumns(cmd *cobra.Command, s *scene.Scene) error {
	before, chosen := s.Selection, map[string]bool{}
	for i, column := range []*int{&s.Selection.X, &s.Selection.Y, &s.Label, &s.Color} {
		name := []string{"x", "y", "label", "color"}[i]
		if ref, ok := given(cmd, name); ok {
			found, err := findColumn(s, name, ref)
			if err != nil {
				return err
			}
			*column, chosen[name] = found, true
		}
	}
	if sel := &s.Selection; s.Table != nil && sel.X == sel.Y && chosen["x"] != chosen["y"] {
		if other := s.Table.NextNumeric(sel.X); chosen["x"] && other >= 0 {
			sel.Y = other
		} else if other >= 0 {
			sel.X = other
		}
	}
	e.dropEdits(s, before)
	return nil
}

// dropEdits drops the points that were set by hand, if the scene had other columns before.
func (e Env) dropEdits(s *scene.Scene, before table.Selection) {
	for axis, changed := range [2]bool{s.Selection.X != before.X, s.Selection.Y != before.Y} {
		if changed {
			s.Print.AxisNames[axis] = ""
		}
	}
	if n := s.EditedRows(); n > 0 && s.Selection != before {
		e.warn("note: the scene's %s moved or added by hand on other columns, and those edits are dropped", words.Count(n, "row")+words.Agree(n, " was", " were"))
		s.KeepDeletions()
	}
}

// withDecimalHint names the flag that settles an error about the decimal mark.
func withDecimalHint(err error) error {
	if errors.As(err, new(*table.AmbiguityError)) {
		return fmt.Errorf("%w; say which with --decimal point or --decimal comma", err)
	}
	return err
}

// measure finds a scene's points, and warns of every row that is not among them.
func (e Env) measure(m *answer.Model, s scene.Scene) (*answer.Space, error) {
	if err := s.Check(); err != nil {
		return nil, err
	}
	space, err := m.Space(s, nil)
	if err != nil {
		return nil, withDecimalHint(err)
	}
	if err := cmp.Or(space.CheckNotEmpty(), space.CheckBaseline(s)); err != nil {
		return nil, err
	}
	e.reportReading(space.Cloud)
	for _, reason := range space.Skips(listedSkips) {
		e.warn("warning: skipped %s", reason)
	}
	if more := space.Skipped - listedSkips; more > 0 {
		e.warn("warning: skipped %s more", words.Count(more, "row"))
	}
	if space.Excluded > 0 {
		cause := "bounds"
		if s.Filters != (scene.Filters{}) || s.Omitted.Len() > 0 {
			cause = "filters"
		}
		e.warn("note: the %s leave out %s", cause, words.Count(space.Excluded, "row"))
	}
	return space, nil
}
