// Package cli is the paretoscope command.
package cli

import (
	"context"
	"fmt"
	"io"
	"io/fs"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/output/export"
)

// An Env is what a run of the command works with.
type Env struct {
	In       io.Reader
	Out, Err io.Writer
	Source   fs.FS // the module's files, from which the page is built if need be
}

// warn writes a line to standard error, where a failure has nobody left to tell.
func (e Env) warn(format string, args ...any) {
	_, _ = fmt.Fprintln(e.Err, export.Printable(fmt.Sprintf(format, args...)))
}

// Main runs the command and returns its exit status. A server stops when ctx ends.
func Main(ctx context.Context, env Env, args []string) int {
	root := pageCommand(env)
	root.Use = "paretoscope"
	root.Short = "Pick the k points that best represent a Pareto front"
	root.Long = root.Short + ".\nWithout a command, it serves the page."
	root.SilenceErrors, root.SilenceUsage = true, true
	root.CompletionOptions.HiddenDefaultCmd = true
	root.AddCommand(serveCommand(env), exportCommand(env), solveCommand(env), frontCommand(env))
	root.AddCommand(plotCommand(env), columnsCommand(env), markCommand(env))
	root.Version = version()
	root.SetArgs(append([]string{}, args...))
	root.SetOut(env.Out)
	root.SetErr(env.Err)
	if err := root.ExecuteContext(ctx); err != nil {
		env.warn("paretoscope: %v", err)
		return 1
	}
	return 0
}

// oneArgument accepts exactly one argument, and otherwise says what is wanted.
func oneArgument(what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) != 1 {
			return fmt.Errorf("%s takes one argument, %s, but got %d", cmd.Name(), what, len(args))
		}
		return nil
	}
}
