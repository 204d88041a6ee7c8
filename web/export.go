package web

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/paretoscope/paretoscope/internal/output/publish"
)

// fileList is the file in which Export lists what it wrote: a line for each file,
// with its digest, "current" or "previous", and its name.
const fileList = ".paretoscope-files"

// Export writes the site into dir. It replaces or removes only files that it wrote
// there itself and that are unchanged since. The files of the export before this
// one stay, for visitors whose cached page still names them.
func (s Site) Export(dir string) error {
	text, err := os.ReadFile(filepath.Join(dir, fileList))
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	ours := map[string]string{} // the age of each file that is still as it was written
	sums := map[string]string{}
	for line := range strings.Lines(string(text)) {
		if f := strings.Fields(line); len(f) == 3 && filepath.Base(f[2]) == f[2] {
			if data, err := os.ReadFile(filepath.Join(dir, f[2])); err == nil && publish.Digest(data) == f[0] {
				ours[f[2]], sums[f[2]] = f[1], f[0]
			}
		}
	}

	var entries []byte
	for _, name := range s.names() {
		path := filepath.Join(dir, name)
		if data, err := os.ReadFile(path); !errors.Is(err, fs.ErrNotExist) && ours[name] == "" && !bytes.Equal(data, s[name]) {
			return fmt.Errorf("%s is in the way, and export did not write it; move it, or choose another folder", path)
		}
		entries = fmt.Appendf(entries, "%s current %s\n", publish.Digest(s[name]), name)
	}
	if err := s.write(dir); err != nil {
		return err
	}
	var failures error
	again := sums["index.html"] == publish.Digest(s["index.html"])
	for name, age := range ours {
		switch {
		case s[name] != nil:
		case age == "current" || again:
			entries = fmt.Appendf(entries, "%s previous %s\n", sums[name], name)
		default:
			failures = errors.Join(failures, os.Remove(filepath.Join(dir, name)))
		}
	}
	return errors.Join(writeFile(filepath.Join(dir, fileList), entries), failures)
}
