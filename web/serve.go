package web

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"net"
	"net/http"
	"path"
	"strings"
	"time"

	"github.com/paretoscope/paretoscope/internal/output/publish"
)

// mediaTypes is spelled out because the system's table differs between machines.
var mediaTypes = map[string]string{
	".html": "text/html; charset=utf-8", ".css": "text/css; charset=utf-8", ".js": "text/javascript; charset=utf-8",
	".svg": "image/svg+xml", ".png": "image/png", ".webmanifest": "application/manifest+json",
	".gz": "application/gzip", ".br": "application/octet-stream",
}

// Handler serves the site from memory, and nothing else.
func (s Site) Handler() http.Handler {
	zipped, tags := Site{}, map[string]string{}
	for name, data := range s {
		tags[name] = publish.Digest(data)
		if kind := path.Ext(name); kind != ".gz" && kind != ".br" && kind != ".png" {
			zipped[name] = publish.Gzip(data, gzip.BestCompression)
		}
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", policy)
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("Referrer-Policy", "no-referrer")
		if r.Method != http.MethodGet && r.Method != http.MethodHead {
			header.Set("Allow", "GET, HEAD")
			http.Error(w, "method not allowed", http.StatusMethodNotAllowed)
			return
		}
		name := strings.TrimPrefix(r.URL.Path, "/")
		if name == "" {
			name = "index.html"
		}
		data, ok := s[name]
		if !ok {
			http.NotFound(w, r)
			return
		}
		header.Set("Content-Type", mediaTypes[path.Ext(name)])
		// A sandboxed frame has no origin, and can fetch only what every site may. That
		// is the program, and never a table that is served with it.
		if strings.Contains(name, ".wasm.") || name == "manifest.webmanifest" {
			header.Set("Access-Control-Allow-Origin", "*")
		}
		header.Set("Cache-Control", "no-cache")
		if publish.IsHashed(name) {
			header.Set("Cache-Control", "public, max-age=31536000, immutable")
		}
		tag := tags[name]
		if zipped[name] != nil {
			header.Set("Vary", "Accept-Encoding")
			if acceptsGzip(r) {
				header.Set("Content-Encoding", "gzip")
				data, tag = zipped[name], tag+"-gzip"
			}
		}
		header.Set("ETag", `"`+tag+`"`)
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(data))
	})
}

func acceptsGzip(r *http.Request) bool {
	for coding := range strings.SplitSeq(strings.ReplaceAll(r.Header.Get("Accept-Encoding"), " ", ""), ",") {
		if name, weight, weighted := strings.Cut(coding, ";q="); name == "gzip" {
			return !weighted || strings.Trim(weight, "0.") != ""
		}
	}
	return false
}

// Serve serves the site until ctx ends, and then lets open requests finish. On a loopback
// address, a site with a user's scene refuses requests for other hosts.
func (s Site) Serve(ctx context.Context, l net.Listener) error {
	return serve(ctx, l, s.guard(l.Addr(), s.Handler()))
}

const writeTimeout = 5 * time.Minute

func serve(ctx context.Context, l net.Listener, handler http.Handler) error {
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second, ReadTimeout: 30 * time.Second, WriteTimeout: writeTimeout, IdleTimeout: 2 * time.Minute,
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(l) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), 2*time.Second)
	defer cancel()
	if err := server.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return server.Close() // a browser keeps spare connections open that never send a request
}
