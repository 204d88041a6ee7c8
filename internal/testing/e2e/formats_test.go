//go:build !wasm

package e2e

import (
	"fmt"
	"strings"
	"testing"
)

func TestEachModuleReadsItsFormats(t *testing.T) {
	p := visit(t, "")
	for _, c := range []struct {
		file   string
		points int
	}{{"bold.md", 7}, {"results.parquet", 5}, {"front.npy", 7}, {"filtered.xlsx", 4}, {"booktabs.tex", 7}} {
		p.Upload(awkward("published/" + c.file))
		p.WaitHook("points", c.points)
	}
	p.Upload(awkward("published/sjis.json"))
	p.waitText("#notice", "encoding")
	p.Click("#choice-0")
	p.Choose("#encoding", "shift_jis")
	p.waitText("#centers", "ソ") // whose second byte is a backslash
}

func TestCellsCopiedFromAWebPageKeepTheirFootnotesApart(t *testing.T) {
	p := visit(t, "")
	p.Exec(`{
		const clipboardData = new DataTransfer();
		clipboardData.setData("text/plain", "x\ty\n12\t9\n7\t1\n");
		clipboardData.setData("text/html", "<meta charset='utf-8'><table><tr><th>x<th>y<tr><td>1<sup>2</sup><td>9<tr><td>7<td>1</table>");
		document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
	}`)
	p.WaitHook("points", 2)
	p.WaitHook("front", 2)
}

func TestATableArrivesWholeInPieces(t *testing.T) {
	const rows = 300_000
	var file strings.Builder
	file.WriteString("name,x,y\n")
	for i := range rows - 1 {
		fmt.Fprintf(&file, "run %d,%d,2\n", i, i+2)
	}
	p := visit(t, "")
	p.Upload(tempFile(t, "long.csv", []byte(file.String()+"the last,1,1\n")))
	p.WaitHook("points", rows)
	p.WaitHook("front", 1)
	p.waitText("#centers", "the last")
}
