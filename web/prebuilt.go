//go:build dist

package web

import (
	"embed"
	"io/fs"
)

// built is the site that `make dist` exported before compiling with this tag.
//
//go:embed built
var built embed.FS

func prebuilt() (Site, error) {
	folder, err := fs.Sub(built, "built")
	if err != nil {
		return nil, err
	}
	return readSite(folder)
}
