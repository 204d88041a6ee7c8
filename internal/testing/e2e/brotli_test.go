//go:build !wasm

package e2e

import (
	"io"
	"net/http"
	"os"
	"path"
	"path/filepath"
	"sync/atomic"
	"testing"

	"github.com/andybalholm/brotli"
	"github.com/chromedp/cdproto/page"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// withBrotli stands in for the decoder that Chromium lacks: the test's server does the work.
const withBrotli = `{
	const Real = DecompressionStream;
	DecompressionStream = function (format) {
		if (format !== "brotli") return new Real(format);
		const chunks = [];
		return new TransformStream({
			transform: chunk => { chunks.push(chunk) },
			async flush(output) {
				const response = await fetch("/decode", {method: "POST", body: new Blob(chunks)});
				if (!response.ok) throw new TypeError("the data is damaged");
				output.enqueue(await response.bytes());
			},
		});
	};
}`

const withoutBrotli = `{
	const Real = DecompressionStream;
	DecompressionStream = function (format) { return new Real(format === "brotli" ? "unknown" : format) };
}`

func decodeBrotli(w http.ResponseWriter, r *http.Request) {
	content, err := io.ReadAll(brotli.NewReader(r.Body))
	if err != nil {
		w.WriteHeader(http.StatusBadRequest)
	}
	_, _ = w.Write(content)
}

func TestTheBrotliCopyIsUsedWhereItWorks(t *testing.T) {
	t.Setenv("PARETOSCOPE_BROTLI", "1")
	dir := t.TempDir()
	fixture.Must(0, Export(t.Context(), fixture.Root(), dir))
	files := http.FileServer(http.Dir(dir))
	br, gz := fileNamed(dir, "app.*.br"), fileNamed(dir, "app.*.gz")
	packed := fixture.Must(os.ReadFile(filepath.Join(dir, br)))
	send := func(data []byte) http.HandlerFunc {
		return func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write(data) }
	}
	for name, c := range map[string]struct {
		browser string
		answer  http.HandlerFunc // for the Brotli copy
		used    string
	}{
		"as it is":   {withBrotli, send(packed), br},
		"no decoder": {withoutBrotli, func(http.ResponseWriter, *http.Request) { t.Error("the copy was fetched in vain") }, gz},
		"marked": {withBrotli, func(w http.ResponseWriter, r *http.Request) {
			w.Header().Set("Content-Encoding", "br")
			send(packed)(w, r)
		}, br},
		"missing":   {withBrotli, http.NotFound, gz},
		"cut short": {withBrotli, send(packed[:len(packed)/2]), gz},
		"a login":   {withBrotli, send([]byte(loginPage)), gz},
	} {
		t.Run(name, func(t *testing.T) {
			var gzipFetched atomic.Bool
			a, p := newAddress(t, func(w http.ResponseWriter, r *http.Request) {
				switch path.Base(r.URL.Path) {
				case "decode":
					decodeBrotli(w, r)
				case br:
					c.answer(w, r)
				case gz:
					gzipFetched.Store(true)
					fallthrough
				default:
					files.ServeHTTP(w, r)
				}
			}), blank(t, chromium)
			Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: c.browser})
			p.Open(a.URL)
			p.waitInstalled()
			if p.keeps(br) != (c.used == br) || p.keeps(gz) != (c.used == gz) || gzipFetched.Load() != (c.used == gz) {
				t.Errorf("only %s should be in use; Brotli is kept: %v; gzip is kept: %v, and fetched: %v", c.used, p.keeps(br), p.keeps(gz), gzipFetched.Load())
			}
			a.serve(func(w http.ResponseWriter, r *http.Request) {
				if r.URL.Path != "/decode" {
					panic(http.ErrAbortHandler) // the site is offline
				}
				decodeBrotli(w, r)
			})
			p.Open(a.URL)
			p.WaitHook("centers", 4)
			p.Problems() // the failed requests
		})
	}
}
