package web

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/andybalholm/brotli"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// moduleOf returns the file name of one of a site's modules.
func moduleOf(t *testing.T, site Site, module string) string {
	for name := range site {
		if strings.HasPrefix(name, module+".") && strings.HasSuffix(name, moduleSuffix) {
			return name
		}
	}
	t.Fatalf("there is no module %s among %v", module, site.names())
	return ""
}

// smallSource returns a source with two small programs, and empties the cache of built ones.
func smallSource(t *testing.T) fstest.MapFS {
	t.Setenv("GOCACHE", strings.TrimSpace(string(fixture.Must(exec.CommandContext(t.Context(), "go", "env", "GOCACHE").Output()))))
	t.Setenv("XDG_CACHE_HOME", t.TempDir())
	return fstest.MapFS{
		"go.mod":                    {Data: []byte("module example\ngo 1.26\n")},
		"wasm/main.go":              {Data: []byte("package main\nfunc main() {}")},
		"wasm/extra/main.go":        {Data: []byte("package main\nimport _ \"embed\"\n//go:embed words.txt\nvar words string\nfunc main() { println(words) }")},
		"wasm/extra/words.txt":      {Data: []byte("embedded words")},
		"wasm/internal/lib/main.go": {Data: []byte("package lib")},
	}
}

func unzipped(data []byte) []byte {
	return fixture.Must(io.ReadAll(fixture.Must(gzip.NewReader(bytes.NewReader(data)))))
}

func TestLoadBuildsEveryProgramOnce(t *testing.T) {
	source := smallSource(t)
	builds := 0
	load := func() Site { return fixture.Must(Load(t.Context(), source, func() { builds++ })) }

	site := load()
	extra := moduleOf(t, site, "extra")
	if !bytes.Contains(unzipped(site[extra]), []byte("embedded words")) {
		t.Error("the embedded file is not in its module")
	}
	for name, data := range site {
		if strings.HasPrefix(name, "loader.") && !bytes.Contains(data, []byte(extra)) {
			t.Error("the loader does not know", extra)
		}
	}
	if load(); builds != 1 {
		t.Errorf("the same source was built %d times", builds)
	}

	kept := fixture.Must(filepath.Glob(filepath.Join(fixture.Must(os.UserCacheDir()), "paretoscope", "*", "extra.wasm.gz")))
	fixture.Must(0, os.Remove(kept[0]))
	if moduleOf(t, load(), "extra") != extra {
		t.Error("a damaged cache changed the module")
	}

	source["wasm/extra/words.txt"].Data = []byte("other words")
	if next := load(); moduleOf(t, next, "extra") == extra || moduleOf(t, next, pageModule) != moduleOf(t, site, pageModule) {
		t.Error("a change to an embedded file must change its module, and no other")
	}
}

func TestOnlyExportMakesTheBrotliCopyAndOnlyOnce(t *testing.T) {
	source, compressions := smallSource(t), 0
	copyIn := func(site Site, err error) []byte {
		for name, data := range fixture.Must(site, err) {
			if strings.HasSuffix(name, ".br") {
				return data
			}
		}
		return nil
	}
	export := func(setting string) (Site, error) {
		t.Setenv(brotliVariable, setting)
		return LoadForExport(t.Context(), source, func() {}, func() { compressions++ })
	}
	site := fixture.Must(export("1"))
	module := fixture.Must(io.ReadAll(brotli.NewReader(bytes.NewReader(copyIn(export("1"))))))
	if !bytes.Equal(module, unzipped(site[moduleOf(t, site, pageModule)])) {
		t.Error("the copy is not of the page's module")
	}
	if copyIn(export("off")) != nil || copyIn(Load(t.Context(), source, func() {})) != nil || compressions != 1 {
		t.Errorf("it was compressed %d times, or is in a site that should not have it", compressions)
	}
	for _, setting := range []string{"12", "-1", "no"} {
		if _, err := export(setting); err == nil || !strings.Contains(err.Error(), "from 0 to 11") {
			t.Errorf("%s: got %v", setting, err)
		}
	}
}
