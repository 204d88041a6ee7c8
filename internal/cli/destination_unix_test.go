//go:build unix

package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestOutputToADescriptorKeepsTheLog(t *testing.T) {
	inFolder(t)
	rows, _, _ := run(t, "", "front", "fans.csv")
	for _, mode := range []int{os.O_APPEND, os.O_TRUNC} { // as after 3>>log and 3>log
		log := fixture.Must(os.OpenFile("log", os.O_WRONLY|os.O_CREATE|mode, 0o600))
		own := fmt.Sprint("/dev/fd/", log.Fd())
		check(t, errors.Join(os.Symlink(own, "link"), os.Symlink("link", "chain"), os.Symlink("/dev/fd", "folder")))
		paths := []string{own, "chain", fmt.Sprint("folder/", log.Fd())}
		if runtime.GOOS == "linux" {
			paths = append(paths, fmt.Sprint("/proc/self/fd/", log.Fd()), fmt.Sprint("/proc/thread-self/fd/", log.Fd()))
		}
		want := ""
		for _, path := range paths {
			fixture.Must(log.WriteString("before\n"))
			want += "before\n" + rows
			if _, stderr, status := run(t, "", "front", "fans.csv", "-o", path); status != 0 || content("log") != want {
				t.Fatalf("-o %s: %s; the log holds %q", path, stderr, content("log"))
			}
		}
		check(t, errors.Join(log.Close(), os.Remove("link"), os.Remove("chain"), os.Remove("folder")))
	}
}

func TestOutputToADescriptorThatCannotBeWrittenFails(t *testing.T) {
	inFolder(t)
	check(t, os.WriteFile("log", []byte("kept"), 0o600))
	log := fixture.Must(os.Open("log"))
	for _, path := range []string{fmt.Sprint("/dev/fd/", log.Fd()), "/dev/fd/987"} {
		if _, stderr, status := run(t, "", "front", "fans.csv", "-o", path); status == 0 || !strings.Contains(stderr, "cannot write "+path) || content("log") != "kept" {
			t.Errorf("-o %s: status %d, %s", path, status, stderr)
		}
	}
	check(t, log.Close())
}

func TestASignalLeavesTheFileAsItWasAndNoOther(t *testing.T) {
	if os.Getenv("WRITE_FOREVER") != "" {
		t.Fatal(destination{path: "fans.csv"}.write(func(w io.Writer) (err error) {
			for err == nil {
				_, err = io.WriteString(io.MultiWriter(w, os.Stdout), "row\n")
				time.Sleep(time.Millisecond)
			}
			return err
		}))
	}
	inFolder(t)
	for _, s := range []syscall.Signal{syscall.SIGTERM, syscall.SIGINT, syscall.SIGHUP} {
		if signal.Ignored(s) { // the child would ignore it too
			continue
		}
		cmd := exec.CommandContext(t.Context(), fixture.Must(os.Executable()), "-test.run=^"+t.Name()+"$")
		cmd.Env = append(os.Environ(), "WRITE_FOREVER=1")
		out := fixture.Must(cmd.StdoutPipe())
		check(t, cmd.Start())
		fixture.Must(bufio.NewReader(out).ReadString('\n'))
		check(t, cmd.Process.Signal(s))
		if err := cmd.Wait(); fmt.Sprint(err) != "signal: "+s.String() || content("fans.csv") != fans || !slices.Equal(filesHere(), []string{"fans.csv"}) {
			t.Errorf("%v: it ended with %v and left %v", s, err, filesHere())
		}
	}
}
