// Package web builds the static site, and serves or exports it.
//
// What it exports is for the paretoscope command alone, and other modules cannot
// rely on it.
package web

import (
	"crypto/sha256"
	"embed"
	"encoding/hex"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"strings"
)

// A Site maps file names to contents. It has no folders, and every link in it is
// relative, so it works under any path.
type Site map[string][]byte

// policy needs nothing more for export: a download is not a fetch.
const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; base-uri 'none'; form-action 'none'"

//go:embed static
var static embed.FS

// hashed matches the name of a file that never changes.
var hashed = regexp.MustCompile(`^\w+\.[0-9a-f]{12}\.`)

func digest(parts ...[]byte) string {
	h := sha256.New()
	for _, part := range parts {
		h.Write(part)
	}
	return hex.EncodeToString(h.Sum(nil)[:6])
}

// assemble makes the site from the toolchain's output and the static files, in
// which {{name}} stands for the hashed name of another file.
func assemble(compiled Site) (Site, error) {
	sources := Site{}
	err := fs.WalkDir(static, "static", func(path string, d fs.DirEntry, err error) error {
		if err != nil || d.IsDir() {
			return err
		}
		name := d.Name()
		if strings.HasSuffix(name, ".css") {
			name = "style.css" // the sheets are joined in the order of their names
		}
		data, err := static.ReadFile(path)
		sources[name] = append(sources[name], data...)
		return err
	})
	if err != nil {
		return nil, err
	}

	site := Site{"icon.svg": sources["icon.svg"], "manifest.webmanifest": sources["manifest.webmanifest"]}
	values := []string{"{{policy}}", policy}
	fill := func(name string) []byte { return []byte(strings.NewReplacer(values...).Replace(string(sources[name]))) }
	add := func(name string, data []byte) string {
		stem, extension, _ := strings.Cut(name, ".")
		unique := stem + "." + digest(data) + "." + extension
		site[unique], values = data, append(values, "{{"+name+"}}", unique)
		return unique
	}
	var modules []string
	for _, name := range compiled.names() {
		unique := add(name, compiled[name])
		if strings.HasSuffix(name, moduleSuffix) {
			modules = append(modules, unique)
		}
	}
	values = append(values, "{{modules}}", strings.Join(modules, " "))
	for _, name := range []string{"style.css", "worker.js", "loader.js"} { // each names only those before it
		add(name, fill(name))
	}

	names := slices.Sorted(maps.Keys(site))
	version := digest([]byte(strings.Join(names, " ")), fill("index.html"), sources["sw.js"], sources["icon.svg"], sources["manifest.webmanifest"])
	needed := slices.DeleteFunc(names, func(name string) bool {
		return slices.Contains(modules, name) && !strings.HasPrefix(name, pageModule+".")
	})
	values = append(values, "{{version}}", version, "{{needed}}", strings.Join(needed, " "))
	site["index.html"], site["sw.js"] = fill("index.html"), fill("sw.js")
	return site, nil
}
