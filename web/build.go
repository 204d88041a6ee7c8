package web

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/output/publish"
	"github.com/paretoscope/paretoscope/web/internal/shrink"
)

const (
	pageModule   = "app"    // every other module is downloaded later
	readerModule = "reader" // the first of those that a visitor needs
	moduleSuffix = ".wasm.gz"
)

// buildFlags keep the download small. Inlining is the largest single cost, so it
// is on only where the time goes. With -trimpath, Go's build cache serves a copy
// of the source in any folder.
var buildFlags = []string{
	"-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-gcflags=all=-l",
	"-gcflags=math/...=", "-gcflags=encoding/binary=", "-gcflags=./internal/base/pace=",
	"-gcflags=./algo=", "-gcflags=./internal/model/answer=", "-gcflags=./internal/input/table=",
	"-gcflags=./internal/draw/surface=", "-gcflags=./internal/draw/plot=", "-gcflags=./internal/draw/layers=", "-gcflags=./internal/draw/screen=",
	"-gcflags=go.starlark.net/...=", "-gcflags=./internal/teach/sandbox=",
}

// recipe is part of every cache key. Its number rises when link's output changes.
var recipe = []byte("4 " + strings.Join(buildFlags, " "))

// Load returns the site. A binary from `make dist` carries it. Any other compiles
// the module's source with the user's Go, once, and keeps the result in the
// user's cache folder; building is called before that wait.
func Load(ctx context.Context, source fs.FS, building func()) (Site, error) {
	return load(ctx, source, func(b *builder) (Site, error) { return b.all(ctx, building) })
}

// load returns the site that the binary carries, or else assembles it from what compile returns.
func load(ctx context.Context, source fs.FS, compile func(*builder) (Site, error)) (Site, error) {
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
	goroot, _, _ := strings.Cut(string(toolchain), "\n")
	compiled, err := compile(&builder{
		source: files, programs: programs(files), goroot: strings.TrimSpace(goroot),
		key: publish.Digest(toolchain, recipe, []byte(files.sum())),
	})
	if err != nil {
		return nil, err
	}
	return assemble(compiled)
}

// A builder compiles one state of the source with one toolchain.
type builder struct {
	source   Site
	programs map[string]string
	goroot   string
	key      string // under which all that it compiles is cached
}

// modules returns the modules' names, in the order in which a running server needs them.
func (b *builder) modules() []string {
	names := slices.Sorted(maps.Keys(b.programs))
	if i := slices.Index(names, readerModule); i >= 0 {
		names[0], names[i] = names[i], names[0]
	}
	return names
}

// all returns everything compiled, from the cache if it is there.
func (b *builder) all(ctx context.Context, building func()) (Site, error) {
	return cached(b.key, func() (Site, error) {
		building()
		return b.compile(ctx, b.modules(), func(string, []byte) {})
	})
}

func goCommand(ctx context.Context, dir string, args ...string) ([]byte, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir, cmd.Env = dir, append(os.Environ(), "GOOS=js", "GOARCH=wasm", "GOWORK=off", "GOFLAGS=-mod=readonly")
	if dir != "" { // a go that is killed leaves its work folder, which then goes with dir
		cmd.Env = append(cmd.Env, "GOTMPDIR="+dir)
	}
	out, err := cmd.Output()
	if exit := new(exec.ExitError); errors.As(err, &exit) {
		err = fmt.Errorf("go %s: %s", args[0], bytes.TrimSpace(exit.Stderr))
	}
	return out, err
}

// sourceFiles returns the files that a build may read: all but the tests', since a
// package can embed any.
func sourceFiles(source fs.FS) (Site, error) {
	files := Site{}
	err := fs.WalkDir(source, ".", func(name string, d fs.DirEntry, err error) error {
		switch {
		case err != nil:
		case d.IsDir() && name != "." && (d.Name() == "testdata" || strings.HasPrefix(d.Name(), ".")):
			return fs.SkipDir
		case d.Type().IsRegular() && !strings.HasSuffix(name, "_test.go"):
			files[name], err = fs.ReadFile(source, name)
		}
		return err
	})
	return files, err
}

// programs returns the package of each module, by the module's name: wasm itself
// for the page, and each folder in it that has a main.go.
func programs(source Site) map[string]string {
	found := map[string]string{pageModule: "./wasm"}
	for name := range source {
		if folder := path.Dir(name); path.Base(name) == "main.go" && path.Dir(folder) == "wasm" {
			found[path.Base(folder)] = "./" + folder
		}
	}
	return found
}

// compile returns the named modules, gzipped, and the toolchain's script that runs them.
// It gives each module to done as soon as it is made.
func (b *builder) compile(ctx context.Context, names []string, done func(name string, module []byte)) (compiled Site, err error) {
	dir, err := os.MkdirTemp("", "paretoscope-")
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	if err := b.source.write(dir); err != nil {
		return nil, err
	}
	compiled = Site{}
	for _, name := range names {
		module, err := cachedModule(ctx, dir, b.programs[name])
		if err != nil {
			return nil, err
		}
		compiled[name+moduleSuffix] = module
		done(name, module)
	}
	compiled["wasm_exec.js"], err = os.ReadFile(filepath.Join(b.goroot, "lib", "wasm", "wasm_exec.js"))
	return compiled, err
}

// cachedModule is link, through the cache. Go caches packages, but linking and compressing
// take longer. Its ids for the compiled packages tell whether a module needs that again.
func cachedModule(ctx context.Context, dir, pkg string) ([]byte, error) {
	ids, err := goCommand(ctx, dir, slices.Concat([]string{"list", "-deps", "-export", "-f={{.BuildID}}"}, buildFlags, []string{pkg})...)
	if err != nil {
		return nil, err
	}
	linked, err := cached(publish.Digest(ids, recipe), func() (Site, error) {
		module, err := link(ctx, dir, pkg)
		return Site{"module": module}, err
	})
	return linked["module"], err
}

// link returns a program as a gzipped module.
func link(ctx context.Context, dir, pkg string) ([]byte, error) {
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
		return publish.Gzip(module, gzip.BestCompression), nil // every visitor waits for this one
	}
	return publish.Gzip(module, gzip.DefaultCompression), nil
}
