package shrink

import (
	"bytes"
	"compress/gzip"
	"io"
	"math/rand/v2"
	"os"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// That a shrunk module still runs is shown by every browser test.

func TestGzipRoundTrips(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	inputs := [][]byte{nil, {7}, make([]byte, 3*blockSize)}
	for _, alphabet := range []float64{0.2, 2, 90} { // the last ones need codes cut to 15 bits
		data := make([]byte, 2*blockSize+r.IntN(999))
		for i := range data {
			data[i] = byte(r.ExpFloat64() * alphabet)
		}
		inputs = append(inputs, data)
	}
	for i, data := range inputs {
		got, err := io.ReadAll(fixture.Must(gzip.NewReader(bytes.NewReader(Gzip(data)))))
		if err != nil || !bytes.Equal(got, data) {
			t.Errorf("input %d: %v", i, err)
		}
	}
}

func TestGzipBeatsTheStandardLibrary(t *testing.T) {
	program := fixture.Must(os.ReadFile(fixture.Must(os.Executable())))[:500_000]
	var standard bytes.Buffer
	z := fixture.Must(gzip.NewWriterLevel(&standard, gzip.BestCompression))
	fixture.Must(z.Write(program))
	fixture.Must(0, z.Close())
	if got := len(Gzip(program)); got > standard.Len()*97/100 {
		t.Errorf("%d bytes against %d", got, standard.Len())
	}
}

func TestModuleJoinsSegments(t *testing.T) {
	const header = "\x00asm\x01\x00\x00\x00"
	module := header + "\x0b\x0e\x02" + "\x00\x41\x05\x0b\x01c" + "\x00\x41\x01\x0b\x02ab"
	if got, err := Module([]byte(module)); string(got) != header+"\x0b\x0c\x01\x00\x41\x00\x0b\x06\x00ab\x00\x00c" {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := Module([]byte(module[:len(module)-1])); err == nil {
		t.Error("a cut module was accepted")
	}
}
