package cli

import (
	"bytes"
	"errors"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

const fans = "fan,price,noise,maker\nÅlborg,10,50,a\nβeta,20,35,b\n風,45,30,a\nDuo,50,52,b\n"

// inFolder moves a test into a folder that holds fans.csv.
func inFolder(t *testing.T) {
	t.Chdir(t.TempDir())
	check(t, os.WriteFile("fans.csv", []byte(fans), 0o600))
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func content(path string) string { return string(fixture.Must(os.ReadFile(path))) }

func filesHere() (names []string) {
	for _, entry := range fixture.Must(os.ReadDir(".")) {
		names = append(names, entry.Name())
	}
	return names
}

func TestOutputGoesToAFileInTheFormatOfItsName(t *testing.T) {
	inFolder(t)
	for name, format := range map[string]string{"a.csv": "csv", "a.JSON": "json", "a.md": "markdown", "a.tex": "latex", "a.txt": "table"} {
		for _, command := range [][]string{{"solve", "fans.csv", "-k", "2"}, {"front", "fans.csv"}} {
			want, _, _ := run(t, "", append(command, "--format", format)...)
			stdout, stderr, status := run(t, "", append(command, "-o", name)...)
			if status != 0 || stdout != "" || want == "" || content(name) != want {
				t.Errorf("%v -o %s: status %d, %q, %q", command, name, status, stdout, stderr)
			}
		}
	}
}

func TestOutputNeverOverwritesTheInput(t *testing.T) {
	inFolder(t)
	check(t, errors.Join(os.Symlink("fans.csv", "soft.csv"), os.Link("fans.csv", "hard.csv")))
	for _, command := range [][]string{{"solve", "-k", "1"}, {"front"}, {"plot", "-k", "1", "--format", "svg"}} {
		for _, c := range [][2]string{
			{"fans.csv", "./fans.csv"}, {"fans.csv", "soft.csv"}, {"soft.csv", "fans.csv"}, {"fans.csv", "hard.csv"}, {"redirect", "soft.csv"}, {"pipe", "fans.csv"},
		} {
			file := fixture.Must(os.Open("fans.csv"))
			var stderr bytes.Buffer
			env := Env{In: file, Out: io.Discard, Err: &stderr}
			if c[0] == "pipe" {
				env.In = strings.NewReader(fans)
			}
			if !strings.Contains(c[0], ".") {
				c[0] = "-"
			}
			status := Main(t.Context(), env, append(command, c[0], "-o", c[1]))
			check(t, file.Close())
			if status == 0 || !strings.Contains(stderr.String(), "it is the input") || content("fans.csv") != fans || content(c[1]) != fans {
				t.Fatalf("%v %v: status %d, %s", command, c, status, &stderr)
			}
		}
	}
	if _, stderr, status := run(t, "x,y\n1,2\n", "front", "-", "-o", "fans.csv"); status != 0 || content("fans.csv") == fans {
		t.Errorf("a pipe of other data cannot replace a file: %s", stderr)
	}
}

func TestAFailureLeavesTheFileAsItWas(t *testing.T) {
	inFolder(t)
	for _, path := range []string{"fans.csv", "new.csv"} {
		err := destination{path: path}.write(func(w io.Writer) error {
			_, err := io.WriteString(w, "half")
			return errors.Join(err, errors.New("the disk is full"))
		})
		if err == nil || !strings.Contains(err.Error(), "cannot write "+path+": the disk is full") {
			t.Errorf("got %v", err)
		}
	}
	if content("fans.csv") != fans || len(filesHere()) != 1 {
		t.Errorf("the folder holds %v, and the file %q", filesHere(), content("fans.csv"))
	}
}

func TestOutputKeepsLinksAndPermissions(t *testing.T) {
	inFolder(t)
	check(t, errors.Join(os.WriteFile("private.txt", nil, 0o600), os.Symlink("private.txt", "a"), os.Symlink("absent.txt", "b")))
	for link, file := range map[string]string{"a": "private.txt", "b": "absent.txt"} {
		_, stderr, _ := run(t, "", "front", "fans.csv", "-o", link)
		if to, _ := os.Readlink(link); to != file || !strings.Contains(content(file), "βeta") {
			t.Errorf("%s leads to %q: %s", link, to, stderr)
		}
	}
	if mode := fixture.Must(os.Stat("private.txt")).Mode(); mode != 0o600 {
		t.Errorf("the file's mode became %v", mode)
	}
}

func TestBadOutputFlagsAreRefusedBeforeReading(t *testing.T) {
	inFolder(t)
	for args, want := range map[string]string{
		"solve -o no/a.csv":              "there is no folder no",
		"solve -o .":                     "it is a folder",
		"solve -o a.pdf":                 "paretoscope plot draws",
		"solve --format tex":             "markdown, latex",
		"plot":                           "with -o",
		"plot -o a.jpg":                  "does not end in .svg, .pdf or .png",
		"plot -o a.svg --format png":     "goes against the name",
		"plot -o - --format csv":         "one of svg, pdf, png",
		"plot -o a.svg --size 8x6":       "each side of the figure",
		"plot -o a.svg --hide grid,axes": `no layer "axes"`,
	} {
		_, stderr, status := run(t, "", append(strings.Fields(args), "absent.csv", "-k", "1")...)
		if status == 0 || !strings.Contains(stderr, want) || !slices.Equal(filesHere(), []string{"fans.csv"}) {
			t.Errorf("%s: status %d, %s", args, status, stderr)
		}
	}
}
