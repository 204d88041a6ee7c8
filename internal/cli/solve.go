package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/answer"
	"github.com/paretoscope/paretoscope/internal/export"
	"github.com/paretoscope/paretoscope/internal/scene"
)

const fileArgument = "a file or - for standard input"

func solveCommand(env Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve FILE|- (-k N | --lambda R | both)",
		Short: "Print the rows that best represent a table's front",
		Long: "With -k, find the k centers with the smallest radius. With --lambda, find the\n" +
			"fewest centers for that radius. With both, decide whether k centers are enough.",
		Example: "  paretoscope solve models.csv -k 5 --x params --y accuracy --goal min,max --log x",
		Args:    oneArgument(fileArgument),
		RunE:    func(cmd *cobra.Command, args []string) error { return env.solve(cmd, args[0]) },
	}
	f := cmd.Flags()
	f.StringP("k", "k", "", "the `number` of centers")
	f.String("lambda", "", "the `radius`, measured after the log and the scale")
	f.String("algorithm", "auto", "the `name` of the search for -k, one of\n"+strings.Join(scene.Algorithms, ", "))
	f.String("epsilon", "0.1", "the `error` that approx may make")
	addInputFlags(cmd)
	addOutputFlags(cmd)
	return cmd
}

func (e Env) solve(cmd *cobra.Command, path string) error {
	_, hasK := given(cmd, "k")
	lambda, _ := given(cmd, "lambda")
	if !hasK && lambda == "" {
		return errors.New("give the number of centers with -k, a radius with --lambda, or both")
	}
	s, err := e.load(cmd, path)
	if err != nil {
		return err
	}
	if !hasK {
		s.K = 0
	}
	if lambda == "" {
		s.Lambda = scene.Optional{} // a scene file may hold one
	} else if s.Algorithm != "auto" {
		e.warn("note: the algorithm %s searches for a radius; with --lambda the greedy decides", s.Algorithm)
		s.Algorithm = "auto"
	}
	var m answer.Model
	space, err := e.measure(&m, s)
	if err != nil {
		return err
	}
	result, err := m.Answer(space, s.Question, false)
	if err != nil {
		return err
	}
	return e.print(cmd, export.Report{Scene: s, Result: result}, export.Centers)
}

func frontCommand(env Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "front FILE|-",
		Short: "Print the rows on a table's Pareto front",
		Args:  oneArgument(fileArgument),
		RunE: func(cmd *cobra.Command, args []string) error {
			s, err := env.load(cmd, args[0])
			if err != nil {
				return err
			}
			space, err := env.measure(new(answer.Model), s)
			if err != nil {
				return err
			}
			return env.print(cmd, export.Report{Scene: s, Result: &answer.Result{Space: space}}, export.Front)
		},
	}
	addInputFlags(cmd)
	addOutputFlags(cmd)
	return cmd
}
