package web

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/paretoscope/paretoscope/web/internal/shrink"
)

// modules lists the wasm programs by the name of their file.
var modules = map[string]string{"app.wasm.gz": "./wasm", "workbook.wasm.gz": "./wasm/workbook"}

// buildFlags keep the download small. Inlining is the largest single cost, so it
// is on only where the time goes.
var buildFlags = []string{
	"-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-gcflags=all=-l",
	"-gcflags=math/...=", "-gcflags=./algo=", "-gcflags=./internal/answer=", "-gcflags=./internal/table=", "-gcflags=./internal/plot=",
}

// Load returns the site. A binary from `make dist` carries it. Any other compiles
// the module's source with the user's Go, once, and keeps the result in the
// user's cache folder; building is called before that wait.
func Load(ctx context.Context, source fs.FS, building func()) (Site, error) {
	if site, err := prebuilt(); site != nil || err != nil {
		return site, err
	}
	toolchain, err := goCommand(ctx, "", "env", "GOROOT", "GOVERSION")
	if err != nil {
		return nil, fmt.Errorf("this binary builds the page with Go, which failed (a binary from `make dist` needs no Go): %w", err)
	}
	files, err := sourceFiles(source)
	if err != nil {
		return nil, err
	}
	parts := [][]byte{toolchain, []byte(strings.Join(buildFlags, " "))}
	for _, name := range files.names() {
		parts = append(parts, []byte(name), files[name])
	}

	// Without a cache folder, every start compiles.
	cache, cacheErr := os.UserCacheDir()
	cache = filepath.Join(cache, "paretoscope", digest(parts...))
	if compiled, err := readSite(os.DirFS(cache)); cacheErr == nil && err == nil && len(compiled) == len(modules)+1 {
		return assemble(compiled)
	}
	building()
	goroot, _, _ := strings.Cut(string(toolchain), "\n")
	compiled, err := compile(ctx, files, strings.TrimSpace(goroot))
	if err != nil {
		return nil, err
	}
	if cacheErr == nil && compiled.write(cache) == nil {
		prune(filepath.Dir(cache))
	}
	return assemble(compiled)
}

func goCommand(ctx context.Context, dir string, args ...string) ([]byte, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWORK=off", "GOFLAGS=-mod=readonly")
	out, err := cmd.Output()
	if exit := new(exec.ExitError); errors.As(err, &exit) {
		err = fmt.Errorf("go %s: %s", args[0], bytes.TrimSpace(exit.Stderr))
	}
	return out, err
}

// sourceFiles returns the files that a build reads.
func sourceFiles(source fs.FS) (Site, error) {
	files := Site{}
	err := fs.WalkDir(source, ".", func(path string, _ fs.DirEntry, err error) error {
		if err == nil && (path == "go.mod" || path == "go.sum" || strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go")) {
			files[path], err = fs.ReadFile(source, path)
		}
		return err
	})
	return files, err
}

// compile returns the gzipped modules, and the toolchain's script that runs them.
func compile(ctx context.Context, source Site, goroot string) (compiled Site, err error) {
	dir, err := os.MkdirTemp("", "paretoscope-")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if err := source.write(dir); err != nil {
		return nil, err
	}
	compiled = Site{}
	for name, pkg := range modules {
		if _, err := goCommand(ctx, dir, slices.Concat([]string{"build", "-o", "out.wasm"}, buildFlags, []string{pkg})...); err != nil {
			return nil, err
		}
		module, err := os.ReadFile(filepath.Join(dir, "out.wasm"))
		if err != nil {
			return nil, err
		}
		if smaller, err := shrink.Module(module); err == nil { // else it works as it is
			module = smaller
		}
		if pkg == "./wasm" {
			compiled[name] = shrink.Gzip(module) // the first view waits for this one
		} else {
			compiled[name] = compress(module)
		}
	}
	compiled["wasm_exec.js"], err = os.ReadFile(filepath.Join(goroot, "lib", "wasm", "wasm_exec.js"))
	return compiled, err
}

func compress(data []byte) []byte {
	var packed bytes.Buffer
	// The level is valid and a Buffer takes every write, so none of this can fail.
	z, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression)
	_, _ = z.Write(data)
	_ = z.Close()
	return packed.Bytes()
}

// prune removes builds that are over a week old. One that stays only takes room.
func prune(cache string) {
	builds, _ := os.ReadDir(cache)
	for _, build := range builds {
		if info, err := build.Info(); err == nil && time.Since(info.ModTime()) > 7*24*time.Hour {
			_ = os.RemoveAll(filepath.Join(cache, build.Name()))
		}
	}
}
