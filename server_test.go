package main

import (
	"bufio"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

const module = "github.com/paretoscope/paretoscope"

func command(t *testing.T, dir string, env []string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), args[0], args[1:]...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), env...)
	return cmd
}

func run(t *testing.T, dir string, env []string, args ...string) string {
	t.Helper()
	out, err := command(t, dir, env, args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%s", args, err, out)
	}
	return strings.TrimSpace(string(out))
}

// checkout returns a copy of what a clone would hold, with uncommitted changes.
func checkout(t *testing.T) string {
	files, err := command(t, ".", nil, "git", "ls-files", "--cached", "--others", "--exclude-standard").Output()
	if err != nil && os.Getenv("CI") != "true" {
		t.Skip("SKIPPED: this needs git and a checkout:", err)
	}
	dir := t.TempDir()
	for name := range strings.FieldsSeq(string(files)) {
		if data, err := os.ReadFile(name); err == nil {
			fixture.Must(0, os.MkdirAll(filepath.Join(dir, filepath.Dir(name)), 0o700))
			fixture.Must(0, os.WriteFile(filepath.Join(dir, name), data, 0o600))
		}
	}
	return dir
}

// checkServes starts a binary on a table in an empty folder, follows the page to its wasm
// module, and interrupts it.
func checkServes(t *testing.T, binary string, env ...string) {
	server := command(t, t.TempDir(), env, binary, "serve", "-", "-k", "2", "--addr", "127.0.0.1:0")
	server.Stdin = strings.NewReader("name,a,b\nAster,1,3\nBirch,2,2\nCedar,3,1\n")
	server.Stderr = t.Output()
	stdout := fixture.Must(server.StdoutPipe())
	fixture.Must(0, server.Start())
	url := strings.TrimSpace(fixture.Must(bufio.NewReader(stdout).ReadString('\n')))
	content := ""
	for _, next := range []string{``, `loader\.\w+\.js`, `app\.\w+\.wasm\.gz`} {
		request := fixture.Must(http.NewRequestWithContext(t.Context(), http.MethodGet, url+regexp.MustCompile(next).FindString(content), nil))
		response, err := http.DefaultClient.Do(request)
		if err != nil {
			t.Fatal(err)
		}
		content = string(fixture.Must(io.ReadAll(response.Body)))
		fixture.Must(0, response.Body.Close())
		if next == "" && !strings.Contains(content, "Aster") && !strings.Contains(content, "Birch") {
			t.Error("the page does not show the table")
		}
	}
	if !strings.HasPrefix(content, "\x1f\x8b") || len(content) < 500_000 {
		t.Errorf("%s serves %d bytes as the module", url, len(content))
	}
	fixture.Must(0, server.Process.Signal(os.Interrupt))
	if err := server.Wait(); err != nil {
		t.Errorf("it did not stop cleanly: %v", err)
	}
}

func TestDistNeedsNoGo(t *testing.T) {
	dir := checkout(t)
	run(t, dir, []string{"PARETOSCOPE_BROTLI=1"}, "make", "dist") // the quickest way through the same code
	binary, noGo := filepath.Join(dir, "dist", "paretoscope"), []string{"PATH=", "HOME=" + t.TempDir()}
	checkServes(t, binary, noGo...)

	exported, unpacked := t.TempDir(), t.TempDir()
	run(t, exported, noGo, binary, "export", ".")
	run(t, unpacked, nil, "tar", "-xzf", filepath.Join(dir, "dist", "paretoscope-site.tar.gz"))
	run(t, ".", nil, "diff", "-r", "--exclude=.*", exported, unpacked)
}

func TestGoInstallFromAGitURL(t *testing.T) {
	repo, bin := checkout(t), t.TempDir()
	for _, args := range []string{"init -q", "add .", "-c user.name=test -c user.email=test@example.com commit -qm test", "tag v0.0.1"} {
		run(t, repo, []string{"GIT_CONFIG_GLOBAL=" + os.DevNull}, append([]string{"git"}, strings.Fields(args)...)...)
	}
	// Git takes the module from the local repository, and Go takes the rest from the
	// user's download cache, into a module cache that the test throws away.
	run(t, ".", nil, "go", "mod", "download")
	env := []string{
		"GIT_CONFIG_COUNT=1", "GIT_CONFIG_KEY_0=url.file://" + repo + ".insteadOf", "GIT_CONFIG_VALUE_0=https://" + module, "GIT_ALLOW_PROTOCOL=file",
		"GONOPROXY=" + module, "GOPROXY=file://" + run(t, ".", nil, "go", "env", "GOMODCACHE") + "/cache/download", "GOSUMDB=off",
		"GOMODCACHE=" + t.TempDir(), "GOFLAGS=-modcacherw -trimpath", "GOBIN=" + bin,
	}
	run(t, t.TempDir(), env, "go", "install", module+"@v0.0.1")
	fixture.Must(0, os.RemoveAll(repo))
	// An empty cache folder makes it build the page.
	checkServes(t, filepath.Join(bin, "paretoscope"), "XDG_CACHE_HOME="+t.TempDir(), "GOCACHE="+run(t, ".", nil, "go", "env", "GOCACHE"))
}

func TestWhatIsImported(t *testing.T) {
	const outside = `{{if not .Standard}}{{.ImportPath}}{{end}}`
	if got := run(t, ".", nil, "go", "list", "-deps", "-f", outside, "./algo"); got != module+"/algo" {
		t.Errorf("algo imports more than the standard library: %s", got)
	}
	wasm := []string{"GOOS=js", "GOARCH=wasm"}
	if got := regexp.MustCompile(`net/http|excelize|encoding/json|cobra`).FindString(run(t, ".", wasm, "go", "list", "-deps", "./wasm")); got != "" {
		t.Errorf("the page's module imports %s", got)
	}
	if imports := run(t, ".", wasm, "go", "list", "-f", "{{.Imports}}", "./..."); strings.Contains(imports, "syscall/js") || strings.Count(imports, "hack-pad/safejs") != 1 {
		t.Error("only package js may touch JavaScript, and only through safejs")
	}
}
