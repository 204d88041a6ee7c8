//go:build !wasm

package main

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"log"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/cli"
)

// bareRead is the baseline: it parses the last two columns, and keeps nothing.
func bareRead(path string) {
	file := must(os.Open(path))
	r := csv.NewReader(file)
	r.ReuseRecord = true
	must(r.Read())
	for {
		record, err := r.Read()
		if errors.Is(err, io.EOF) {
			must(0, file.Close())
			return
		}
		for _, cell := range must(record, err)[len(record)-2:] {
			must(strconv.ParseFloat(cell, 64))
		}
	}
}

func benchRead() {
	dir := must(os.MkdirTemp("", "bench"))
	defer func() { must(0, os.RemoveAll(dir)) }()
	for _, c := range []struct {
		name, header string
		row          func(i int, p algo.Point) string
	}{
		{"a label and two full floats", "name,x,y", func(i int, p algo.Point) string { return fmt.Sprintf("run%d,%v,%v", i, p.X, p.Y) }},
		{"two numbers of six decimals", "x,y", func(_ int, p algo.Point) string { return fmt.Sprintf("%f,%f", p.X, p.Y) }},
	} {
		text, random := bytes.NewBufferString(c.header+"\n"), rand.New(rand.NewPCG(1, 2))
		for i := range million {
			text.WriteString(c.row(i, square(random, i)) + "\n")
		}
		path, size := filepath.Join(dir, "points.csv"), float64(text.Len())
		must(0, os.WriteFile(path, text.Bytes(), 0o600))
		solve := func() {
			if cli.Main(context.Background(), cli.Env{Out: io.Discard, Err: os.Stderr}, []string{"solve", path, "-k", "10"}) != 0 {
				log.Fatal("solve failed")
			}
		}
		ours, theirs := timed(solve), timed(func() { bareRead(path) })
		atMost(c.name, versus(ours, theirs), ours/theirs, 1.5)
		used := allocated(solve)
		atMost("  all that it allocates, against the file", fmt.Sprintf("%.0f vs %.0f MB", used/1e6, size/1e6), used/size, 4)
	}
}
