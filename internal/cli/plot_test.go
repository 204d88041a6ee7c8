package cli

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestPlotWritesEachFormatAndPrintsTheCaption(t *testing.T) {
	inFolder(t)
	for name, start := range map[string]string{"f.svg": "<svg", "f.PDF": "%PDF", "f.png": "\x89PNG"} {
		stdout, stderr, status := run(t, "", "plot", "fans.csv", "-k", "3", "-o", name)
		if status != 0 || !strings.HasPrefix(content(name), start) || !strings.HasPrefix(stdout, "Pareto front of noise") {
			t.Errorf("%s: status %d, %q, %q", name, status, stdout, stderr)
		}
		if strings.Contains(stderr, "no glyph for 風 (U+98A8), so") == (name == "f.svg") {
			t.Errorf("%s: the warnings are %q", name, stderr)
		}
	}
}

func TestPlotTakesItsOptionsAndSolves(t *testing.T) {
	svg, stderr, status := run(t, fans, "plot", "-", "-k", "1", "--pin", "Ålborg", "--where", "price<48", "--color", "maker", "--size", "12x8cm",
		"--title", "Fans", "--x-name", "Cost", "--y-name", "Din", "--hide", "discs", "-o", "-", "--format", "svg")
	for _, want := range []string{`width="120mm" height="80mm"`, ">Fans</text>", ">Cost</text>", ">Din</text>", ">maker:<", ">pinned center<", ">Ålborg<"} {
		if !strings.Contains(svg, want) {
			t.Errorf("no %s in the figure; status %d, %s", want, status, stderr)
		}
	}
	if strings.Contains(svg, ">covered<") || !strings.HasSuffix(svg, "</svg>\n") || !strings.Contains(stderr, "The rows kept are those where price < 48; that leaves out 1 row.") {
		t.Errorf("the figure has discs or more after it, or the caption is not in %q", stderr)
	}
}

func TestPlotDrawsTheRealFiles(t *testing.T) {
	out := filepath.Join(t.TempDir(), "f.svg")
	for _, c := range fixture.RealData(t) {
		args := slices.Concat([]string{c.File, "-k", "5"}, c.Flags)
		if _, stderr, status := run(t, "", slices.Concat([]string{"plot", "-o", out, "--size", "85x65mm"}, args)...); status != 0 || strings.Contains(stderr, "room") {
			t.Errorf("%v: status %d, %s", args, status, stderr)
		}
		svg := content(out)
		for _, center := range runJSON(t, "", append([]string{"solve"}, args...)...).Centers {
			if !strings.Contains(svg, ">"+center.Label) {
				t.Errorf("%v: the figure does not name %s", args, center.Label)
			}
		}
	}
}
