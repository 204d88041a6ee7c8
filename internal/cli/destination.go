package cli

import (
	"bytes"
	"context"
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
	path   string // of a file, or "" for the stream
	stream io.Writer
	piped  hash.Hash // of what has come through a pipe, which may be the file's own content
}

// destination checks that output can go to a path, before any time is spent on the input.
// The input must then be read through the Env that it returns.
func (e Env) destination(path, input string) (Env, destination, error) {
	d := destination{path: path, stream: e.Out}
	if path == "" || path == "-" {
		return e, destination{stream: e.Out}, nil
	}
	existing, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		if _, err := os.Stat(filepath.Dir(path)); err != nil {
			return e, d, d.failure(fmt.Errorf("there is no folder %s", filepath.Dir(path)))
		}
		// A descriptor that is closed now may be one of the command's own later.
		if _, err := openDescriptor(path); err != nil {
			return e, d, d.failure(err)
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
	case os.SameFile(existing, infoOf(e.Err)):
		d.path, d.stream = "", e.Err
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

// failure names the destination, where the error itself may name the temporary file.
func (d destination) failure(err error) error {
	return fmt.Errorf("cannot write %s: %w", d.path, withoutPath(err))
}

func withoutPath(err error) error {
	if inPath, ok := errors.AsType[*fs.PathError](err); ok {
		return inPath.Err
	}
	return err
}

// write sends out what content writes. A file gets all of it, or stays as it was.
func (d destination) write(content func(io.Writer) error) error {
	if d.path == "" {
		return content(d.stream)
	}
	if d.piped != nil && bytes.Equal(d.piped.Sum(nil), hashOf(d.path)) {
		return d.failure(errIsInput)
	}
	if err := writeTo(d.path, content); err != nil {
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

// writeTo writes straight to a file descriptor, a device or a pipe, and replaces any other file.
func writeTo(path string, content func(io.Writer) error) error {
	switch file, err := openDescriptor(path); {
	case err != nil:
		return err
	case file != nil:
		return errors.Join(content(file), file.Close())
	}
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
	chain := linkChain(path)
	return deferSignals(context.Background(), func(ctx context.Context) error {
		return replace(ctx, chain[len(chain)-1], earlier, content)
	})
}

// replace writes a file beside its place and then renames it, unless ctx ends first.
// It keeps the permissions of an earlier file, if there is one.
func replace(ctx context.Context, path string, earlier fs.FileInfo, content func(io.Writer) error) error {
	folder, _ := filepath.Split(path)
	file, err := os.OpenFile(folder+".paretoscope-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(file.Name()) }()               // it is gone if all went well
	stop := context.AfterFunc(ctx, func() { _ = file.Close() }) // so that the next write fails
	defer stop()
	if earlier != nil {
		_ = file.Chmod(earlier.Mode().Perm()) // some file systems have no permissions
	}
	if err := errors.Join(content(file), file.Sync(), file.Close()); err != nil {
		return err
	}
	return os.Rename(file.Name(), path)
}

// linkChain returns a path and each that its symbolic links lead to, of which the last need not
// exist. They must not form a loop. It cleans no path, since a .. after a linked folder is not
// what it seems.
func linkChain(path string) []string {
	chain := []string{path}
	for {
		next, err := os.Readlink(path)
		if err != nil {
			return chain
		}
		if folder, _ := filepath.Split(path); !filepath.IsAbs(next) {
			next = folder + next
		}
		path, chain = next, append(chain, next)
	}
}
