//go:build unix

package cli

import (
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"syscall"
)

// descriptorPath matches the path of an open file, with its process if it names one.
var descriptorPath = regexp.MustCompile(`^(?:/dev|(/proc/\d+)(?:/task/\d+)?)/fd/(\d+)$`)

// openDescriptor opens a path that leads to a file descriptor, as /dev/stderr and /dev/fd/3
// do, and returns nil for any other. Writes go where the descriptor's own would go, or to
// the file's end if it is another process's.
func openDescriptor(path string) (*os.File, error) {
	for _, link := range linkChain(path) {
		match := descriptorPath.FindStringSubmatch(inRealFolder(link))
		if match == nil {
			continue
		}
		if self, _ := filepath.EvalSymlinks("/proc/self"); match[1] != "" && match[1] != self {
			return os.OpenFile(link, os.O_WRONLY|os.O_APPEND, 0)
		}
		number, err := strconv.Atoi(match[2])
		if err == nil {
			number, err = syscall.Dup(number)
		}
		if err != nil {
			return nil, err
		}
		return os.NewFile(uintptr(number), path), nil
	}
	return nil, nil
}

// inRealFolder returns an absolute path with no link among its folders, or "" if one is missing.
func inRealFolder(path string) string {
	if !filepath.IsAbs(path) {
		here, _ := os.Getwd() // without it, the path is no descriptor's
		path = here + "/" + path
	}
	folder, name := filepath.Split(path)
	folder, err := filepath.EvalSymlinks(folder)
	if err != nil {
		return ""
	}
	return filepath.Join(folder, name)
}
