//go:build !wasm

package shrink

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestAShrunkProgramRunsAndLosesOnlyItsTraces(t *testing.T) {
	if _, err := exec.LookPath("node"); err != nil {
		t.Skip("SKIPPED: running wasm needs Node")
	}
	run := func(name string, args ...string) string {
		cmd := exec.CommandContext(t.Context(), name, args...)
		cmd.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
		out, err := cmd.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v: %s", name, err, out)
		}
		return strings.TrimSpace(string(out))
	}
	module := filepath.Join(t.TempDir(), "main.wasm")
	run("go", "build", "-trimpath", "-gcflags=all=-l", "-o", module, "./testdata")
	wasmExec := filepath.Join(run("go", "env", "GOROOT"), "lib", "wasm", "go_js_wasm_exec")
	if got := run(wasmExec, module); got != "50005000 true true true" {
		t.Fatalf("as linked, it printed %q", got)
	}
	fixture.Must(0, os.WriteFile(module, fixture.Must(Module(fixture.Must(os.ReadFile(module)))), 0o644))
	if got := run(wasmExec, module); got != "50005000 true true false" {
		t.Errorf("shrunk, it printed %q; for a new release of Go, check the layout and then name it in ofKnownGo", got)
	}
}
