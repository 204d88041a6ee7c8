//go:build !wasm

// Package e2e drives the real site in Chromium, with real mouse and key input,
// for the browser tests beside it and for the benchmark.
package e2e

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"

	"github.com/chromedp/chromedp"
)

// ErrNoBrowser says that there is no Chromium to drive.
var ErrNoBrowser = errors.New("no Chromium or Chrome was found on PATH or in $CHROME")

func find() (string, error) {
	if path := os.Getenv("CHROME"); path != "" {
		return path, nil
	}
	for _, name := range []string{
		"chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome",
		"/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
	} {
		if path, err := exec.LookPath(name); err == nil {
			return path, nil
		}
	}
	return "", ErrNoBrowser
}

// Start starts a headless browser with an empty profile.
func Start(ctx context.Context) (browser context.Context, stop func(), err error) {
	path, err := find()
	if err != nil {
		return nil, nil, err
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path), chromedp.DisableGPU,
		chromedp.Flag("disable-quic", true), chromedp.Flag("disable-component-update", true),
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),   // it will not start as root otherwise
		chromedp.Flag("enable-unsafe-swiftshader", true), // WebGL without a GPU, for the comparison with Plotly
	)
	allocator, stopAllocator := chromedp.NewExecAllocator(ctx, options...)
	browser, stopBrowser := chromedp.NewContext(allocator)
	stop = func() { stopBrowser(); stopAllocator() }
	if err := chromedp.Do(browser); err != nil {
		stop()
		return nil, nil, err
	}
	return browser, stop, nil
}

// Export writes the site into dir with the command in the module at root.
func Export(ctx context.Context, root, dir string, fileAndFlags ...string) error {
	cmd := exec.CommandContext(ctx, "go", append([]string{"run", ".", "export", dir}, fileAndFlags...)...)
	cmd.Dir = root
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("export: %w: %s", err, out)
	}
	return nil
}
