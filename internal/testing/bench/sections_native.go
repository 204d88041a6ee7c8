//go:build !wasm

package main

var nativeSections = []section{
	{"scaling", "Ten times the points: front and optimum", oneThread(benchScaling)},
	{"paper", "The paper's algorithms: n = 10⁶, h = 5·10⁵ (dp: 10⁵), k = 10", oneThread(benchPaper)},
	{"read", "A million rows read and solved, against a bare encoding/csv loop", oneThread(benchRead)},
	{"duckdb", "A file of 100 MB to its answer, as a process on all cores", benchDuckDB},
	{"mark", "Sixty hand-ins with all ten tasks, marked by the command on all cores", benchMark},
	{"page", "The page in Chromium: 95th percentile from input to finished frame", withSite(benchPage)},
	{"first", "A first visit over 1.6 Mbit/s, with 150 ms to each answer", withSite(benchFirstVisit)},
	{"large", "Large files in the page: the longest pause, against its budget", withSite(benchLarge)},
}
