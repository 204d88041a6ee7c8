// Package web builds the static site, and serves or exports it.
//
// What it exports is for the paretoscope command alone, and other modules cannot
// rely on it.
package web

import (
	"embed"
	"io/fs"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/output/publish"
)

// A Site maps file names to contents. It has no folders, and every link in it is
// relative, so it works under any path.
type Site map[string][]byte

// policy needs nothing more for export: a download is not a fetch. Only a sandboxed
// frame starts its workers from a blob.
const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; base-uri 'none'; form-action 'none'"

//go:embed static
var static embed.FS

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

	site, err := icons()
	if err != nil {
		return nil, err
	}
	values := []string{"{{policy}}", policy}
	fill := func(name string) []byte { return []byte(strings.NewReplacer(values...).Replace(string(sources[name]))) }
	add := func(name string, data []byte) string {
		unique := publish.HashedName(name, data)
		site[unique], values = data, append(values, "{{"+name+"}}", unique)
		return unique
	}
	chapters, err := publish.Chapters()
	if err != nil {
		return nil, err
	}
	add("chapters.gz", chapters)
	var modules []string
	brotli, saved := "", 0
	for _, name := range compiled.names() {
		unique := add(name, compiled[name])
		if strings.HasSuffix(name, moduleSuffix) {
			modules = append(modules, unique)
		} else if name == brotliCopy {
			brotli, saved = unique, len(compiled[pageModule+moduleSuffix])-len(compiled[name])
		}
	}
	values = append(values, "{{modules}}", strings.Join(modules, " "), "{{brotli}}", brotli, "{{saved}}", strconv.Itoa(saved))
	for _, name := range []string{"style.css", "worker.js", "loader.js"} { // each names only those before it
		add(name, fill(name))
	}

	for _, name := range []string{"index.html", "course.html", "sw.js", "manifest.webmanifest"} {
		site[name] = fill(name)
	}
	return publish.Example(site)
}
