//go:build !wasm

package e2e

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
	"github.com/xuri/excelize/v2"

	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// checkCases opens each file, and sets the page's controls as the case's flags say.
func checkCases(t *testing.T, cases []fixture.Case) {
	p, opened := visit(t, ""), ""
	press := func(id string) {
		p.Exec(`document.querySelector('#%s[aria-pressed="false"]')?.click()`, id)
		p.Frame()
	}
	for _, c := range cases {
		if c.File != opened {
			p.Upload(c.File)
			p.waitText(".source", c.File[strings.LastIndex(c.File, "/")+1:])
			opened = c.File
		}
		for flag := range slices.Chunk(c.Flags, 2) {
			switch name, value := flag[0][2:], flag[1]; name {
			case "x", "y":
				p.Choose("#"+name+"-column", Eval[string](p, `[...document.querySelector("#x-column").options].find(o => o.text === %q).value`, value))
			case "goal":
				press("xgoal-" + value[:3])
				press("ygoal-" + value[4:])
			case "log":
				press(value + "log")
			default:
				press(name + "-" + value)
			}
		}
		p.typeInto("#k-value", "2")
		if got := p.Hook("points") + " " + p.Hook("front"); got != fmt.Sprint(c.Points, c.Front) || !fixture.Close(p.radius(), c.Radius["2"]) {
			t.Errorf("%s %v: points and front %s, radius %v", c.File, c.Flags, got, p.radius())
		}
	}
}

func TestAwkwardFiles(t *testing.T) {
	checkCases(t, fixture.Cases(t, fixture.Path("internal/cli/testdata")))
}

func TestRealFiles(t *testing.T) { checkCases(t, fixture.RealData(t)) }

func TestDropPasteAndRefusal(t *testing.T) {
	p := visit(t, "")
	at := p.Spot("#plot", 0.5, 0.5)
	for _, kind := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		data := &input.DragData{Items: []*input.DragDataItem{}, Files: []string{awkward("holes.csv")}, DragOperationsMask: 1}
		Call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: kind, X: at.X, Y: at.Y, Data: data})
	}
	p.waitText("#skipped", "row 4: cost is #DIV/0!")

	// Copy cells from a field as a spreadsheet would put them, and paste them on the page.
	edit := func(command string) {
		Call(p, input.DispatchKeyEvent, input.DispatchKeyEventParams{Type: "keyDown", Commands: []string{command}})
	}
	p.Click("#open")
	p.Exec(`{ const e = document.querySelector("#typed"); e.value = "a\tb\n1,5\t9\n2\t4\n"; e.focus(); e.select() }`)
	edit("copy")
	p.Click("#close")
	edit("paste")
	p.WaitHook("points", 2)

	p.Upload(tempFile(t, "photo.csv", []byte("\x89PNG\r\n")))
	p.waitText("#notice", "photo.csv cannot be read. This is an image")
	p.WaitHook("points", 2)
}

func TestReadingCanBeCancelled(t *testing.T) {
	p := visit(t, "")
	// The click must come while the file is being read, however fast that is.
	p.Exec(`new MutationObserver((_, o) => { const b = document.querySelector("#reading button");
		if (b && document.querySelector("#reading progress")) { o.disconnect(); b.click(); window.cancelled = true } }).observe(document.body, {subtree: true, childList: true})`)
	p.Upload(tempFile(t, "big.csv", bytes.Repeat([]byte("1.25,2.5\n"), 2_000_000)))
	p.Wait(`window.cancelled && !document.querySelector("#reading")`)
	p.Upload(awkward("ties.csv"))
	p.WaitHook("points", 6)
	p.Click("#undo")
	p.WaitHook("points", generate.Laptops.N)
}

func workbookFile(t *testing.T) string {
	f := excelize.NewFile()
	fixture.Must(f.NewSheet("Second"))
	for sheet, n := range map[string]int{"Sheet1": 3, "Second": 5} {
		for i := range n {
			fixture.Must(0, f.SetSheetRow(sheet, fmt.Sprint("A", i+1), &[]float64{float64(i) + 0.5, float64(-i)}))
		}
	}
	return tempFile(t, "book.xlsx", fixture.Must(f.WriteToBuffer()).Bytes())
}

func TestWorkbookSheets(t *testing.T) {
	p := visit(t, "")
	p.Upload(workbookFile(t))
	p.WaitHook("points", 3)
	p.Choose("#sheet", "Second")
	p.WaitHook("points", 5)
}

func TestALargeExportCanBeCancelledAndArrivesWhole(t *testing.T) {
	p := visit(t, "n=1000000&example=independent")
	p.openExport()
	p.Click("#export-all-json")
	p.Click("#writing button")
	p.Wait(`!document.querySelector("#writing")`)
	if text := p.download(t, "#export-all-csv"); !bytes.HasPrefix(text, []byte("x,y,row")) || bytes.Count(text, []byte("\n")) != 1_000_001 {
		t.Errorf("%d lines, from %.40q", bytes.Count(text, []byte("\n")), text)
	}
}

func TestTheTableOfCentersCutsNoNumber(t *testing.T) {
	p := visit(t, "")
	p.Upload(tempFile(t, "small.csv", []byte("name,validation loss,parameters\neva_large_patch14_336.in22k_ft_in1k,-0.000002113,123456789\nb,0.0004567,-1.234e-17\n")))
	p.waitText("#centers", "eva_large")
	if !Eval[bool](p, `[...document.querySelectorAll("#centers td, .panel")].every((e) => e.scrollWidth <= e.clientWidth)`) {
		t.Error("a cell is cut, or the table is wider than its panel")
	}
}

func TestShareReloadAndSceneFile(t *testing.T) {
	p := visit(t, "")
	p.Upload(awkward("excel-de.csv"))
	p.WaitHook("points", 3)
	p.Click("#edit")
	p.ClickAt(p.Spot("#plot", 0.12, 0.88))
	p.typeInto("#k-value", "1")
	p.WaitHook("points", 4)
	radius := p.Hook("radius")
	same := func(q *Page) {
		q.WaitHook("points", 4)
		q.WaitHook("radius", radius)
		q.waitText("#x-column", "Kosten (€)")
	}
	p.reload()
	same(p)

	p.Click("#share")
	link, file := Eval[string](p, `document.querySelector("#link").value`), p.download(t, "#share-file")
	guest := blank(t, chromium)
	guest.Open(link)
	same(guest)
	guest.Open(link[:len(link)-9])
	guest.waitText("#notice", "The link cannot be opened, as it is damaged")
	guest.Upload(tempFile(t, "a.paretoscope", file))
	same(guest)

	// A second tab starts from the saved scene, and what it does leaves the first alone.
	second := blank(t, p.Ctx)
	second.Open(siteURL)
	same(second)
	second.Click("#clear")
	second.reload()
	second.WaitHook("points", 0)
	p.reload()
	same(p)
}

func TestBlockedStorage(t *testing.T) {
	p := blank(t, chromium)
	Call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{
		Source: `for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, {get() { throw new DOMException("no", "SecurityError") }})`,
	})
	p.Do(chromedp.Navigate(siteURL))
	p.Click("#clear")
	p.waitText("#notice", "storage is full or blocked")
	p.WaitHook("points", 0)
}
