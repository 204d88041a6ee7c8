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

type object = map[string]any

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

func (f *firefox) eval(script string) any {
	return f.call("ExecuteScript", object{"script": "return " + script, "args": []any{}})
}

func (f *firefox) waitHook(name, want string) {
	for began := time.Now(); f.eval(`document.querySelector("#summary")?.dataset.`+name) != want; time.Sleep(20 * time.Millisecond) {
		if time.Since(began) > patience {
			f.t.Fatalf("%s never became %s: %v", name, want, f.eval("document.body.textContent"))
		}
	}
}

func (f *firefox) element(selector string) any {
	return f.eval(`document.querySelector("` + selector + `")`)
}

// drag presses at an offset from an element's middle, moves by dx and dy, and lets go.
func (f *firefox) drag(selector string, x, y, dx, dy int) {
	f.call("PerformActions", object{"actions": []object{{"type": "pointer", "id": "mouse", "actions": []object{
		{"type": "pointerMove", "origin": f.element(selector), "x": x, "y": y},
		{"type": "pointerDown", "button": 0},
		{"type": "pointerMove", "origin": "pointer", "x": dx, "y": dy},
		{"type": "pointerUp", "button": 0},
	}}}})
}

func TestTheMainJobInFirefox(t *testing.T) {
	f := startFirefox(t)
	f.call("Navigate", object{"url": siteURL})
	f.waitHook("centers", "4")
	f.drag("#clear", 0, 0, 0, 0)
	f.waitHook("points", "0")
	for _, at := range []int{-100, 0, 100} {
		f.drag("#plot", at, at, 0, 0)
	}
	f.waitHook("front", "3")
	f.drag("#k", 0, 0, -200, 0)
	f.waitHook("centers", "1")
	f.drag("#lambda", 0, 0, -100, 0)
	f.waitHook("feasible", "false")
	f.drag("#plot", 0, 0, 130, -130)
	f.waitHook("front", "1")

	for _, id := range f.element("#file").(object) {
		f.call("ElementSendKeys", object{"id": id, "text": awkward("dense-middle.txt")})
	}
	f.waitHook("front", "102")
	radius := f.eval(`document.querySelector("#summary").dataset.radius`).(string)
	f.call("Refresh", object{})
	f.waitHook("radius", radius)

	p := visit(t, "")
	p.Upload(awkward("dense-middle.txt"))
	p.WaitHook("radius", radius)
}
