//go:build !wasm

package e2e

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func (p *Page) waitInstalled() { p.Wait("navigator.serviceWorker.controller") }

// installed visits the site once, and then takes its host away.
func installed(t *testing.T) (*host, *Page) {
	h, p := newHost(t), blank(t, chromium)
	p.Open(h.URL + "/app/")
	p.waitInstalled()
	h.Close()
	return h, p
}

func TestTheFirstVisitIsSmall(t *testing.T) {
	h, _ := installed(t)
	var wasm int
	var rest bytes.Buffer // as a host would compress it
	for name, n := range h.served {
		if strings.HasPrefix(name, "reader.") || strings.HasPrefix(name, "chapters.") {
			continue // TestThePageIsLiveBeforeItAsksForTheReader shows that nobody waits for these
		}
		if strings.Contains(name, ".wasm") {
			wasm += n
			continue
		}
		z := gzip.NewWriter(&rest)
		fixture.Must(z.Write(fixture.Must(os.ReadFile(filepath.Join(siteDir, name)))))
		fixture.Must(0, z.Close())
	}
	t.Logf("%d bytes of wasm, and %d others", wasm, rest.Len())
	if rest.Len() > 50_000 {
		t.Errorf("all but the wasm takes %d bytes gzipped: %v", rest.Len(), h.served)
	}
	if total := wasm + rest.Len(); total > 2_200_000 {
		t.Errorf("the first visit downloads %d bytes", total)
	}
}

func TestThePageIsLiveBeforeItAsksForTheReader(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, 30)
	p, live := blank(t, chromium), map[string]chan bool{"/reader": make(chan bool, 1), "/chapters": make(chan bool, 1)}
	a := newAddress(t, func(w http.ResponseWriter, r *http.Request) {
		stem, _, _ := strings.Cut(r.URL.Path, ".")
		if live := live[stem]; live != nil && len(live) == 0 {
			yes, _ := chromedp.Run(p.Ctx, chromedp.Evaluate[bool](`!document.querySelector("#boot")`))
			select {
			case live <- yes:
			default:
			}
		}
		http.FileServer(http.Dir(dir)).ServeHTTP(w, r)
	})
	p.Open(a.URL)
	p.WaitHook("points", 29)
	p.waitInstalled()
	for file, live := range live {
		if len(live) == 0 || !<-live {
			t.Errorf("%s must be fetched once the page is live, and no sooner", file)
		}
	}
	module := unzipped(filepath.Join(dir, fileNamed(dir, "app.*.gz")))
	for _, later := range []string{"input/reader.Read\x00", "goldmark", "Beaten on both counts"} {
		if bytes.Contains(module, []byte(later)) {
			t.Errorf("the page's module holds %q", later)
		}
	}
}

func TestItWorksOffline(t *testing.T) {
	_, p := installed(t)
	p.reload()
	p.Upload(awkward("holes.csv"))
	p.WaitHook("points", 3)
	p.Click("#learn")
	p.Click("#next")
	p.waitText("#narration", "Sorting took")
	p.Upload(workbookFile(t))
	p.waitText("#notice", "go online")
	p.Problems() // the refused connections
}

func TestNothingLeavesTheOrigin(t *testing.T) {
	p := visit(t, "")
	p.Upload(workbookFile(t))
	p.WaitHook("points", 3)
	for _, url := range Eval[[]string](p, `performance.getEntriesByType("resource").map(e => e.name)`) {
		if !strings.HasPrefix(url, siteURL) {
			t.Errorf("the page asked for %s", url)
		}
	}
}

func TestItCanBeInstalled(t *testing.T) {
	p := NewPage(chromium, false, t.Fatal) // a private window can install nothing
	defer p.Close()
	p.Open(newHost(t).URL + "/app/")
	p.waitInstalled()
	for _, e := range Call(p, page.GetInstallabilityErrors, cdp.Empty{}).InstallabilityErrors {
		t.Error(e.ErrorID)
	}
}

func TestANewDeploymentReplacesTheOldWhole(t *testing.T) {
	h, p := newHost(t), blank(t, chromium)
	p.Open(h.URL + "/app/")
	p.waitInstalled()
	p.Exec(`localStorage.neighbour = 1; Promise.all(["neighbour", "paretoscope " + origin + "/app/sub/ 1"].map(name => caches.open(name)))`)
	const versionOf = `document.querySelector("[name=paretoscope-version]").content`
	first := Eval[string](p, versionOf)
	const addition = "window.renamed = true"
	renamed := fmt.Sprintf("%.6x", sha256.Sum256(append(fixture.Must(os.ReadFile(filepath.Join(siteDir, fileNamed(siteDir, "loader.*")))), addition...)))

	for _, version := range []string{"second", "third"} {
		h.deploy(func(name, content string) (string, bool) {
			content = strings.NewReplacer(first, version, loaderHash(), renamed).Replace(content)
			if strings.HasPrefix(name, "loader.") {
				content += addition
			}
			return content, !strings.Contains(name, loaderHash())
		})
		p.Open(h.URL + "/app/") // an ordinary visit, which the HTTP cache could answer
		p.Wait("%s === %q && window.renamed", versionOf, version)
		p.Wait(`await navigator.serviceWorker.ready.then(r => r.update()) && (await caches.keys()).some(name => name.endsWith(%q))`, version)
		p.Wait(`await navigator.serviceWorker.ready.then(r => !r.installing && !r.waiting && r.active.state === "activated")`)
	}
	h.Close()
	p.Open(h.URL + "/app/")
	p.Wait(`%s === "third" && window.renamed && localStorage.neighbour`, versionOf)
	if got := strings.ReplaceAll(Eval[string](p, "caches.keys().then(String)"), h.URL, ""); got != "neighbour,paretoscope /app/sub/ 1,paretoscope /app/ second,paretoscope /app/ third" {
		t.Errorf("the caches are %s", got)
	}
	p.Problems() // the refused connections
}

func TestAFailedStartSaysSo(t *testing.T) {
	for want, change := range map[string]func(name, content string) (string, bool){
		"answered 404": func(name, content string) (string, bool) { return content, !strings.HasPrefix(name, "app.") },
		"CompileError": func(name, content string) (string, bool) {
			if strings.HasPrefix(name, "app.") {
				content = "<html>a host's own error page"
			}
			return content, true
		},
	} {
		h, p := newHost(t), blank(t, chromium)
		h.deploy(change)
		p.Do(chromedp.Navigate(h.URL + "/app/"))
		p.waitText("[role=alert]", want)
		p.Problems() // the failed download
	}
}

func TestAPanicDoesNotKillThePage(t *testing.T) {
	p := visit(t, "")
	p.Exec(`{ const c = CanvasRenderingContext2D.prototype, real = c.fill; c.fill = () => { c.fill = real; throw new Error("broken canvas") } }`)
	p.typeInto("#k-value", "6")
	p.waitText("#notice", "Something went wrong")
	p.typeInto("#k-value", "7")
	p.WaitHook("centers", 7)
	if problems := p.Problems(); len(problems) != 1 || !strings.Contains(problems[0], "broken canvas") {
		t.Errorf("the console shows %q", problems)
	}
}

func TestMissingFilesAreNotAwaitedForEver(t *testing.T) {
	withoutLoader := newHost(t)
	withoutLoader.deploy(func(name, content string) (string, bool) { return content, !strings.HasPrefix(name, "loader.") })
	withoutSlash := newAddress(t, func(w http.ResponseWriter, r *http.Request) {
		if r.URL.Path != "/app" {
			http.NotFound(w, r)
			return
		}
		r.URL.Path = "/app/"
		anywhere(w, r)
	})
	for _, url := range []string{withoutLoader.URL + "/app/", withoutSlash.URL + "/app"} {
		p := blank(t, chromium)
		p.Do(chromedp.Navigate(url))
		if text := Eval[string](p, "document.body.innerText"); !strings.Contains(text, "could not load its files") || strings.Contains(text, "Starting") {
			t.Errorf("%s says %q", url, text)
		}
		p.Problems() // the missing files
	}
}
