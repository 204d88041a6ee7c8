package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/output/export"
)

const fileArgument = "a file or - for standard input"

func solveCommand(env Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve FILE|- [-k N] [--within DX,DY | --lambda R]",
		Short: "Print the rows that best represent a table's front",
		Long: "With -k, find the k centers with the smallest radius. With --within or --lambda,\n" +
			"find the fewest centers that are near enough. With both, decide whether k are enough.\n" +
			"A scene file brings its own question.",
		Example: "  paretoscope solve models.csv -k 5 --x params --y accuracy --goal min,max --log x\n" +
			"  paretoscope solve laptops.csv --goal min,max --within 150,2 --where 'price<=1500' --pin Birch",
		Args: oneArgument(fileArgument),
	}
	addSolveFlags(cmd)
	env.printRows(cmd, export.Centers, Env.solve)
	return cmd
}

// solve is solved, but a table has no question of its own.
func (e Env) solve(cmd *cobra.Command, path string) (export.Report, error) {
	s, saved, err := e.load(cmd, path)
	if err == nil && !saved && !asksAny(cmd, "k", "lambda", "within") {
		err = errors.New("give the number of centers with -k, or how near is near enough with --within or --lambda")
	}
	if err != nil {
		return export.Report{}, err
	}
	return e.answer(cmd, s)
}

// addSolveFlags adds the flags that describe a scene.
func addSolveFlags(cmd *cobra.Command) {
	f := cmd.Flags()
	f.StringP("k", "k", "", "the `number` of centers")
	f.String("within", "", "the tolerance for x and y, `DX,DY`, in the file's units;\non a log axis, a factor")
	f.String("lambda", "", "the `radius`, measured after the log and the scale")
	f.StringArray("pin", nil, "a `row` that must be chosen: its number or its label; repeatable")
	f.String("by", "radius", "the `measure` that chooses k rows, one of\n"+strings.Join(scene.Measures, ", "))
	f.String("algorithm", "auto", "the `name` of the search for -k, one of\n"+strings.Join(scene.Names(scene.Algorithms), ", "))
	f.String("epsilon", "0.1", "the `error` that approx may make")
	addInputFlags(cmd)
}

// asksAny reports whether one of the flags was given a value.
func asksAny(cmd *cobra.Command, names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool {
		value, _ := given(cmd, name)
		return value != ""
	})
}

// solved answers what a file and the flags of addSolveFlags ask, and prints the warnings.
// If no flag asks a question, the scene's own stands.
func (e Env) solved(cmd *cobra.Command, path string) (export.Report, error) {
	s, _, err := e.load(cmd, path)
	if err != nil {
		return export.Report{}, err
	}
	return e.answer(cmd, s)
}

// completeQuestion lets the flags' question replace a scene file's, and leaves only what is in
// force. The file's settings give way to the flags, but a flag that does not apply is refused.
func (e Env) completeQuestion(cmd *cobra.Command, q *scene.Question) error {
	hasK, hasLambda, hasTolerance := asksAny(cmd, "k"), asksAny(cmd, "lambda"), asksAny(cmd, "within")
	bounded := hasLambda || hasTolerance
	if bounded && !asksAny(cmd, "by") {
		q.By = scene.ByRadius
	}
	if !hasTolerance && (hasK || hasLambda) {
		q.AskByK()
	}
	if bounded {
		q.Fewest = !hasK
	} else if hasK {
		q.SetK(q.K)
	}
	asked := *q
	*q = q.InForce()
	switch unused := asksAny(cmd, "algorithm") && q.Algorithm != asked.Algorithm; {
	case hasLambda && hasTolerance:
		return errors.New("a tolerance and λ both say how near is near enough; give only one")
	case bounded && q.By != scene.ByRadius:
		return fmt.Errorf("%s chooses k rows and promises no distance, so it takes neither a tolerance nor λ", q.By.Title())
	case asksAny(cmd, "pin") && q.By != scene.ByRadius:
		return fmt.Errorf("pins work with k-center only, not with %s", q.By.Title())
	case unused && q.Lambda.Set:
		e.warn("note: the algorithm %s searches for a radius; with --lambda the greedy decides", asked.Algorithm)
	case unused:
		return fmt.Errorf("--algorithm %s does not apply: %s", asked.Algorithm, asked.WhyDefaultAlgorithm())
	case q.Within.IsSet() && asksAny(cmd, "metric") && q.Metric != algo.LInf:
		return errors.New("--within holds on each axis by itself, so it takes no --metric but linf")
	case q.Within.IsSet() && asksAny(cmd, "scale"):
		e.warn("note: --within is in the file's units, so --scale has no effect")
	}
	return nil
}

func (e Env) answer(cmd *cobra.Command, s scene.Scene) (export.Report, error) {
	if err := e.completeQuestion(cmd, &s.Question); err != nil {
		return export.Report{}, err
	}
	var m answer.Model
	report, err := e.frontOf(&m, s)
	if err == nil {
		report.Result, err = m.Answer(report.Result.Space, s.Question, false, nil)
	}
	if err == nil && asksAny(cmd, "by") {
		report.Result, err = m.Scored(report.Result, nil)
	}
	if pin := new(answer.PinError); errors.As(err, &pin) {
		err = errors.New(pin.Explain(s))
	}
	return report, err
}

// frontOf returns a report with no question.
func (e Env) frontOf(m *answer.Model, s scene.Scene) (export.Report, error) {
	space, err := e.measure(m, s)
	if err != nil {
		return export.Report{}, err
	}
	compared, err := m.Comparison(space.Cloud, s, nil)
	return export.Report{Scene: s, Result: &answer.Result{Space: space}, Comparison: compared}, withDecimalHint(err)
}

func frontCommand(env Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "front FILE|-",
		Short: "Print the rows on a table's Pareto front",
		Args:  oneArgument(fileArgument),
	}
	addInputFlags(cmd)
	env.printRows(cmd, export.Front, Env.front)
	return cmd
}

func (e Env) front(cmd *cobra.Command, path string) (export.Report, error) {
	s, _, err := e.load(cmd, path)
	if err != nil {
		return export.Report{}, err
	}
	s.Question = s.Plain()
	return e.frontOf(new(answer.Model), s)
}
