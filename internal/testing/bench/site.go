//go:build !wasm

package main

import (
	"context"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"

	"github.com/paretoscope/paretoscope/internal/testing/e2e"
)

// A site is the exported page, served to a running Chromium.
type site struct {
	chromium context.Context
	url, dir string
}

// withSite runs f, unless there is no Chromium.
func withSite(f func(site)) func() {
	return func() {
		chromium, stop, err := e2e.Start(context.Background())
		if err != nil {
			fmt.Println("  SKIPPED:", err)
			return
		}
		defer stop()
		dir := must(os.MkdirTemp("", "bench"))
		defer func() { must(0, os.RemoveAll(dir)) }()
		must(0, e2e.Export(context.Background(), ".", dir))
		server := httptest.NewServer(http.FileServer(http.Dir(dir)))
		defer server.Close()
		f(site{chromium, server.URL, dir})
	}
}

// open shows a scene in a new tab, and waits until the site has installed itself.
func (s site) open(settings string) *e2e.Page {
	p := timedPage(s.chromium)
	p.Open(s.url + "/#paretoscope=1&" + settings)
	p.Wait("navigator.serviceWorker.controller")
	return p
}
