//go:build !wasm

package main

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"

	"github.com/paretoscope/paretoscope/internal/testing/e2e"
)

// writeRuns writes a table of about 100 bytes a row, and returns its size in MB.
func writeRuns(path string, rows int) float64 {
	file, r := must(os.Create(path)), rand.New(rand.NewPCG(1, 2))
	w := bufio.NewWriter(file)
	must(w.WriteString("name,a,b,c,d,e\n"))
	for i := range rows {
		must(fmt.Fprintf(w, "run%d,%.15f,%.15f,%.15f,%.15f,%.15f\n", i, r.Float64(), r.Float64(), r.Float64(), r.Float64(), r.Float64()))
	}
	must(0, w.Flush())
	must(0, file.Close())
	return float64(must(os.Stat(path)).Size()) / 1e6
}

// benchLarge opens a CSV near the size limit in the page, and one a tenth as large.
func benchLarge(s site) {
	var opening []float64
	for _, rows := range []int{550_000, 5_500_000} {
		path := filepath.Join(s.dir, "runs.csv")
		size := writeRuns(path, rows)
		p := s.open("example=none")
		p.Exec(`longest = 0; new PerformanceObserver((tasks) => {
			longest = Math.max(longest, ...tasks.getEntries().map((task) => task.duration)) }).observe({type: "longtask"})`)
		opening = append(opening, once(func() {
			p.Upload(path)
			p.WaitHook("points", rows)
		}))
		p.Frame()
		pause := e2e.Eval[float64](p, "longest")
		changing := once(func() { p.Choose("#y-column", "6") })
		fmt.Printf("  %7d rows, %3.0f MB: opens in %.1f s, with a longest pause of %.1f s; another column takes %.1f s\n",
			rows, size, opening[len(opening)-1]/1000, pause/1000, changing/1000)
		p.Close()
	}
	atMost("ten times the rows", versus(opening[1], opening[0]), opening[1]/opening[0], 15)
}
