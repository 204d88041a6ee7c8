package web

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"image/png"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/output/publish"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// siteOf assembles the real static files around a stand-in for the compiled ones.
func siteOf(module string) (site Site, app string) {
	site = fixture.Must(assemble(Site{"app.wasm.gz": []byte(module), "workbook.wasm.gz": {1}, "wasm_exec.js": {2}}))
	return site, "app." + publish.Digest([]byte(module)) + ".wasm.gz"
}

func TestAChangeRenamesAllThatLeadsToIt(t *testing.T) {
	old, _ := siteOf("1")
	next, app := siteOf("2")
	for name, data := range next {
		changed := name == app || strings.HasPrefix(name, "loader.") || name == "index.html" || name == "sw.js"
		if changed == (string(old[name]) == string(data)) || strings.Contains(string(data), "{{") {
			t.Errorf("%s: changed should be %v, and no placeholder left", name, changed)
		}
	}
}

func TestHandler(t *testing.T) {
	site, app := siteOf("1")
	get := func(method, path string, headers ...string) *httptest.ResponseRecorder {
		r, w := httptest.NewRequestWithContext(t.Context(), method, path, nil), httptest.NewRecorder()
		for pair := range slices.Chunk(headers, 2) {
			r.Header.Set(pair[0], pair[1])
		}
		site.Handler().ServeHTTP(w, r)
		return w
	}
	page := get("GET", "/", "Accept-Encoding", "br, gzip")
	for name, want := range map[string]string{
		"Content-Type": "text/html; charset=utf-8", "Content-Encoding": "gzip", "Cache-Control": "no-cache",
		"Content-Security-Policy": policy, "X-Content-Type-Options": "nosniff",
	} {
		if got := page.Header().Get(name); got != want {
			t.Errorf("%s is %q, want %q", name, got, want)
		}
	}
	if w := get("GET", "/", "Accept-Encoding", "gzip;q=0"); w.Body.String() != string(site["index.html"]) {
		t.Error("the page was compressed for a client that refuses it")
	}
	if w := get("GET", "/"+app); w.Body.String() != "1" || !strings.Contains(w.Header().Get("Cache-Control"), "immutable") {
		t.Errorf("the module came as %v", w.Header())
	}
	for want, got := range map[int]int{
		http.StatusNotModified:      get("GET", "/", "Accept-Encoding", "gzip", "If-None-Match", page.Header().Get("ETag")).Code,
		http.StatusNotFound:         get("GET", "/../web_test.go").Code,
		http.StatusMethodNotAllowed: get("POST", "/").Code,
	} {
		if got != want {
			t.Errorf("status %d, want %d", got, want)
		}
	}
}

func TestServeStopsCleanly(t *testing.T) {
	site, _ := siteOf("1")
	l := listen(t)
	ctx, stop := context.WithCancel(t.Context())
	done := make(chan error)
	go func() { done <- site.Serve(ctx, l) }()
	response, err := http.DefaultClient.Do(fixture.Must(http.NewRequestWithContext(ctx, http.MethodHead, "http://"+l.Addr().String(), nil)))
	if err != nil {
		t.Fatal(err)
	}
	fixture.Must(0, response.Body.Close())
	if stop(); response.StatusCode != http.StatusOK || <-done != nil {
		t.Error("the server did not answer and then stop without an error")
	}
}

func TestExportTouchesOnlyItsOwnFiles(t *testing.T) {
	dir := t.TempDir()
	put := func(name string) { fixture.Must(0, os.WriteFile(filepath.Join(dir, name), []byte("mine"), 0o600)) }
	present := func() []string { return slices.Collect(maps.Keys(fixture.Must(readSite(os.DirFS(dir))))) }
	export := func(module string) (app string) {
		site, app := siteOf(module)
		fixture.Must(0, site.Export(dir))
		return app
	}
	put("CNAME")
	put("app.0123456789ab.wasm.gz")
	first, second := export("1"), export("2")
	if export("2"); !slices.Contains(present(), first) {
		t.Error("the previous version went too early")
	}
	put(second)
	export("3")
	export("4")
	for name, want := range map[string]bool{"CNAME": true, "app.0123456789ab.wasm.gz": true, first: false, second: true} {
		if slices.Contains(present(), name) != want {
			t.Errorf("%s: present should be %v", name, want)
		}
	}

	put("index.html")
	site, app := siteOf("5")
	if err := site.Export(dir); err == nil || !strings.Contains(err.Error(), "index.html is in the way") || slices.Contains(present(), app) {
		t.Errorf("got %v", err)
	}
}

func TestTheManifestsIconsHaveTheirSizes(t *testing.T) {
	site, _ := siteOf("1")
	var manifest struct{ Icons []struct{ Src, Sizes string } }
	fixture.Must(0, json.Unmarshal(site["manifest.webmanifest"], &manifest))
	var sizes []string
	for _, icon := range manifest.Icons {
		if picture, err := png.DecodeConfig(bytes.NewReader(site[icon.Src])); err == nil && icon.Sizes == fmt.Sprintf("%dx%d", picture.Width, picture.Height) {
			sizes = append(sizes, icon.Sizes)
		}
	}
	if !slices.Equal(sizes, []string{"192x192", "512x512"}) {
		t.Errorf("the PNG icons are %v", sizes)
	}
}

func TestOtherSitesCanFetchTheProgramButNotTheTable(t *testing.T) {
	example, app := siteOf("1")
	site := Site(fixture.Must(publish.Scene(example, scene.New(), "")))
	handler := site.Handler()
	for name := range site {
		w := httptest.NewRecorder()
		handler.ServeHTTP(w, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "/"+name, nil))
		open := w.Header().Get("Access-Control-Allow-Origin") != ""
		if name == app && !open || open && (name == "index.html" || strings.HasPrefix(name, "scene.")) {
			t.Errorf("%s is open to other sites: %v", name, open)
		}
	}
}
