//go:build !wasm

package main

import (
	"fmt"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"

	devpage "github.com/chromedp/cdproto/page"

	"github.com/paretoscope/paretoscope/internal/testing/e2e"
	"github.com/paretoscope/paretoscope/web"
)

const (
	bytesPerSecond = 1_600_000 / 8
	roundTrip      = 150 * time.Millisecond
)

// A slowLink serves a site over one narrow line, which all requests share.
type slowLink struct {
	http.Handler
	mu         sync.Mutex
	free       time.Time // when the line has sent all that it was given
	wasm, rest int       // bytes of the page's module, and of all else that comes before the page is live
}

func (l *slowLink) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	time.Sleep(roundTrip)
	l.Handler.ServeHTTP(slowWriter{w, l, r.URL.Path}, r)
}

type slowWriter struct {
	http.ResponseWriter
	link *slowLink
	path string
}

func (w slowWriter) Write(data []byte) (written int, err error) {
	for written < len(data) && err == nil {
		packet := data[written:min(written+4096, len(data))]
		time.Sleep(time.Until(w.link.reserve(len(packet), w.path)))
		if _, err = w.ResponseWriter.Write(packet); err == nil {
			written += len(packet)
			err = http.NewResponseController(w.ResponseWriter).Flush()
		}
	}
	return written, err
}

// reserve returns when n more bytes will have arrived.
func (l *slowLink) reserve(n int, path string) time.Time {
	l.mu.Lock()
	defer l.mu.Unlock()
	if strings.HasPrefix(path, "/app.") {
		l.wasm += n
	} else if !strings.Contains(path, ".wasm") && !strings.HasPrefix(path, "/chapters.") {
		l.rest += n
	}
	if time.Since(l.free) > 10*time.Millisecond { // the line was idle, and no sleep merely overran
		l.free = time.Now()
	}
	l.free = l.free.Add(time.Duration(n) * time.Second / bytesPerSecond)
	return l.free
}

const noteLive = `new MutationObserver(() => {
	if (document.querySelector("#summary[data-radius]")) window.live ??= performance.now();
}).observe(document, {childList: true, subtree: true})`

// benchFirstVisit times three new visitors, one after another.
func benchFirstVisit(s site) {
	files := web.Site{}
	for _, entry := range must(os.ReadDir(s.dir)) {
		files[entry.Name()] = must(os.ReadFile(filepath.Join(s.dir, entry.Name())))
	}
	var pictures, lives []float64
	var link *slowLink
	for range 3 {
		link = &slowLink{Handler: files.Handler()}
		server := httptest.NewServer(link)
		p := e2e.NewPage(s.chromium, true, log.Fatal)
		e2e.Call(p, devpage.AddScriptToEvaluateOnNewDocument, devpage.AddScriptToEvaluateOnNewDocumentParams{Source: noteLive})
		p.Open(server.URL)
		p.Wait("navigator.serviceWorker.controller")
		pictures = append(pictures, e2e.Eval[float64](p, `performance.getEntriesByName("first-contentful-paint")[0].startTime`))
		lives = append(lives, e2e.Eval[float64](p, "live"))
		p.Close()
		server.Close()
	}
	picture, live := quantile(pictures, 0.5), quantile(lives, 0.5)
	wire := float64(link.wasm) / bytesPerSecond * 1000
	atLeast("live page, against the first picture", fmt.Sprintf("%.0f vs %.0f ms", live, picture), live/picture, 10)
	atMost("live page, against the wasm's transfer", fmt.Sprintf("%.0f vs %.0f ms", live, wire), live/wire, 1.25)
	atMost("all but the wasm, against 50 kB", fmt.Sprintf("%d bytes", link.rest), float64(link.rest)/50_000, 1)
	atMost("the live page, against 2.2 MB", fmt.Sprintf("%d bytes gzipped", link.wasm+link.rest), float64(link.wasm+link.rest)/2_200_000, 1)
	for name, data := range files {
		if strings.HasSuffix(name, ".br") {
			atMost("with Brotli, against gzip", fmt.Sprintf("%d bytes", len(data)+link.rest), float64(len(data)+link.rest)/float64(link.wasm+link.rest), 0.8)
		}
	}
}
