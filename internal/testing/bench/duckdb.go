//go:build !wasm

package main

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
)

// duckDBScript prints the times of two warm queries: one that finds the front, and
// one that only scans both columns.
const duckDBScript = `
const duckdb = require("@duckdb/node-api");
(async () => {
	const connection = await (await duckdb.DuckDBInstance.create(":memory:")).connect();
	const time = async (query) => {
		const laps = [];
		let rows;
		for (let i = 0; i < 6; i++) {
			const start = performance.now();
			rows = (await connection.runAndReadAll(query, [process.argv[1]])).currentRowCount;
			laps.push(performance.now() - start);
		}
		return {Laps: laps.slice(1), Rows: rows};
	};
	const Front = await time(` + "`" + `select a, b from (
		select a, b, min(b) over (order by a, b rows between unbounded preceding and 1 preceding) as best from read_csv($1)
	) where best is null or b < best` + "`" + `);
	const Scan = await time("select min(a), min(b) from read_csv($1)");
	console.log(JSON.stringify({Version: duckdb.version(), Front, Scan}));
})();`

// benchDuckDB times the command, as a whole process, on a CSV file of 100 MB.
func benchDuckDB() {
	if _, err := os.Stat(".cache/node_modules/@duckdb/node-api"); err != nil {
		fmt.Println("  DuckDB is not installed; `make bench-duckdb` adds it to this comparison.")
		return
	}
	dir := must(os.MkdirTemp("", "bench"))
	defer func() { must(0, os.RemoveAll(dir)) }()
	ctx := context.Background()
	path, command := filepath.Join(dir, "large.csv"), filepath.Join(dir, "paretoscope")
	file, random := must(os.Create(path)), rand.New(rand.NewPCG(1, 2))
	w := bufio.NewWriter(file)
	must(w.WriteString("name,a,b\n"))
	for i := range 2 * million {
		must(fmt.Fprintf(w, "run%d,%.17g,%.17g\n", i, random.Float64(), random.Float64()))
	}
	must(0, w.Flush())
	must(0, file.Close())
	must(exec.CommandContext(ctx, "go", "build", "-o", command, ".").Output())

	var output []byte
	ours := timed(func() {
		output = must(exec.CommandContext(ctx, command, "solve", path, "-k", "10", "--format", "json").Output())
	})
	var answer struct{ Front int }
	must(0, json.Unmarshal(output, &answer))

	type query struct {
		Laps []float64
		Rows int
	}
	var peer struct {
		Version     string
		Front, Scan query
	}
	node := exec.CommandContext(ctx, "node", "-e", duckDBScript, path)
	node.Dir, node.Stderr = ".cache", os.Stderr
	must(0, json.Unmarshal(must(node.Output()), &peer))
	if peer.Front.Rows != answer.Front {
		must(0, fmt.Errorf("DuckDB finds %d rows on the front, and solve %d", peer.Front.Rows, answer.Front))
	}
	front, scan := quantile(peer.Front.Laps, 0.5), quantile(peer.Scan.Laps, 0.5)
	atLeast("against the front in DuckDB "+peer.Version, versus(ours, front), front/ours, 2)
	atLeast("against its bare scan of both columns", versus(ours, scan), scan/ours, 1)
}
