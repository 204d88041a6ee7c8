package cli

import (
	"context"
	"fmt"
	"net"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/paretoscope/paretoscope/web"
)

func (e Env) site(ctx context.Context) (web.Site, error) {
	return web.Load(ctx, e.Source, func() { e.warn("Building the page with Go. The first time takes a minute or so.") })
}

func serveCommand(env Env) *cobra.Command {
	var addr string
	cmd := &cobra.Command{
		Use:   "serve",
		Short: "Serve the page, and print its URL",
		Args:  cobra.NoArgs,
		RunE:  func(cmd *cobra.Command, _ []string) error { return env.serve(cmd.Context(), addr) },
	}
	cmd.Flags().StringVar(&addr, "addr", "127.0.0.1:8000", "the `address` to listen on; port 0 picks a free one")
	return cmd
}

func (e Env) serve(ctx context.Context, addr string) error {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	l, err := new(net.ListenConfig).Listen(ctx, "tcp", addr)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr, where port 0 picks a free one", err)
	}
	defer func() { _ = l.Close() }() // a server that ran has closed it already
	site, err := e.site(ctx)
	if err != nil {
		return err
	}
	url := l.Addr().String()
	if tcp, ok := l.Addr().(*net.TCPAddr); ok && tcp.IP.IsUnspecified() {
		url = fmt.Sprintf("localhost:%d", tcp.Port)
	}
	if _, err := fmt.Fprintf(e.Out, "http://%s/\n", url); err != nil {
		return err
	}
	return site.Serve(ctx, l)
}

func exportCommand(env Env) *cobra.Command {
	return &cobra.Command{
		Use:   "export DIR",
		Short: "Write the page as static files",
		Args:  oneArgument("the folder to write to"),
		RunE: func(cmd *cobra.Command, args []string) error {
			site, err := env.site(cmd.Context())
			if err != nil {
				return err
			}
			return site.Export(args[0])
		},
	}
}
