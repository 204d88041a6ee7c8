package cli

import (
	"bytes"
	"crypto/rand"
	"crypto/sha256"
	"errors"
	"fmt"
	"hash"
	"io"
	"io/fs"
	"os"
	"path/filepath"
)

// A destination is where a command's output goes.
type destination struct {
	path   string // of a file, or "" for stdout
	stdout io.Writer
	piped  hash.Hash // of what has come through a pipe, which may be the file's own content
}

// destination checks that output can go to a path, before any time is spent on the input.
// The input must then be read through the Env that it returns.
func (e Env) destination(path, input string) (Env, destination, error) {
	d := destination{path: path, stdout: e.Out}
	if path == "" || path == "-" {
		return e, destination{stdout: e.Out}, nil
	}
	existing, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		if _, err := os.Stat(filepath.Dir(path)); err != nil {
			return e, d, d.failure(fmt.Errorf("there is no folder %s", filepath.Dir(path)))
		}
		return e, d, nil
	}
	source := infoOf(e.In)
	if input != "-" {
		source, _ = os.Stat(input) // reading it will report a failure
	}
	switch {
	case err != nil:
		return e, d, d.failure(err)
	case existing.IsDir():
		return e, d, d.failure(errors.New("it is a folder"))
	case existing.Mode().IsRegular() && os.SameFile(existing, source):
		return e, d, d.failure(errIsInput)
	case os.SameFile(existing, infoOf(e.Out)):
		d.path = ""
	case input == "-" && existing.Mode().IsRegular() && existing.Size() > 0 && (source == nil || !source.Mode().IsRegular()):
		d.piped = sha256.New()
		e.In = io.TeeReader(e.In, d.piped)
	}
	return e, d, nil
}

var errIsInput = errors.New("it is the input; give -o another name")

// infoOf returns what is known of a standard stream if it is a file, and else nil.
func infoOf(stream any) fs.FileInfo {
	if file, ok := stream.(*os.File); ok {
		if info, err := file.Stat(); err == nil {
			return info
		}
	}
	return nil
}

func (d destination) failure(err error) error {
	if inPath := new(fs.PathError); errors.As(err, &inPath) {
		err = inPath.Err // its path may be the temporary file's
	}
	return fmt.Errorf("cannot write %s: %w", d.path, err)
}

// write sends out what content writes. A file gets all of it, or stays as it was.
func (d destination) write(content func(io.Writer) error) error {
	if d.path == "" {
		return content(d.stdout)
	}
	if d.piped != nil && bytes.Equal(d.piped.Sum(nil), hashOf(d.path)) {
		return d.failure(errIsInput)
	}
	if err := replace(d.path, content); err != nil {
		return d.failure(err)
	}
	return nil
}

// hashOf returns the hash of a file's content, or nil if it cannot be read.
func hashOf(path string) []byte {
	file, err := os.Open(path)
	if err != nil {
		return nil
	}
	sum := sha256.New()
	if _, err := io.Copy(sum, file); errors.Join(err, file.Close()) != nil {
		return nil
	}
	return sum.Sum(nil)
}

// replace writes a file beside its place and then renames it. It keeps the permissions
// of an earlier file and the links to it, and writes straight to a device or a pipe.
func replace(path string, content func(io.Writer) error) error {
	var earlier fs.FileInfo
	switch file, err := os.OpenFile(path, os.O_WRONLY, 0); {
	case err == nil:
		earlier = infoOf(file)
		if earlier != nil && !earlier.Mode().IsRegular() {
			return errors.Join(content(file), file.Close())
		}
		_ = file.Close() // nothing was written
	case !errors.Is(err, fs.ErrNotExist):
		return err
	}

	path = target(path)
	folder, _ := filepath.Split(path)
	file, err := os.OpenFile(folder+".paretoscope-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }() // it is gone if all went well
	if earlier != nil {
		_ = file.Chmod(earlier.Mode().Perm()) // some file systems have no permissions
	}
	if err := errors.Join(content(file), file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

// target follows symbolic links, also to a file that does not exist yet. They must not
// form a loop. It cleans no path, since a .. after a linked folder is not what it seems.
func target(path string) string {
	for {
		next, err := os.Readlink(path)
		if err != nil {
			return path
		}
		if folder, _ := filepath.Split(path); !filepath.IsAbs(next) {
			next = folder + next
		}
		path = next
	}
}
