package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/words"
)

// listedSkips is how many skipped rows the warnings name.
const listedSkips = 20

// settingFlags are the flags that are a scene's setting under another spelling.
var settingFlags = []string{"scale", "metric", "decimal", "x-min", "x-max", "y-min", "y-max", "k", "lambda", "algorithm", "epsilon"}

func addInputFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.SortFlags = false
	f.String("x", "", "the x `column`: a name or a 1-based number\n(default: the first numeric one that is not an id)")
	f.String("y", "", "the y `column` (default: the next such)")
	f.String("label", "", "the `column` that names rows, or none\n(default: the first text column)")
	f.String("goal", "min,min", "the `goals` for x and y, each min or max")
	f.String("log", "", "the `axes` to take the base-10 logarithm of: x, y or x,y")
	f.String("scale", "range", "the `scale`: none, or range, which divides each axis\nby the front's extent")
	f.String("metric", "l2", "the `metric`: l2, l1 or linf")
	for _, axis := range []string{"x", "y"} {
		f.String(axis+"-min", "", "leave out rows whose "+axis+" is under this `number`")
		f.String(axis+"-max", "", "leave out rows whose "+axis+" is over this `number`")
	}
	addReadingFlags(cmd)
}

// given returns a flag's value if the user gave it.
func given(cmd *cobra.Command, name string) (string, bool) {
	if f := cmd.Flags().Lookup(name); f != nil && f.Changed {
		return f.Value.String(), true
	}
	return "", false
}

// load returns the scene that a file and the flags describe.
func (e Env) load(cmd *cobra.Command, path string) (scene.Scene, error) {
	// Try the flags on an empty scene first, so that a typo does not wait for a large file.
	trial := scene.New()
	options, err := readerOptions(cmd)
	if err == nil {
		err = applySettings(cmd, &trial)
	}
	if err != nil {
		return scene.Scene{}, err
	}

	name := filepath.Base(path)
	if path == "-" {
		name = "standard input"
	}
	s, err := e.open(path, name, options)
	if err != nil {
		return s, fmt.Errorf("%s: %w", name, err)
	}
	if err := applyColumns(cmd, &s); err != nil {
		return s, fmt.Errorf("%s: %w", name, err)
	}
	return s, applySettings(cmd, &s)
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
		for axis := range strings.SplitSeq(strings.ToLower(axes), ",") {
			if s.Set(strings.TrimSpace(axis)+"log", "1") != nil {
				return fmt.Errorf("--log must be x, y or x,y, not %q", axes)
			}
		}
	}
	return nil
}

func applyColumns(cmd *cobra.Command, s *scene.Scene) (err error) {
	chosen := map[string]bool{}
	for i, column := range []*int{&s.Selection.X, &s.Selection.Y, &s.Label} {
		name := []string{"x", "y", "label"}[i]
		ref, ok := given(cmd, name)
		switch {
		case !ok:
		case s.Table == nil:
			return fmt.Errorf("--%s needs a table, and this scene has none", name)
		case name == "label" && ref == "none":
			s.Label = -1
		default:
			if *column, err = s.Table.Find(ref); err != nil {
				return fmt.Errorf("--%s: %w", name, err)
			}
			chosen[name] = true
		}
	}
	if sel := &s.Selection; s.Table != nil && sel.X == sel.Y && chosen["x"] != chosen["y"] {
		if other := s.Table.NextNumeric(sel.X); chosen["x"] && other >= 0 {
			sel.Y = other
		} else if other >= 0 {
			sel.X = other
		}
	}
	return nil
}

// measure finds a scene's points, and warns of every row that is not among them.
func (e Env) measure(m *answer.Model, s scene.Scene) (*answer.Space, error) {
	space, err := m.Space(s)
	if ambiguity := new(table.AmbiguityError); errors.As(err, &ambiguity) {
		return nil, fmt.Errorf("%w; say which with --decimal point or --decimal comma", err)
	} else if err != nil {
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
		e.warn("note: the bounds leave out %s", words.Count(space.Excluded, "row"))
	}
	if len(space.Points) == 0 {
		return nil, fmt.Errorf("no row has usable numbers in both %q and %q", s.AxisName(0), s.AxisName(1))
	}
	return space, nil
}
