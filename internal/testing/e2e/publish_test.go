//go:build !wasm

package e2e

import (
	"fmt"
	"net/http"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// publish exports a table of so many rows into dir. Ten of them are on its front, and
// the first is left out by a filter.
func publish(t *testing.T, dir string, rows int) {
	var csv strings.Builder
	csv.WriteString("name,id,cost,gain\n")
	for i := range rows {
		fmt.Fprintf(&csv, "<b>run</b> %d,%d,%d.%06d,%d\n", i, i, i%10, i/10, i%10)
	}
	fixture.Must(0, Export(t.Context(), fixture.Root(), dir, tempFile(t, "<runs>.csv", []byte(csv.String())),
		"-k", "2", "--x", "cost", "--y", "gain", "--goal", "min,max", "--where", "id>0"))
}

func TestAPublishedTable(t *testing.T) {
	const rows = 300_000 // too many for an autosave
	dir := t.TempDir()
	publish(t, dir, rows)
	a, release := held(t, http.FileServer(http.Dir(dir)).ServeHTTP)
	p := blank(t, chromium)
	p.Do(chromedp.Navigate(a.URL))
	summary := p.Text("#summary")
	p.Wait(`document.title.startsWith("<runs>.csv") && document.querySelector("#plot").textContent.includes("<b>run</b>")`)
	release()
	p.WaitHook("points", rows-1)
	if p.Hook("centers") != "2" || p.Text("#summary") != summary {
		t.Errorf("%q became %q", summary, p.Text("#summary"))
	}

	p.typeInto("#k-value", "5")
	p.Click("#share")
	link := Eval[string](p, `document.querySelector("#link").value`)
	if len(link) > 300 {
		t.Errorf("the link has %d characters", len(link))
	}
	other := blank(t, chromium)
	other.Open(link)
	other.WaitHook("centers", 5)
	p.waitInstalled()
	p.reload()
	p.WaitHook("centers", 5)

	publish(t, dir, 50)
	other.Open(link)
	other.WaitHook("points", 49)
	other.WaitHook("centers", 5)
	other.waitText("#notice", "has changed")

	Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: `if (location.host) ` + noteFirstScreen})
	p.Open(a.URL)
	p.Wait("shown")
	p.WaitHook("points", 49)
	p.WaitHook("centers", 2)
	p.Click("#choice-0")
	p.WaitHook("centers", 5)

	p.Wait(`await navigator.serviceWorker.ready.then(r => r.update()) && (await caches.keys()).length === 2`)
	p.Wait(`await navigator.serviceWorker.ready.then(r => !r.installing && !r.waiting && r.active.state === "activated")`)
	a.Close()
	p.Open(a.URL)
	p.WaitHook("points", 49)
	p.Problems() // the refused connections
}

func TestAVisitorsOwnWorkOutlastsANewPublication(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, 30)
	a, p := newAddress(t, http.FileServer(http.Dir(dir)).ServeHTTP), blank(t, chromium)
	p.Open(a.URL)
	p.Upload(awkward("holes.csv"))
	p.WaitHook("points", 3)
	p.reload()
	p.WaitHook("points", 3)

	publish(t, dir, 40)
	p.Exec("sessionStorage.clear()") // as on a later day
	p.Open(a.URL)
	p.WaitHook("points", 39)
	p.typeInto("#k-value", "4")
	p.reload()
	p.WaitHook("centers", 4)
	p.Click("#open")
	p.Click("#saved-2")
	p.WaitHook("points", 3)
	p.Click("#open")
	p.Click("#published")
	p.WaitHook("points", 39)
}

// Chromium can lose the request for a worker's script while a new service worker takes over,
// in a window of milliseconds. Here the server loses it, and then a service worker takes over.
func TestAPublishedTableOpensThoughItsWorkersRequestIsLost(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, 30)
	var first sync.Once
	lost := make(chan struct{})
	a, p := newAddress(t, func(w http.ResponseWriter, r *http.Request) {
		lose := false
		if strings.HasPrefix(r.URL.Path, "/worker.") {
			first.Do(func() { lose = true })
		}
		if !lose {
			http.FileServer(http.Dir(dir)).ServeHTTP(w, r)
			return
		}
		// The headers keep the browser's cache from making later requests wait for this one.
		w.Header().Set("Content-Type", "text/javascript")
		w.Header().Set("Cache-Control", "no-store")
		_ = http.NewResponseController(w).Flush()
		close(lost)
		<-r.Context().Done()
	}), blank(t, chromium)
	p.Do(chromedp.Navigate(a.URL))
	select {
	case <-lost:
	case <-time.After(patience):
		t.Fatal("the page started no worker")
	}
	p.Exec(`navigator.serviceWorker.register("sw.js")`)
	p.WaitHook("points", 29)
}
