package table

import (
	"fmt"
	"math"
	"strings"
	"testing"
)

// spellingsOf maps a number and its unit to cells that mean it.
var spellingsOf = map[string][]string{
	"24.7 ": {
		"**24.7**", "*24.7*", "__24.7__", "_24.7_", "***24.7***", "`24.7`", "**_24.7_**", "<b>24.7</b>", `<span style="color:red">24.7</span>`, "<u>**24.7**</u>",
		"[24.7](https://a.example/b_(c))", "[**24.7**](log)", "**[24.7](log)**", "24.7 ([log](a/1.txt))", `<a href="x">24.7</a>`,
		`\textbf{24.7}`, `$\mathbf{24.7}$`, `{\bf 24.7}`, `\underline{24.7}`, `\textcolor{red}{24.7}`, `\cellcolor{gray!20}24.7`, "$24.7$", `\num{24.7}`,
		"24.7*", "24.7**", "24.7***", `24.7\*`, "**24.7***", "*24.7", "24.7†", "24.7 ‡", "†24.7", "24.7§", "24.7¹", "24.7²", "24.7ᵃ", "24.7¹,²", "24.7[1]", "24.7 [a]", "24.7[^2]",
		"24.7<sup>1</sup>", "24.7<sup>†</sup>", `24.7$^\dagger$`, `$24.7^{*}$`, `24.7\footnote{Run 3}`, `24.7~\cite{a20}`, "24.7 (b)", "24.7 (ours)", "24.7↑", "24.7 🥇", "24.7 (+0.3)", "24.7 (↓1.2%)",
		"~24.7", "≈24.7", "≈ 24.7", "∼24.7", `$\sim$24.7`, `$\approx 24.7$`, "ca. 24.7", "**~24.7**", "~**24.7**",
		"24.7 ± 0.4", "24.7±0.4", "24.7 +/- 0.4", "24.7+-0.4", "24.7 +/−0.4", `24.7 \pm 0.4`, `$24.7 \pm 0.4$`, `24.7 $\pm$ 0.4`, `$24.7_{\pm 0.4}$`, `24.7{\tiny$\pm$.4}`, `$24.7_{0.4}$`,
		"24.7 (0.4)", "24.7(4)", "24.7 (±0.4)", "24.7 [24.1, 25.3]", "**24.7** ± 0.4", "**24.7 ± 0.4**", "24.7<sub>±0.4</sub>", "24.7 &plusmn; 0.4", "24.7 ± 2%", "24.7 ± nan",
		`$24.7^{+0.4}_{-0.2}$`, "24.7 +0.4/-0.2", "24.7 ± 0.4*", "24.7* ± 0.4", "2.47e1 ± 4e-1", "(2.47 ± 0.04)e1", "2.47(4)e+01", "24.7 ± 0.4 (n=5)",
		"2.47D01", "2.47d1", "2.47×10¹", "2.47 x 10^1", `$247 \times 10^{-1}$`, "247·10⁻¹",
	},
	"-24.7 ":        {"**-24.7**", "$-$24.7", "−24.7 ± 0.4", "~-24.7", "-2.47D01", "(24.7)*"},
	"1000 ":         {"10^3", "10³", "$10^{3}$"},
	"1024 ":         {"2^10"},
	"24.7 ms":       {"24.7 ms ± 0.4 ms", "24.7 ± 0.4 ms", "(24.7 ± 0.4) ms", "24.7 ms ± 400 µs", "**24.7** ms", "24.7 (ms)", "24.7ms*", "24.7 ms²", `\SI{24.7}{\milli\second}`, `24.7\,ms`},
	"24.7 %":        {"**24.7%**", `24.7\%`, "24.7% ± 0.4%", "24.7%†"},
	"24.7 m²":       {"24.7 m²"},
	"24.7 x":        {"24.7×", `24.7$\times$`},
	"1.2e+06 $":     {"$1.2M", "~$1.2 million"},
	"24.7 $":        {"$24.7 ± $0.4", `\$24.7`},
	"143 h:m:s":     {"2m23s", "2m 23s", "2 min 23 s", "2min, 23sec", "0:02:23", "00:02:23", "PT2M23S", "0h2m23s", "2:23 min", "2:23.0", "**2m23s**", "2m23s ± 4s", "2 minutes 23 seconds"},
	"3900 h:m:s":    {"1h 5m", "1h05m", "1H 5M", "1:05 h", "1 hr 5 mins"},
	"147.7 h:m:s":   {"0 days 00:02:27.7", "0 days 00:02:27.700000", "0:02:27,7", "2m27.7s", "2m 27s 700ms"},
	"93600 h:m:s":   {"1 day, 2:00:00", "1d 2h", "1-02:00:00", "26:00:00", "P1DT2H", "1d 02:00"},
	"750 m:s":       {"12:30"},
	"3 nanoseconds": {"3 nanoseconds"},
}

func TestPublishedSpellings(t *testing.T) {
	for want, cells := range spellingsOf {
		for _, cell := range cells {
			v := Rich.Parse(cell)
			if got := fmt.Sprint(v.Under(DecimalPoint), " ", v.Unit); got != want {
				t.Errorf("%q: got %s, want %s", cell, got, want)
			}
		}
	}
}

func TestWhatIsNoNumber(t *testing.T) {
	for _, cell := range []string{
		"2024-01-02", "2024-01-02 10:00:00", "10:00 PM", "16:9", "1:75", "1:2:3:4", "5s 2m", "12d4", "<5", ">5", "≥ 5", "1-2", "76.1 / 92.9", "1_000", "v1.2", "1.2.3",
		"resnet (50)", "[1, 2]", "[1]", "(3, 4)", "3 × 4", "224x224", "1 + 2", "± 3", "3 ± x", `C:\runs\12`, `\\host\12`, "{1}", "~~24.7~~", "1 2", "3*4", "2**3", "1__2", "10.0.0.1:80", "#3",
	} {
		if v := Rich.Parse(cell); v.IsNumber() {
			t.Errorf("%q passes for the number %+v", cell, v)
		}
	}
}

// column returns a table whose first column has this name and these cells.
func column(name string, cells ...string) *Table {
	t := &Table{Separator: Comma, Columns: []Column{{Name: name}}, Starts: []uint32{0}}
	for _, cell := range cells {
		t.Text = AppendRow(t.Text, []string{cell})
		t.Starts = append(t.Starts, uint32(len(t.Text)))
	}
	t.Profile(true)
	return t
}

func TestUnitsOfAColumn(t *testing.T) {
	for _, c := range []struct{ name, cells, want, note string }{
		{"a", "140M|410M", "a (M) [140 410]", ""},
		{"a", "140M|780|410M", "a (M) [140 780 410]", ""},
		{"a", "7B|13B", "a (B) [7 13]", ""},
		{"a", "5 m|7 m", "a (m) [5 7]", ""},
		{"a", "1 s|2 sec|3 secs", "a (s) [1 2 3]", ""},
		{"a", "1|2|3|4 s", "a [1 2 3 NaN]", ""},
		{"a", "350M|4.1B|2T|80K", "a [3.5e+08 4.1e+09 2e+12 80000]", "B as a billion"},
		{"a", "350m|1.3b", "a [3.5e+08 1.3e+09]", "m as a million"},
		{"a", "950|1.2k|3.4k", "a [950 1200 3400]", "multiplied out"},
		{"a", "85000|1.2M", "a [85000 1.2e+06]", "multiplied out"},
		{"a", "600M|4.1G", "a [6e+08 4.1e+09]", "multiplied out"},
		{"Params (M)", "25|88|1.2B", "Params (M) [25 88 1200]", "converted to M"},
		{"time_ms", "25|1.2 s|88", "time_ms [25 1200 88]", "converted to ms"},
		{"a", "512 B|2 kB|1.5 MB|2GB", "a (bytes) [512 2000 1.5e+06 2e+09]", "bytes"},
		{"a", "1 KiB|1.5 MiB|1 GiB|1 KB", "a (bytes) [1024 1.572864e+06 1.073741824e+09 1000]", "KB as 1000 bytes"},
		{"memory", "512B|2K", "memory (bytes) [512 2000]", "B as bytes"},
		{"a", "820 ns|46µs|46 us|1.9ms|4.1 min|2 h|1 day|7|0", "a (s) [8.2e-07 4.6e-05 4.6e-05 0.0019 246 7200 86400 NaN 0]", "seconds"},
		{"a", "45s|2m|1h", "a (s) [45 120 3600]", "m as minutes"},
		{"a", "12:30|0:45|58.5", "a (s) [750 45 58.5]", "12:30 as minutes and seconds"},
		{"time (h:mm)", "12:30|0:45", "time (h:mm), in s [45000 2700]", "12:30 as hours and minutes"},
		{"a", "3 ms/op|2 s/op", "a (s/op) [0.003 2]", "seconds"},
		{"a", "3 ms/op|2 s/op|1 s/op|5 s|7 ms/MB", "a (s/op) [0.003 2 1 NaN NaN]", "seconds"},
		{"a", "900 MB/s|2 GB/s", "a (bytes/s) [9e+08 2e+09]", "bytes"},
		{"a", "600 MFLOPs|4.1 GFLOPs", "a (FLOPs) [6e+08 4.1e+09]", "FLOPs"},
		{"a", "100 Mb/s|20 MB/s|1 Gbit/s", "a (bytes/s) [1.25e+07 2e+07 1.25e+08]", "Mb/s as bits"},
		{"a", "512 kb/s|2 Mb/s", "a (bits/s) [512000 2e+06]", "bits/s"},
		{"a", "8 Mib|2 MiB", "a (bytes) [1.048576e+06 2.097152e+06]", "Mib as bits"},
		{"a", "512 mb|2 gb", "a (bytes) [5.12e+08 2e+09]", "bytes"},
		{"a", "512 mb|1 MB|2 GB", "a (bytes) [NaN 1e+06 2e+09]", "bytes"},
		{"a", "100 mbps|1 gbps|5 kbps", "a (bps) [1e+08 1e+09 5000]", "bps"},
		{"a", "20 Mbps|100 mbps|200 MBps|1 MBPS|8 kbps", "a (bps) [2e+07 NaN 1.6e+09 NaN 8000]", "MBps as bytes"},
		{"a", "600 mflops|4.1 GFLOPS", "a (FLOPs) [6e+08 4.1e+09]", "FLOPs"},
		{"a", "5 mW|2 MW", "a (W) [0.005 2e+06]", "W"},
		{"a", "5 ms|2 s|1 Ms|7 MS", "a (s) [0.005 2 NaN 0.007]", "seconds"},
		{"a", "5 m^2|3 m^2|7 cm^2", "a (m) [5 3 NaN]", "metres"},
		{"a", "3 allocs/op|14 allocs/op", "a (allocs/op) [3 14]", ""},
		{"a", "500 m|2 km", "a (m) [500 2000]", "m as metres"},
		{"a", "820n ± 1%|1.5µ ± 2%|3m ± 0%", "a [8.2e-07 1.5e-06 0.003]", "m as a thousandth"},
		{"a", "76.1%|75 ± 0.3%|74%", "a (%) [76.1 75 74]", ""},
		{"a", "$950|$1.2k", "a ($) [950 1200]", ""},
	} {
		read := column(c.name, strings.Split(c.cells, "|")...)
		stored, err := Restore(append(read.Head(), read.Text...))
		if err != nil {
			t.Fatal(err)
		}
		for _, table := range []*Table{read, stored} {
			numbers, err := table.Numbers(0, "", nil)
			if got := fmt.Sprint(table.Columns[0].Title(), " ", numbers); got != c.want || !table.Columns[0].Numeric() {
				t.Errorf("%s: got %s, %v; want %s", c.cells, got, err, c.want)
			}
		}
		if notes := strings.Join(read.Notes, " "); !strings.Contains(notes, c.note) || (notes == "") != (c.note == "") {
			t.Errorf("%s: got the notes %q, want one with %q", c.cells, notes, c.note)
		}
	}
}

func TestAUnitThatTheProfileDidNotSeeIsConverted(t *testing.T) {
	cells := strings.Split(strings.Repeat("5 ms|", 3*profileCells)+"5 ms", "|")
	cells[len(cells)-2] = "2 s"
	table := column("a", cells...)
	if numbers, err := table.Numbers(0, "", nil); err != nil || table.Columns[0].Unit != "ms" || numbers[len(cells)-2] != 2000 {
		t.Errorf("got %v %s, %v", numbers[len(cells)-2], table.Columns[0].Unit, err)
	}
}

func TestTypedValues(t *testing.T) {
	for _, c := range []struct {
		name, cells, typed string
		want               float64
	}{
		{"a", "140M|1.3B", "350M", 350e6}, {"a", "140M|410M", "1.3B", 1300}, {"a", "7B|13B", "350M", 0.35}, {"a", "1|2", "1.5k", 1500},
		{"a", "1 ms|2 ms", "2 s", 2000}, {"a", "1 ms|2 s", "3", 3}, {"a", "1 ms|2 s", "1m30s", 90}, {"a", "1 MB|2 GB", "1 KiB", 1024},
		{"latency_ms", "1|2", "2 s", 2000}, {"Params (M)", "1|2", "1B", 1000}, {"a", "$1|$2", "2k", 2000}, {"a", "1%|2%", "80", 80}, {"Top-1 (%)", "1|2", "80%", 80},
		{"a", "1|2", "2 s", nan}, {"a", "1 ms|2 ms", "2 GB", nan}, {"a", "1|2", "many", nan},
	} {
		got, err := column(c.name, strings.Split(c.cells, "|")...).Columns[0].Typed(c.typed)
		if (err != nil) != math.IsNaN(c.want) || err == nil && got != c.want {
			t.Errorf("%q among %s: got %v, %v; want %v", c.typed, c.cells, got, err, c.want)
		}
	}
}

func FuzzRich(f *testing.F) {
	for _, cells := range spellingsOf {
		for _, cell := range cells {
			f.Add(cell)
		}
	}
	f.Fuzz(func(t *testing.T, cell string) {
		basic, rich := Parse(cell), Rich.Parse(cell)
		if math.IsInf(rich.Point, 0) || math.IsInf(rich.Comma, 0) {
			t.Fatalf("%q is infinite", cell)
		}
		if basic.IsNumber() && basic.Unit == "" && fmt.Sprint(basic) != fmt.Sprint(rich) {
			t.Fatalf("%q is %v, but %v by the Rich grammar", cell, basic, rich)
		}
		Shorten(cell, 5)
	})
}
