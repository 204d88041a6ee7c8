//go:build !wasm

package e2e

import (
	"bytes"
	"runtime"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/cli"
)

func TestTheFigureIsPreviewedAndIsTheCommands(t *testing.T) {
	path := tempFile(t, "names.csv", []byte("name,x,y\n<b>λ</b>,1,9\nŠkoda,2,4\nc,3,3.5\nd,7,1\ne,6,6\n"))
	p := visit(t, "")
	p.Upload(path)
	p.WaitHook("points", 5)
	if fetched := `performance.getEntriesByType("resource").some(e => e.name.includes("print"))`; Eval[bool](p, "%s", fetched) {
		t.Error("the print module was fetched before it was needed")
	}
	p.openExport()
	const preview = `document.querySelector("#figure-preview")`
	p.Wait(`(c => c?.width > 300 && c.getContext("2d").getImageData(0, 0, c.width, c.height).data.some((v, i, d) => i %% 4 == 0 && v == 0 && d[i+1] == 114))(%s)`, preview)
	before := Eval[string](p, preview+".toDataURL()")
	p.Click("#figure-title")
	p.Keys("Two words")
	p.Wait(`%s.toDataURL() != %q`, preview, before)

	for _, format := range []string{"svg", "pdf", "png"} {
		var want, errs bytes.Buffer
		args := []string{"plot", path, "-k", "3", "--title", "Two words", "-o", "-", "--format", format}
		if cli.Main(t.Context(), cli.Env{Out: &want, Err: &errs}, args) != 0 {
			t.Fatal(errs.String())
		}
		got := p.download(t, "#export-figure-"+format)
		// Go fuses a product with a sum on other processors, and never in wasm, which may change a last digit.
		if len(got) < want.Len()*9/10 || runtime.GOARCH == "amd64" && !bytes.Equal(got, want.Bytes()) {
			t.Errorf("the page's %s has %d bytes, and differs from the command's of %d", format, len(got), want.Len())
		}
	}
}

func TestExportedRowsKeepLabelsAsText(t *testing.T) {
	p := visit(t, "")
	p.Upload(awkward("markup.csv"))
	p.waitText("#centers", "<b>bold</b>")
	p.openExport()
	for file, want := range map[string]string{
		"centers-csv": "\n'=1+1,2,4,2,2,1,0", "all-json": `"label": "a,\"b\""`, "radii-csv": "\n3,0\n", "figure-svg": ">&lt;b&gt;bold",
	} {
		if got := string(p.download(t, "#export-"+file)); !strings.Contains(got, want) {
			t.Errorf("%s has no %q: %s", file, want, got)
		}
	}
}
