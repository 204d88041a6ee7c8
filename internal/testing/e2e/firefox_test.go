//go:build !wasm

package e2e

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// A firefox is driven over Marionette: WebDriver's commands as length:JSON on a socket.
type firefox struct {
	t    *testing.T
	conn net.Conn
	in   *bufio.Reader
}

func startFirefox(t *testing.T) *firefox {
	path, err := exec.LookPath("firefox-esr")
	if err != nil {
		if path, err = exec.LookPath("firefox"); err != nil {
			missing(t, "Firefox")
		}
	}
	profile := t.TempDir()
	prefs := `user_pref("marionette.port", 0); user_pref("network.dns.disabled", true); user_pref("network.captive-portal-service.enabled", false);
		user_pref("network.connectivity-service.enabled", false);`
	fixture.Must(0, os.WriteFile(filepath.Join(profile, "user.js"), []byte(prefs), 0o600))
	cmd := exec.CommandContext(t.Context(), path, "--headless", "--marionette", "--no-remote", "--profile", profile)
	// Let it shut down, or its children would go on writing to the profile.
	cmd.Cancel, cmd.WaitDelay = func() error { return cmd.Process.Signal(syscall.SIGTERM) }, 10*time.Second
	cmd.Stderr = io.Discard // a pipe, which makes Wait wait for the children too
	fixture.Must(0, cmd.Start())
	t.Cleanup(func() { _ = cmd.Wait() }) // it reports the signal
	for began := time.Now(); time.Since(began) < patience; time.Sleep(100 * time.Millisecond) {
		if port, _ := os.ReadFile(filepath.Join(profile, "MarionetteActivePort")); len(port) > 0 {
			conn := fixture.Must(new(net.Dialer).DialContext(t.Context(), "tcp", "127.0.0.1:"+strings.TrimSpace(string(port))))
			fixture.Must(0, conn.SetDeadline(time.Now().Add(3*patience)))
			f := &firefox{t, conn, bufio.NewReader(conn)}
			f.receive()
			f.call("NewSession", object{})
			return f
		}
	}
	t.Fatal("Firefox did not start")
	return nil
}

func (f *firefox) receive() []byte {
	message := make([]byte, fixture.Must(strconv.Atoi(strings.TrimSuffix(fixture.Must(f.in.ReadString(':')), ":"))))
	fixture.Must(io.ReadFull(f.in, message))
	return message
}

func (f *firefox) call(command string, params object) any {
	request := fixture.Must(json.Marshal([]any{0, 1, "WebDriver:" + command, params}))
	fixture.Must(fmt.Fprintf(f.conn, "%d:%s", len(request), request))
	var reply [4]any
	if err := json.Unmarshal(f.receive(), &reply); err != nil || reply[2] != nil {
		f.t.Fatal(command, err, reply[2])
	}
	result, _ := reply[3].(object)
	return result["value"]
}

func TestFirefox(t *testing.T) { checkBrowser(t, driver{t, startFirefox(t).call}) }
