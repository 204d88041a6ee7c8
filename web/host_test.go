package web

import (
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/output/publish"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestOnLoopbackATableIsServedToLoopbackHostsOnly(t *testing.T) {
	plain, _ := siteOf("1")
	s := fixture.Must(scene.Open("salaries.csv", []byte("a,b\n1,2\n2,1\n"), reader.Options{}))
	site := Site(fixture.Must(publish.Scene(plain, s, "")))
	l := fixture.Must(new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0"))
	go func() { _ = site.Serve(t.Context(), l) }() // TestServeStopsCleanly checks its end

	for status, hosts := range map[int]string{
		http.StatusOK:        "localhost LocalHost:8000 localhost.:1 app.localhost:80 127.0.0.1 127.9.8.7:8000 [::1] [::1]:8000 [::ffff:127.0.0.1]:1",
		http.StatusForbidden: "example.test example.test:8000 localhost.example.test notlocalhost 127.0.0.1.example.test 192.0.2.1 0.0.0.0:8000 [::]:1",
	} {
		for host := range strings.FieldsSeq(hosts) {
			r := fixture.Must(http.NewRequestWithContext(t.Context(), http.MethodGet, "http://"+l.Addr().String(), nil))
			r.Host = host
			answer, err := http.DefaultClient.Do(r)
			if err != nil {
				t.Fatal(err)
			}
			page := string(fixture.Must(io.ReadAll(answer.Body)))
			_ = answer.Body.Close() // it was only read
			if answer.StatusCode != status || strings.Contains(page, "salaries") != (status == http.StatusOK) {
				t.Errorf("Host %s: status %d, want %d; the page starts %.60q", host, answer.StatusCode, status, page)
			}
		}
	}

	for name, handler := range map[string]http.Handler{
		"no table":     plain.guard(l.Addr(), plain.Handler()),
		"not loopback": site.guard(&net.TCPAddr{IP: net.IPv4zero}, site.Handler()),
	} {
		w := httptest.NewRecorder()
		handler.ServeHTTP(w, httptest.NewRequestWithContext(t.Context(), http.MethodGet, "http://example.test/", nil))
		if w.Code != http.StatusOK {
			t.Errorf("%s: status %d for another host", name, w.Code)
		}
	}
}
