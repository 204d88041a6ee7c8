package cli

import (
	"context"
	"fmt"
	"net"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/output/publish"
	"github.com/paretoscope/paretoscope/web"
)

// site returns the site from load, which opens on the file if one is given.
func (e Env) site(cmd *cobra.Command, file []string, load func(context.Context) (web.Site, error)) (web.Site, error) {
	loadSite := func() (site web.Site, err error) {
		err = deferSignals(cmd.Context(), func(ctx context.Context) error {
			site, err = load(ctx)
			return err
		})
		return site, err
	}
	if len(file) == 0 {
		return loadSite()
	}
	s, err := e.published(cmd, file[0]) // first, so that a mistake does not wait for the build
	if err != nil {
		return nil, err
	}
	site, err := loadSite()
	if err != nil {
		return nil, err
	}
	title, _ := given(cmd, "title")
	return publish.Scene(site, s, strings.Join(strings.Fields(strings.ToValidUTF8(title, "\uFFFD")), " "))
}

func (e Env) warnOfBuild() { e.warn("Building the page with Go. The first time takes a minute or so.") }

func (e Env) warnOfBrotli() {
	e.warn("Compressing the page with Brotli. The first time takes a minute or so; PARETOSCOPE_BROTLI=off skips it.")
}

// optionalFile accepts a number of arguments and then perhaps a file, without which
// the flags that describe a scene make no sense.
func optionalFile(before int, what string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		own := 0
		if cmd.Flags().Changed("addr") {
			own++
		}
		switch {
		case len(args) < before || len(args) > before+1:
			return fmt.Errorf("%s takes %s, but got %s", cmd.Name(), what, words.Count(len(args), "argument"))
		case len(args) == before && cmd.Flags().NFlag() > own:
			return fmt.Errorf("these flags say how to show a file, and none is given: paretoscope %s", cmd.Use)
		}
		return nil
	}
}

// pageCommand serves the page with no file.
func pageCommand(env Env) *cobra.Command {
	var addr string
	cmd := &cobra.Command{RunE: func(cmd *cobra.Command, args []string) error { return env.serve(cmd, addr, args) }}
	cmd.Flags().StringVar(&addr, "addr", "127.0.0.1:8000", "the `address` to listen on; port 0 picks a free one")
	return cmd
}

func serveCommand(env Env) *cobra.Command {
	cmd := pageCommand(env)
	cmd.Use = "serve [FILE|-]"
	cmd.Short = "Serve the page, and print its URL"
	cmd.Long = cmd.Short + ".\nWith a table or a scene file, the page opens on it, solved as the flags say."
	cmd.Example = "  paretoscope serve models.csv -k 5 --x params --y accuracy --goal min,max"
	cmd.Args = optionalFile(0, "at most one file")
	addSiteFlags(cmd)
	return cmd
}

func (e Env) serve(cmd *cobra.Command, addr string, file []string) error {
	l, err := new(net.ListenConfig).Listen(cmd.Context(), "tcp", addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr, where port 0 picks a free one", err)
	}
	defer func() { _ = l.Close() }() // a server that ran has closed it already
	var draft *web.Draft
	site, err := e.site(cmd, file, func(ctx context.Context) (web.Site, error) {
		draft, err = web.LoadDraft(ctx, e.Source, e.warnOfBuild)
		if err != nil {
			return nil, err
		}
		return draft.Site, nil
	})
	if err != nil {
		return err
	}
	draft.Site = site
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(hangUp) { // as it is under nohup
		signals = append(signals, hangUp)
	}
	ctx, stop := signal.NotifyContext(cmd.Context(), signals...) // so that a build under way clears up
	defer stop()
	url := l.Addr().String()
	if tcp, ok := l.Addr().(*net.TCPAddr); ok && tcp.IP.IsUnspecified() {
		url = fmt.Sprintf("localhost:%d", tcp.Port)
	}
	if _, err := fmt.Fprintf(e.Out, "http://%s/\n", url); err != nil {
		return err
	}
	return draft.Serve(ctx, l)
}

func exportCommand(env Env) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "export DIR [FILE|-]",
		Short: "Write the page as static files",
		Long: "Write the page as static files. With a table or a scene file, the page opens on it,\n" +
			"solved as the flags say. The site then holds the whole table, hidden and filtered\n" +
			"parts included, unless --only-used says otherwise.",
		Example: "  paretoscope export site models.csv -k 5 --x params --y accuracy --goal min,max",
		Args:    optionalFile(1, "the folder to write to and at most one file"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if info, err := os.Stat(args[0]); err == nil && !info.IsDir() {
				return fmt.Errorf("%s is a file, and the folder to write to comes first: paretoscope %s", args[0], cmd.Use)
			}
			site, err := env.site(cmd, args[1:], func(ctx context.Context) (web.Site, error) {
				return web.LoadForExport(ctx, env.Source, env.warnOfBuild, env.warnOfBrotli)
			})
			if err != nil {
				return err
			}
			// An export that has begun to write finishes, so that its list of files is true.
			if err := deferSignals(cmd.Context(), func(context.Context) error { return site.Export(args[0]) }); err != nil {
				return err
			}
			env.warnOfEarlierScenes(args[0], site)
			return nil
		},
	}
	addSiteFlags(cmd)
	return cmd
}
