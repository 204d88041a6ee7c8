package publish

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"
)

// Gzip packs content at a valid level. The header's comment is the content's digest, so
// that ServiceWorker need not unpack it.
func Gzip(content []byte, level int) []byte {
	var packed bytes.Buffer
	// A Buffer takes every write, so none of this can fail.
	z, _ := gzip.NewWriterLevel(&packed, level)
	z.Comment = Digest(content)
	_, _ = z.Write(content)
	_ = z.Close()
	return packed.Bytes()
}

// ServiceWorker returns the site's sw.js with the digests by which it knows each file. A packed
// file has a second one, since some hosts have the browser unpack it on the way. The HTML
// files have none, since many hosts add to them.
func ServiceWorker(site Files) []byte {
	stem := func(name string) string { return name[:strings.IndexByte(name+".", '.')] }
	unpacked := map[string]string{} // by stem, which a Brotli copy shares
	for name, data := range site {
		if z, err := gzip.NewReader(bytes.NewReader(data)); err == nil {
			unpacked[stem(name)] = z.Comment
		}
	}
	var list strings.Builder
	for _, name := range slices.Sorted(maps.Keys(site)) {
		switch kind := path.Ext(name); {
		case kind == ".html" || name == "sw.js":
		case kind == ".gz" || kind == ".br":
			fmt.Fprintf(&list, "  %q: [%q, %q],\n", name, Digest(site[name]), unpacked[stem(name)])
		default:
			fmt.Fprintf(&list, "  %q: [%q],\n", name, Digest(site[name]))
		}
	}
	return fill(site["sw.js"], "/*digests*/", " {\n"+list.String()+"}; ", "/*/digests*/")
}
