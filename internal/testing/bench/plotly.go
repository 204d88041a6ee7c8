//go:build !wasm

package main

import (
	"context"
	"fmt"
	"os"

	"github.com/paretoscope/paretoscope/internal/testing/e2e"
)

// benchPlotly times the redraw that dragging k needs, in scattergl: a million points
// stay, and the centers change. Plotly is spared the solving, the discs and the rest
// of the page. ours is the page's time for the scene with a small front.
func benchPlotly(chromium context.Context, ours float64) {
	library, err := os.ReadFile(".cache/node_modules/plotly.js-dist-min/plotly.min.js")
	if err != nil {
		fmt.Println("  Plotly.js is not installed; `make bench-plotly` adds it to this comparison.")
		return
	}
	p := timedPage(chromium)
	defer p.Close()
	p.Exec("%s", library)
	p.Exec(`{
		const random = (n) => Float64Array.from({length: n}, Math.random);
		const plot = document.body.appendChild(document.createElement("div"));
		window.redraw = async (k) => {
			const start = performance.now();
			await Plotly.restyle(plot, {x: [random(k)], y: [random(k)]}, [1]);
			// Reading a pixel waits until WebGL has really drawn.
			const gl = plot.querySelector(".gl-canvas-context").getContext("webgl");
			gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
			return performance.now() - start;
		};
		const trace = (n, size) => ({type: "scattergl", mode: "markers", x: random(n), y: random(n), marker: {size}});
		Plotly.newPlot(plot, [trace(1e6, 2), trace(10, 14)], {width: 880, height: 640}).then(() => {});
	}`)
	var laps []float64
	for k := range 11 {
		laps = append(laps, e2e.Eval[float64](p, "redraw(%d)", k+1))
	}
	theirs := quantile(laps[1:], 0.95) // the first also waits for the initial plot
	atLeast("dragging k, against Plotly.js "+e2e.Eval[string](p, "Plotly.version"), versus(ours, theirs), theirs/ours, 1)
	fmt.Println("    WebGL is rendered in software here, as it is wherever there is no GPU.")
}
