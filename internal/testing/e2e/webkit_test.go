//go:build unix

package e2e

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// A webkit is WebKitGTK's sample browser, driven by WebDriver over HTTP.
type webkit struct {
	t   *testing.T
	url string // of the driver, and then of its session
}

func startWebKit(t *testing.T) *webkit {
	browsers := fixture.Must(filepath.Glob("/usr/lib/*/webkit2gtk-*/MiniBrowser"))
	_, noDriver := exec.LookPath("WebKitWebDriver")
	_, noScreen := exec.LookPath("xvfb-run")
	if len(browsers) == 0 || noDriver != nil || noScreen != nil {
		missing(t, "WebKit's driver, or xvfb")
	}
	// The driver cannot pick a free port itself.
	l := fixture.Must(new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0"))
	port := l.Addr().(*net.TCPAddr).Port
	fixture.Must(0, l.Close())

	home := t.TempDir()
	cmd := exec.CommandContext(t.Context(), "xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24", "WebKitWebDriver", "--host=127.0.0.1", fmt.Sprint("--port=", port))
	cmd.Env = append(os.Environ(), "HOME="+home, "TMPDIR="+home)
	// The screen, the driver and the browser make up a process group of their own, and end together.
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel, cmd.WaitDelay = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGTERM) }, 10*time.Second
	var log bytes.Buffer
	cmd.Stderr = &log // a pipe, which makes Wait wait for the children too
	fixture.Must(0, cmd.Start())
	t.Cleanup(func() {
		_ = cmd.Wait() // it reports the signal
		if t.Failed() {
			t.Log(log.String())
		}
	})

	for began := time.Now(); time.Since(began) < patience; time.Sleep(100 * time.Millisecond) {
		if conn, err := new(net.Dialer).DialContext(t.Context(), "tcp", l.Addr().String()); err == nil {
			fixture.Must(0, conn.Close())
			w := &webkit{t, "http://" + l.Addr().String()}
			options := object{"webkitgtk:browserOptions": object{"binary": browsers[0], "args": []string{"--automation"}}}
			session := w.post("/session", object{"capabilities": object{"alwaysMatch": options}})
			w.url += fmt.Sprint("/session/", session.(object)["sessionId"])
			return w
		}
	}
	t.Fatal("WebKit's driver did not start")
	return nil
}

func (w *webkit) post(path string, params object) any {
	ctx, cancel := context.WithTimeout(w.t.Context(), patience)
	defer cancel()
	request := fixture.Must(http.NewRequestWithContext(ctx, http.MethodPost, w.url+path, bytes.NewReader(fixture.Must(json.Marshal(params)))))
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		w.t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }() // it was only read
	var reply object
	if err := json.NewDecoder(response.Body).Decode(&reply); err != nil || response.StatusCode != http.StatusOK {
		w.t.Fatal(path, err, reply)
	}
	return reply["value"]
}

func (w *webkit) call(command string, params object) any {
	path := map[string]string{
		"Navigate": "/url", "SetWindowRect": "/window/rect",
		"ExecuteScript": "/execute/sync", "PerformActions": "/actions", "ElementSendKeys": "/element/ID/value",
	}[command]
	return w.post(strings.Replace(path, "ID", fmt.Sprint(params["id"]), 1), params)
}

func TestWebKit(t *testing.T) { checkBrowser(t, driver{t, startWebKit(t).call}) }
