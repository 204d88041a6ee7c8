package web

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// names returns the site's files in an order in which they can be published: the
// pages and the service worker after everything that they name.
func (s Site) names() []string {
	names := slices.Sorted(maps.Keys(s))
	for _, last := range []string{"course.html", "index.html", "sw.js"} {
		if i := slices.Index(names, last); i >= 0 {
			names = append(slices.Delete(names, i, i+1), last)
		}
	}
	return names
}

// readSite reads the files of one folder, but for hidden ones.
func readSite(folder fs.FS) (Site, error) {
	entries, err := fs.ReadDir(folder, ".")
	site := Site{}
	for _, entry := range entries {
		if err == nil && !strings.HasPrefix(entry.Name(), ".") {
			site[entry.Name()], err = fs.ReadFile(folder, entry.Name())
		}
	}
	return site, err
}

func (s Site) write(dir string) error {
	for _, name := range s.names() {
		if err := writeFile(filepath.Join(dir, name), s[name]); err != nil {
			return err
		}
	}
	return nil
}

// writeFile replaces a file in one step, so that no reader sees half of it.
func writeFile(path string, data []byte) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	f, err := os.CreateTemp(filepath.Dir(path), ".writing-")
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	if err = errors.Join(err, f.Chmod(0o644), f.Close()); err == nil {
		err = os.Rename(f.Name(), path)
	}
	if err != nil {
		return errors.Join(err, os.Remove(f.Name()))
	}
	return nil
}
