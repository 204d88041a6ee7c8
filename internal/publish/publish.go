// Package publish puts a scene on a site: the example, or a user's table.
//
// A site is its files by name. Whatever depends on the scene stands in slots of the
// page and of the service worker, between marks that stay. So a finished site, such
// as the one that a binary carries, can be given another scene.
package publish

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"html"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/scene"
)

// Files are a site's files, by name.
type Files = map[string][]byte

// Example returns the site as it opens with no scene of its own.
func Example(site Files) (Files, error) {
	return finish(maps.Clone(site), "<title>Paretoscope</title>", ""), nil
}

// Scene returns a site that opens on s, given one from Example.
func Scene(site Files, s scene.Scene) (Files, error) {
	// A scene file's table is compressed already, and then spelled in six bits a letter.
	var file bytes.Buffer
	z, _ := gzip.NewWriterLevel(&file, gzip.HuffmanOnly) // the level is valid
	if err := errors.Join(s.WriteFile(z), z.Close()); err != nil {
		return nil, err
	}
	site = maps.Clone(site)
	name := HashedName("scene.gz", file.Bytes())
	site[name] = file.Bytes()

	title, table := "Paretoscope", ""
	if s.Table != nil {
		title, table = s.Table.Name+" · Paretoscope", Digest(s.Table.Head(), s.Table.Text)
	}
	head := fmt.Sprintf(`<title>%s</title>`+"\n"+`<meta name="paretoscope-scene" content="%s" data-table="%s">`, html.EscapeString(title), name, table)
	return finish(site, head, ""), nil
}

// finish fills the slots. The version is a digest of all else in the site.
func finish(site Files, head, screen string) Files {
	var needed, others []string
	parts := [][]byte{[]byte(head), []byte(screen)}
	stamp := func(head, screen, list string) {
		site["index.html"] = fill(fill(site["index.html"], "<!--head-->", head, "<!--/head-->"), "<!--screen-->", screen, "<!--/screen-->")
		site["sw.js"] = fill(site["sw.js"], "/*site*/", list, "/*/site*/")
	}
	stamp("", "", "")
	for _, name := range slices.Sorted(maps.Keys(site)) {
		parts = append(parts, []byte(name))
		if !IsHashed(name) {
			parts = append(parts, site[name])
		}
		switch {
		case name == "index.html" || name == "sw.js":
		case onDemand(name):
			others = append(others, `"`+name+`"`)
		default:
			needed = append(needed, `"`+name+`"`)
		}
	}
	version := Digest(parts...)
	stamp(fmt.Sprintf(`<meta name="paretoscope-version" content="%s">`+"\n%s", version, head), screen,
		fmt.Sprintf(` { version: "%s", needed: [%s], others: [%s] }; `, version, strings.Join(needed, ", "), strings.Join(others, ", ")))
	return site
}

// onDemand reports whether a visit can do without a file.
func onDemand(name string) bool {
	if strings.HasSuffix(name, ".wasm.gz") {
		return !strings.HasPrefix(name, "app.")
	}
	return path.Ext(name) == ".png" || strings.HasPrefix(name, "course.")
}

// fill returns text with content in place of what stands between two marks.
func fill(text []byte, opening, content, closing string) []byte {
	before, rest, _ := bytes.Cut(text, []byte(opening))
	_, after, _ := bytes.Cut(rest, []byte(closing))
	return slices.Concat(before, []byte(opening+content+closing), after)
}
