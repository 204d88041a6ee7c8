//go:build !wasm

package e2e

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"os"
	"path"
	"path/filepath"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// loginPage would make a fine table, if it were read as one.
const loginPage = "<!doctype html><p>Log in<table><tr><th>a<th>b<tr><td>1<td>2<tr><td>2<td>1</table>"

// loginFor answers with a login page for the files whose names have a prefix, and lets the browser cache that.
func loginFor(prefix string, site http.HandlerFunc) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if !strings.HasPrefix(path.Base(r.URL.Path), prefix) {
			site(w, r)
			return
		}
		w.Header().Set("Cache-Control", "max-age=31536000, immutable")
		_, _ = io.WriteString(w, loginPage)
	}
}

func unzipped(path string) []byte {
	return fixture.Must(io.ReadAll(fixture.Must(gzip.NewReader(bytes.NewReader(fixture.Must(os.ReadFile(path)))))))
}

// keptFiles is a script that gives the addresses in all caches, on one line.
const keptFiles = `Promise.all((await caches.keys()).map(async name => (await (await caches.open(name)).keys()).map(r => r.url))).then(String)`

func (p *Page) waitKept(name string) { p.Wait("(await %s).includes(%q)", keptFiles, name) }

func (p *Page) keeps(name string) bool {
	return Eval[bool](p, "(async () => (await %s).includes(%q))()", keptFiles, name)
}

// spoil puts the login page in a cache, under the names of files of the site.
func (p *Page) spoil(cacheName string, names ...string) {
	for _, name := range names {
		p.Exec(`(async () => (await caches.open(%s)).put(%q, new Response(%q)))()`, cacheName, name, loginPage)
	}
}

func TestALoginPageIsNeverReadAsTheSitesTable(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, 30)
	site := http.FileServer(http.Dir(dir)).ServeHTTP
	a, p := newAddress(t, loginFor("scene.", site)), blank(t, chromium)
	p.Do(chromedp.Navigate(a.URL))
	p.waitText("#failure", "another page in its place")
	a.serve(site)
	p.Open(a.URL)
	p.WaitHook("points", 29)

	p.waitInstalled()
	p.spoil("(await caches.keys())[0]", fileNamed(dir, "scene.*"))
	p.Open(a.URL)
	p.WaitHook("points", 29)
}

func TestALoginPageDoesNotBreakAModuleForGood(t *testing.T) {
	a, p := newAddress(t, loginFor("workbook.", anywhere)), blank(t, chromium)
	p.Open(a.URL + "/")
	p.waitInstalled()
	p.Upload(workbookFile(t))
	p.waitText("#notice", "log in")
	if p.keeps("/workbook.") {
		t.Error("the login page was kept")
	}
	a.serve(anywhere)
	p.Upload(workbookFile(t))
	p.WaitHook("points", 3)
	p.waitKept("/workbook.")
}

func TestNothingIsInstalledWithAWrongFile(t *testing.T) {
	a, p := newAddress(t, loginFor("worker.", anywhere)), blank(t, chromium)
	p.Do(chromedp.Navigate(a.URL + "/course.html"))
	state := Eval[string](p, `navigator.serviceWorker.register("sw.js").then(({installing}) => new Promise(done => installing.onstatechange = () => done(installing.state)))`)
	if state != "redundant" || p.keeps("/worker.") {
		t.Errorf("the service worker is %s, and keeps the wrong file: %v", state, p.keeps("/worker."))
	}
	a.serve(anywhere) // and the browser's HTTP cache still has the login page
	p.Open(a.URL + "/")
	p.waitInstalled()
	a.Close()
	p.Upload(awkward("holes.csv"))
	p.WaitHook("points", 3)
	p.Problems() // the failed installation
}

func TestWrongFilesInCachesAreReplaced(t *testing.T) {
	a, p := newAddress(t, anywhere), blank(t, chromium)
	var names []string
	for _, pattern := range []string{"app.*", "reader.*", "workbook.*", "loader.*", "wasm_exec.*", "worker.*", "course.html"} {
		names = append(names, fileNamed(siteDir, pattern))
	}
	p.Do(chromedp.Navigate(a.URL + "/course.html"))
	p.spoil("`paretoscope ${origin}/ earlier`", append(names, "/")...) // as a version that checked nothing left it
	p.Open(a.URL + "/")
	p.waitInstalled()
	p.spoil("(await caches.keys())[1]", names...)

	for _, online := range []bool{true, false} {
		if !online {
			for _, name := range names {
				p.waitKept(name)
			}
			a.Close()
		}
		p.Do(chromedp.Navigate(a.URL + "/course.html"))
		p.waitText("main", "dominates")
		p.Open(a.URL + "/#paretoscope=1&n=100&example=convex")
		p.Upload(workbookFile(t))
		p.WaitHook("points", 3)
	}
	p.Problems() // the refused connections
}

func TestFilesThatAHostUnpacksAreKept(t *testing.T) {
	dir := t.TempDir()
	publish(t, dir, 30)
	a, p := newAddress(t, func(w http.ResponseWriter, r *http.Request) {
		if path.Ext(r.URL.Path) == ".gz" {
			_, _ = w.Write(unzipped(filepath.Join(dir, path.Base(r.URL.Path))))
		} else {
			http.FileServer(http.Dir(dir)).ServeHTTP(w, r)
		}
	}), blank(t, chromium)
	p.Open(a.URL)
	p.waitInstalled()
	a.Close()
	p.Open(a.URL)
	p.WaitHook("points", 29)
	p.Upload(awkward("holes.csv"))
	p.WaitHook("points", 3)
	p.Problems() // the refused connections
}
