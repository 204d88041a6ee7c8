//go:build !wasm

package e2e

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
)

// An address is a server whose program a test can replace.
type address struct {
	*httptest.Server
	handler atomic.Pointer[http.HandlerFunc]
}

func newAddress(t *testing.T, handler http.HandlerFunc) *address {
	a := new(address)
	a.serve(handler)
	a.Server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) { (*a.handler.Load())(w, r) }))
	t.Cleanup(a.Close)
	return a
}

func (a *address) serve(handler http.HandlerFunc) { a.handler.Store(&handler) }

// anywhere serves the site in every folder, and redirects nothing.
func anywhere(w http.ResponseWriter, r *http.Request) {
	_, name := path.Split(r.URL.Path)
	if name == "" {
		name = "index.html"
	}
	file, err := os.Open(filepath.Join(siteDir, name))
	if err != nil {
		http.NotFound(w, r)
		return
	}
	defer func() { _ = file.Close() }() // it was only read
	w.Header().Set("Cache-Control", "no-store")
	http.ServeContent(w, r, name, time.Time{}, file)
}

// redirecting is anywhere, but for the paths that to gives another address.
func redirecting(status int, to func(path string) string) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		if target := to(r.URL.Path); target != r.URL.Path {
			http.Redirect(w, r, target, status)
		} else {
			anywhere(w, r)
		}
	}
}

func (p *Page) waitGivenWay() {
	p.Wait(`(await navigator.serviceWorker.getRegistrations()).length + (await caches.keys()).length === 0`)
}

func TestAPastVisitorFollowsTheSiteWhenItMoves(t *testing.T) {
	elsewhere := newAddress(t, anywhere)
	for status, folder := range map[int]string{http.StatusMovedPermanently: "/2026/", http.StatusTemporaryRedirect: elsewhere.URL + "/new/"} {
		a, p := newAddress(t, anywhere), blank(t, chromium)
		p.Open(a.URL + "/2025/")
		p.waitInstalled()
		a.serve(redirecting(status, func(path string) string { return strings.Replace(path, "/2025/", folder, 1) }))
		p.Open(a.URL + "/2025/#paretoscope=1&k=7&n=100&example=convex")
		p.WaitHook("centers", 7)
		p.Wait("location.href.includes(%q)", folder)
		p.Problems() // the old service worker's script is redirected too
	}
}

func TestAHostMayRedirectBetweenTheFolderAndItsIndex(t *testing.T) {
	for from, to := range map[string]string{"/app/": "/app/index.html", "/app/index.html": "/app/"} {
		a, p := newAddress(t, redirecting(http.StatusFound, func(path string) string {
			if path == from {
				return to
			}
			return path
		})), blank(t, chromium)
		p.Open(a.URL + from)
		p.waitInstalled()
		p.Open(a.URL + from)
		p.Wait("location.pathname === %q", to)
		a.Close()
		p.Open(a.URL + from)
		p.Open(a.URL + to)
		p.Problems() // the refused connections
	}
}

func TestTheSiteGivesWayToAnotherProgram(t *testing.T) {
	for _, status := range []int{http.StatusOK, http.StatusFound, http.StatusForbidden, http.StatusNotFound, http.StatusInternalServerError} {
		t.Run(fmt.Sprint(status), func(t *testing.T) {
			a, p := newAddress(t, anywhere), blank(t, chromium)
			p.Open(a.URL + "/")
			p.waitInstalled()
			a.serve(func(w http.ResponseWriter, r *http.Request) {
				w.Header().Set("Content-Type", "text/html")
				w.Header().Set("Location", "/login")
				if r.URL.Path == "/" {
					w.WriteHeader(status)
				}
				_, _ = io.WriteString(w, "<p>another program")
			})
			p.Do(chromedp.Navigate("about:blank"), chromedp.Navigate(a.URL+"/"))
			p.waitText("body", "another program")
			p.waitGivenWay()
			p.Problems() // the error status
		})
	}
}

func TestTheKeptSiteOutlastsAHostsBadMoment(t *testing.T) {
	a, p := newAddress(t, anywhere), blank(t, chromium)
	p.Open(a.URL + "/")
	p.waitInstalled()
	for _, handler := range []http.HandlerFunc{
		func(w http.ResponseWriter, _ *http.Request) { w.WriteHeader(http.StatusBadGateway) },
		func(w http.ResponseWriter, r *http.Request) { // the page is being uploaded
			if r.URL.Path == "/" {
				http.NotFound(w, r)
			} else {
				anywhere(w, r)
			}
		},
	} {
		a.serve(handler)
		p.Open(a.URL + "/")
	}
	a.Close()
	p.Open(a.URL + "/")
	p.Problems() // the errors, and the refused connections
}
