//go:build !wasm

package e2e

import (
	"context"
	"errors"
	"log"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

var (
	chromium context.Context
	siteDir  string
	siteURL  string // on a plain file server, under a sub-path
)

func TestMain(m *testing.M) {
	log.SetFlags(0)
	status, err := runTests(m)
	if err != nil {
		log.Fatal(err)
	}
	os.Exit(status)
}

func runTests(m *testing.M) (status int, err error) {
	var stop func()
	if chromium, stop, err = Start(context.Background()); errors.Is(err, ErrNoBrowser) && os.Getenv("CI") != "true" {
		log.Printf("SKIPPED: ALL BROWSER TESTS, because %v", err)
		return 0, nil
	} else if err != nil {
		return 0, err
	}
	defer stop()
	fixture.Must(0, os.Setenv("PARETOSCOPE_BROTLI", "off")) // it is slow, and Chromium cannot use it
	siteDir = fixture.Must(os.MkdirTemp("", "site"))
	defer func() { err = errors.Join(err, os.RemoveAll(siteDir)) }()
	if err := Export(context.Background(), fixture.Root(), siteDir); err != nil {
		return 0, err
	}
	server := httptest.NewServer(http.StripPrefix("/some/path", http.FileServer(http.Dir(siteDir))))
	defer server.Close()
	siteURL = server.URL + "/some/path/"
	return m.Run(), nil
}

// missing skips a test for want of a tool, which in CI is a failure.
func missing(t *testing.T, what string) {
	if os.Getenv("CI") == "true" {
		t.Fatal(what, "is missing")
	}
	log.Printf("SKIPPED: %s, because %s is missing", t.Name(), what)
	t.SkipNow()
}

// blank opens a tab. The test fails if anything is left in its console at the end.
func blank(t *testing.T, parent context.Context) *Page {
	p := NewPage(parent, parent == chromium, t.Fatal)
	t.Cleanup(func() {
		if problems := p.Problems(); len(problems) > 0 {
			t.Errorf("the console shows %q", problems)
		}
		p.Close()
	})
	return p
}

// visit opens the site as a new visitor, with the settings of a link.
func visit(t *testing.T, settings string) *Page {
	p := blank(t, chromium)
	if settings != "" {
		settings = "#paretoscope=1&" + settings
	}
	p.Open(siteURL + settings)
	return p
}

func (p *Page) radius() float64 { return fixture.Must(strconv.ParseFloat(p.Hook("radius"), 64)) }

func (p *Page) waitText(selector, want string) {
	p.Wait("document.querySelector(%q).textContent.includes(%q)", selector, want)
}

// typeInto replaces a field's text, and presses Enter.
func (p *Page) typeInto(selector, text string) {
	p.Exec("document.querySelector(%q).focus(); document.activeElement.select()", selector)
	p.Keys(text + "\r")
}

func (p *Page) reload() {
	p.Do(chromedp.Reload())
	p.WaitLive()
}

// previewDrawn holds once the Export dialog has its figure, and with that its last layout.
const previewDrawn = `document.querySelector("#caption")?.value`

func (p *Page) openExport() {
	p.Click("#export")
	p.Wait(previewDrawn)
}

// download clicks an element, and returns the file that the browser saves.
func (p *Page) download(t *testing.T, selector string) []byte {
	dir := t.TempDir()
	fixture.Must(chromedp.CallBrowser(p.Ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: "allow", DownloadPath: dir, BrowserContextID: chromedp.FromContext(p.Ctx).BrowserContextID,
	}))
	p.Click(selector)
	for range 3000 {
		if files := fixture.Must(os.ReadDir(dir)); len(files) == 1 && !strings.HasSuffix(files[0].Name(), ".crdownload") && !strings.HasPrefix(files[0].Name(), ".") {
			if data := fixture.Must(os.ReadFile(filepath.Join(dir, files[0].Name()))); len(data) > 0 {
				return data
			}
		}
		p.Frame()
	}
	t.Fatal("nothing was downloaded by", selector)
	return nil
}

func tempFile(t *testing.T, name string, data []byte) string {
	path := filepath.Join(t.TempDir(), name)
	fixture.Must(0, os.WriteFile(path, data, 0o600))
	return path
}

func awkward(name string) string { return fixture.Path("internal/cli/testdata/" + name) }

// A host serves the site as a careless one would: no compression, one media type
// for all that it does not know, and ten minutes of caching.
type host struct {
	*httptest.Server
	mu     sync.Mutex
	change func(name, content string) (string, bool)
	served map[string]int // bytes, by file
}

func newHost(t *testing.T) *host {
	h := &host{served: map[string]int{}}
	h.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		h.mu.Lock()
		defer h.mu.Unlock()
		name := strings.TrimPrefix(r.URL.Path, "/app/")
		if name == "" {
			name = "index.html"
		}
		data, err := os.ReadFile(filepath.Join(siteDir, filepath.Base(loaderName.ReplaceAllString(name, "loader."+loaderHash()+".js"))))
		content, ok := string(data), err == nil
		if ok && h.change != nil {
			content, ok = h.change(name, content)
		}
		if !ok {
			http.NotFound(w, r)
			return
		}
		kinds := map[string]string{".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
		if w.Header().Set("Content-Type", "text/plain"); kinds[filepath.Ext(name)] != "" {
			w.Header().Set("Content-Type", kinds[filepath.Ext(name)])
		}
		w.Header().Set("Cache-Control", "max-age=600")
		w.Header().Set("Content-Security-Policy", "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'")
		n, _ := w.Write([]byte(content))
		h.served[name] += n
	}))
	t.Cleanup(h.Close)
	return h
}

func (h *host) deploy(change func(name, content string) (string, bool)) {
	h.mu.Lock()
	defer h.mu.Unlock()
	h.change = change
}

// The host serves the loader under any hash, so that a test can deploy a version that renames it.
var loaderName = regexp.MustCompile(`^loader\.\w+\.js$`)

// loaderHash returns the hash in the loader's name.
func loaderHash() string {
	return strings.Split(fileNamed(siteDir, "loader.*"), ".")[1]
}

// fileNamed returns the name of the first file in dir that matches a pattern.
func fileNamed(dir, pattern string) string {
	return filepath.Base(fixture.Must(filepath.Glob(filepath.Join(dir, pattern)))[0])
}
