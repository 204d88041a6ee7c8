package web

import (
	"os"
	"path/filepath"
	"time"

	"github.com/paretoscope/paretoscope/internal/output/publish"
)

// cached returns the files that are kept under key in the user's cache folder, or
// else makes and keeps them. Without such a folder it makes them every time.
func cached(key string, build func() (Site, error)) (Site, error) {
	if files, ok := fromCache(key); ok {
		return files, nil
	}
	files, err := build()
	if err != nil {
		return nil, err
	}
	toCache(key, files)
	return files, nil
}

func cacheFolder(key string) (string, error) {
	root, err := os.UserCacheDir()
	return filepath.Join(root, "paretoscope", key), err
}

func fromCache(key string) (Site, bool) {
	folder, err := cacheFolder(key)
	if err != nil {
		return nil, false
	}
	files, err := readSite(os.DirFS(folder))
	if err != nil || string(files[sumFile]) != files.sum() {
		return nil, false
	}
	delete(files, sumFile)
	return files, true
}

// toCache keeps files if it can.
func toCache(key string, files Site) {
	folder, err := cacheFolder(key)
	if err == nil && files.write(folder) == nil && writeFile(filepath.Join(folder, sumFile), []byte(files.sum())) == nil {
		prune(filepath.Dir(folder))
	}
}

// sumFile is the file that shows a cached folder to be whole.
const sumFile = "sum"

// sum returns the digest of all files but the one that holds it.
func (s Site) sum() string {
	var parts [][]byte
	for _, name := range s.names() {
		if name != sumFile {
			parts = append(parts, []byte(name), s[name])
		}
	}
	return publish.Digest(parts...)
}

// prune removes builds that are over a week old. One that stays only takes room.
func prune(root string) {
	builds, _ := os.ReadDir(root)
	for _, build := range builds {
		if info, err := build.Info(); err == nil && time.Since(info.ModTime()) > 7*24*time.Hour {
			_ = os.RemoveAll(filepath.Join(root, build.Name()))
		}
	}
}
