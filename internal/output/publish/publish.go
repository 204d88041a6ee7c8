// Package publish puts a scene on a site: the example, or a user's table.
//
// A site is its files by name. Whatever depends on the scene stands in slots of the
// page and of the service worker, between marks that stay. So a finished site, such
// as the one that a binary carries, can be given another scene.
package publish

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"fmt"
	"html"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/app"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// Files are a site's files, by name.
type Files = map[string][]byte

// Example finishes a site that opens on the page's own example, and has the course.
func Example(site Files) (Files, error) {
	site = maps.Clone(site)
	if err := addCourse(site); err != nil {
		return nil, err
	}
	return open(site, app.Unpublished(), "<title>Paretoscope</title>")
}

// Scene returns a site that opens on s, given one from Example. A title, unless it is "",
// is the page's and its heading.
func Scene(site Files, s scene.Scene, title string) (Files, error) {
	file, err := sceneFile(s)
	if err != nil {
		return nil, err
	}
	site = maps.Clone(site)
	name := add(site, "scene.gz", file)

	untitled, digest := "Paretoscope", ""
	if s.Table != nil {
		untitled, digest = s.Table.Name+" · Paretoscope", Digest(s.Table.Head(), s.Table.Text)
	}
	head := fmt.Sprintf(`<title>%s</title>`+"\n"+`<meta name="paretoscope-scene" content="%s" data-table="%s" data-title="%s">`,
		html.EscapeString(cmp.Or(title, untitled)), name, digest, html.EscapeString(title))
	return open(site, ui.Publication{Name: name, Scene: s, Digest: digest, Title: title}, head)
}

// open gives the site a first screen in place of the one that it has.
func open(site Files, p ui.Publication, head string) (Files, error) {
	screen, err := firstScreen(p)
	if err != nil {
		return nil, err
	}
	maps.DeleteFunc(site, func(name string, _ []byte) bool { return strings.HasPrefix(name, "still.") })
	maps.Copy(site, screen.images)
	head += fmt.Sprintf("\n"+`<link rel="stylesheet" href="%s">`, add(site, "still.css", []byte(screen.sheet)))
	return finish(site, head, screen.markup), nil
}

// add puts a file on the site, and returns its hashed name.
func add(site Files, name string, content []byte) string {
	name = HashedName(name, content)
	site[name] = content
	return name
}

// sceneFile returns a scene file, gzipped.
func sceneFile(s scene.Scene) ([]byte, error) {
	var plain bytes.Buffer
	if err := s.WriteFile(&plain); err != nil {
		return nil, err
	}
	if plain.Len() > table.MaxBytes {
		return nil, fmt.Errorf("the scene would take %d MB, and the page reads at most %d", plain.Len()/1_000_000, table.MaxBytes/1_000_000)
	}
	// Its table is compressed already, and then spelled in six bits a letter.
	return Gzip(plain.Bytes(), gzip.HuffmanOnly), nil
}

// finish fills the slots.
func finish(site Files, head, screen string) Files {
	var needed, others []string
	awaited := 0 // bytes, for the progress bar
	for _, name := range slices.Sorted(maps.Keys(site)) {
		switch {
		case name == "index.html" || name == "sw.js":
		case strings.HasSuffix(name, ".br"): // the service worker keeps it in place of the gzipped file, if at all
		case onDemand(name):
			others = append(others, strconv.Quote(name))
		default:
			needed = append(needed, strconv.Quote(name))
			if strings.HasPrefix(name, "app.") || strings.HasPrefix(name, "scene.") {
				awaited += len(site[name])
			}
		}
	}
	site["index.html"] = fill(site["index.html"], "<!--screen-->", screen, "<!--/screen-->")
	stamp := func(version string) {
		meta := fmt.Sprintf(`<meta name="paretoscope-version" content="%s" data-bytes="%d">`, version, awaited)
		list := fmt.Sprintf(` { version: "%s", needed: [%s], others: [%s] }; `, version, strings.Join(needed, ", "), strings.Join(others, ", "))
		site["index.html"] = fill(site["index.html"], "<!--head-->", meta+"\n"+head, "<!--/head-->")
		site["sw.js"] = fill(site["sw.js"], "/*site*/", list, "/*/site*/")
	}
	stamp("") // the version is a digest of everything but itself
	stamp(versionOf(site))
	site["sw.js"] = ServiceWorker(site)
	return site
}

// versionOf returns a digest of the site. The hashed files count through sw.js, which names them.
func versionOf(site Files) string {
	var parts [][]byte
	for _, name := range slices.Sorted(maps.Keys(site)) {
		if !IsHashed(name) {
			parts = append(parts, site[name])
		}
	}
	return Digest(parts...)
}

// onDemand reports whether a file is kept for offline use only once it has been used.
func onDemand(name string) bool {
	if strings.HasSuffix(name, ".wasm.gz") {
		return !strings.HasPrefix(name, "app.") && !strings.HasPrefix(name, "reader.")
	}
	return strings.HasPrefix(name, "icon-") || strings.HasPrefix(name, "course.")
}

// fill returns text with content in place of what stands between two marks.
func fill(text []byte, opening, content, closing string) []byte {
	before, rest, _ := bytes.Cut(text, []byte(opening))
	_, after, _ := bytes.Cut(rest, []byte(closing))
	return slices.Concat(before, []byte(opening+content+closing), after)
}
