package scene

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/generate"
)

// A field is one setting, bound to its place in a scene.
type field struct {
	key string
	get func() string
	set func(string) error
}

// MaxK bounds k where it is typed or stored.
const MaxK = table.MaxRows

// fields declares every setting once: for the format, for the page's controls
// and for the command line's flags.
func (s *Scene) fields() []field {
	x, y := &s.Axes[0], &s.Axes[1]
	return slices.Concat(s.viewFields(), s.Print.fields(), s.comparisonFields(), []field{
		whole("k", &s.K, 1, MaxK, 0),
		optional("lambda", &s.Lambda, 0),
		coded("metric", &s.Metric, Metrics, algo.L2, algo.L1, algo.LInf),
		coded("scale", &s.Range, []string{"none", "range"}, false, true),
		choice("algorithm", &s.Algorithm, Algorithms...),
		{"epsilon", func() string { return formatFloat(s.Epsilon) }, func(text string) error {
			v, err := parseFloat(text)
			if err != nil || v <= 0 {
				return errors.New("a number above 0")
			}
			s.Epsilon = v
			return nil
		}},
		parsed("pin", &s.Pins, parseRowSet),
		tolerance("within", &s.Within, math.SmallestNonzeroFloat64),
		flag("fewest", &s.Fewest),
		tolerance("keptwithin", &s.kept.within, 0),
		tolerance("keptrescaled", &s.kept.rescaled, 0),
		flag("keptfewest", &s.kept.fewest),
		coded("by", &s.By, Measures, ByRadius, ByHypervolume, ByDominance, ByCrowding),
		parsed("where", &s.Filters, parseFilters),
		parsed("exclude", &s.Omitted, parseRowSet),

		coded("xgoal", &x.Maximize, []string{"min", "max"}, false, true),
		coded("ygoal", &y.Maximize, []string{"min", "max"}, false, true),
		flag("xlog", &x.Log),
		flag("ylog", &y.Log),
		optional("xmin", &x.Min, -math.MaxFloat64),
		optional("xmax", &x.Max, -math.MaxFloat64),
		optional("ymin", &y.Min, -math.MaxFloat64),
		optional("ymax", &y.Max, -math.MaxFloat64),

		whole("x", &s.Selection.X, 0, table.MaxColumns-1, 1),
		whole("y", &s.Selection.Y, 0, table.MaxColumns-1, 1),
		whole("label", &s.Label, -1, table.MaxColumns-1, 1),
		whole("color", &s.Color, -1, table.MaxColumns-1, 1),
		choice("decimal", &s.Selection.Decimal, "", table.DecimalPoint, table.DecimalComma),
		whole("n", &s.Recipe.N, 0, generate.MaxN, 0),
		whole("seed", &s.Recipe.Seed, 0, math.MaxInt32, 0),
	})
}

// A binding is a scene with its fields at hand. Binding them costs far more than
// copying a scene, and the page reads a dozen settings in every frame.
type binding struct {
	sync.Mutex
	scene  Scene
	fields map[string]field
}

var sharedBinding = func() *binding {
	d := &binding{fields: map[string]field{}}
	for _, f := range d.scene.fields() {
		d.fields[f.key] = f
	}
	return d
}()

// withField calls use on the field of s that has this key, and reports whether there is one.
func (s *Scene) withField(key string, use func(field)) bool {
	d := sharedBinding
	f, ok := d.fields[key]
	if ok {
		d.Lock()
		defer d.Unlock()
		d.scene = *s
		use(f)
		*s, d.scene = d.scene, Scene{} // so that the binding keeps no table alive
	}
	return ok
}

// Get returns a setting as the format spells it, or "" for an unknown key.
func (s Scene) Get(key string) (value string) {
	s.withField(key, func(f field) { value = f.get() })
	return value
}

var errUnknown = errors.New("there is no setting")

// Set changes a setting, or says what it would have accepted.
func (s *Scene) Set(key, value string) error {
	var err error
	if !s.withField(key, func(f field) { err = f.set(value) }) {
		return fmt.Errorf("%w %q", errUnknown, table.Shorten(key, 30))
	}
	if err != nil {
		return fmt.Errorf("%s must be %w, not %q", key, err, table.Shorten(value, 30))
	}
	return nil
}

func coded[T comparable](key string, p *T, names []string, values ...T) field {
	return field{key, func() string { return names[slices.Index(values, *p)] }, func(text string) error {
		i := slices.Index(names, text)
		if i < 0 {
			return errors.New("one of " + strings.Trim(strings.Join(names, ", "), ", "))
		}
		*p = values[i]
		return nil
	}}
}

func choice[T ~string](key string, p *T, values ...T) field {
	return coded(key, p, Names(values), values...)
}

// Names returns values as strings.
func Names[T ~string](values []T) []string {
	names := make([]string, len(values))
	for i, v := range values {
		names[i] = string(v)
	}
	return names
}

func flag(key string, p *bool) field { return coded(key, p, []string{"0", "1"}, false, true) }

// word holds names that other packages define; they ignore those they do not know.
func word(key string, p *string) field {
	return field{key, func() string { return *p }, func(text string) error {
		if len(text) > 200 || strings.Trim(text, "abcdefghijklmnopqrstuvwxyz0123456789,-") != "" {
			return errors.New("lower-case words")
		}
		*p = text
		return nil
	}}
}

// whole is an integer in [lo, hi], written offset more than it is held.
func whole(key string, p *int, lo, hi, offset int) field {
	return field{key, func() string { return strconv.Itoa(*p + offset) }, func(text string) error {
		n, err := strconv.Atoi(text)
		if err != nil || n < lo+offset || n-offset > hi {
			return fmt.Errorf("a whole number from %d to %d", lo+offset, int64(hi)+int64(offset))
		}
		*p = n - offset
		return nil
	}}
}

func optional(key string, p *Optional, lo float64) field {
	return field{key, func() string {
		if !p.Set {
			return ""
		}
		return formatFloat(p.Value)
	}, func(text string) error {
		v, err := parseFloat(text)
		switch {
		case text == "":
			*p = Optional{}
		case err != nil:
			return errors.New("a finite number")
		case v < lo:
			return fmt.Errorf("at least %v", lo)
		default:
			*p = Some(v)
		}
		return nil
	}}
}

// parsed is a value that writes itself.
func parsed[T fmt.Stringer](key string, p *T, parse func(string) (T, error)) field {
	return field{key, func() string { return (*p).String() }, func(text string) error {
		v, err := parse(text)
		if err == nil {
			*p = v
		}
		return err
	}}
}

func (t Tolerance) String() string {
	if !t.IsSet() {
		return ""
	}
	return formatFloat(t[0]) + "," + formatFloat(t[1])
}

func tolerance(key string, p *Tolerance, lo float64) field {
	return parsed(key, p, func(text string) (t Tolerance, _ error) {
		x, y, _ := strings.Cut(text, ",")
		for axis, part := range [2]string{x, y} {
			v, err := parseFloat(strings.TrimSpace(part))
			if text != "" && (err != nil || v < lo) {
				return t, errors.New("two numbers above 0, for x and y, such as 2,0.5")
			}
			t[axis] = v
		}
		return t, nil
	})
}

// formatFloat is exact to the bit, and avoids the + that URLs take for a space.
func formatFloat(v float64) string {
	return strings.Replace(strconv.FormatFloat(v, 'g', -1, 64), "e+", "e", 1)
}

func parseFloat(text string) (float64, error) {
	v, err := strconv.ParseFloat(text, 64)
	if err == nil && (math.IsNaN(v) || math.IsInf(v, 0)) {
		err = strconv.ErrRange
	}
	return v, err
}
