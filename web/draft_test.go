package web

import (
	"bytes"
	"context"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/output/publish"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func listen(t *testing.T) net.Listener {
	return fixture.Must(new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0"))
}

func TestADraftServesItsModulesOnceTheyAreBuilt(t *testing.T) {
	source, l := smallSource(t), listen(t)
	draft := fixture.Must(LoadDraft(t.Context(), source, func() {}))
	ctx, stop := context.WithCancel(t.Context())
	done := make(chan error)
	go func() { done <- draft.Serve(ctx, l) }()
	get := func(name string) []byte {
		response, err := http.DefaultClient.Do(fixture.Must(http.NewRequestWithContext(ctx, http.MethodGet, "http://"+l.Addr().String()+"/"+name, nil)))
		if err != nil {
			t.Fatal(err)
		}
		defer func() { _ = response.Body.Close() }() // it was only read
		return fixture.Must(io.ReadAll(response.Body))
	}

	extra := moduleOf(t, draft.Site, "extra")
	module, worker := get(extra), string(get("sw.js"))
	if !publish.IsHashed(extra) || !bytes.Contains(unzipped(module), []byte("embedded words")) {
		t.Errorf("%s is not the module, or has no hashed name", extra)
	}
	if digests := `"` + extra + `": ["` + publish.Digest(module) + `", "` + publish.Digest(unzipped(module)) + `"]`; !strings.Contains(worker, digests) {
		t.Error("the service worker lacks", digests)
	}
	_, version, _ := strings.Cut(string(get("")), `name="paretoscope-version" content=`)
	if !strings.Contains(worker, "version: "+strings.Fields(version)[0]) {
		t.Error("the service worker is of another version than the page")
	}
	stop()
	if err := <-done; err != nil {
		t.Error(err)
	}

	next := fixture.Must(LoadDraft(t.Context(), source, func() { t.Error("the same source was built again") }))
	if !bytes.Equal(next.Site[moduleOf(t, next.Site, "extra")], module) {
		t.Error("the next run does not start with the module")
	}
}

func TestADraftWaitsForThePageAloneAndReportsALaterFailure(t *testing.T) {
	source := smallSource(t)
	source["wasm/extra/main.go"].Data = []byte("package main\nfunc main() { misspelled() }")
	draft, err := LoadDraft(t.Context(), source, func() {})
	if err != nil {
		t.Fatal(err)
	}
	if err := draft.Serve(t.Context(), listen(t)); err == nil || !strings.Contains(err.Error(), "misspelled") {
		t.Errorf("got %v", err)
	}
}
