package app_test

import (
	"os"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestShareSaysWhatIsHiddenAndKeepsItBack(t *testing.T) {
	b := tab.Start(t, "example=none")
	b.Drop("parts.xlsx", string(fixture.Must(os.ReadFile(fixture.Path("internal/cli/testdata/hidden-parts.xlsx")))))
	b.Wait()
	b.Click("export")
	b.WantText("dialog", `1 hidden column ("salary") and 1 hidden row`)
	b.Click("close", "caution-1", "share")
	b.WantText("dialog", `3 rows and 5 columns of "parts.xlsx"`)
	b.WantText("dialog", `1 hidden column ("salary") and 1 hidden row`)
	b.WantText("dialog", "1 filtered, skipped or deleted row")

	for _, step := range []struct{ id, gone, want string }{
		{"share-columns", "salary", "name,a,b,hidden_row p,1,2,no HID,2,1,yes r,3,0.5,no"},
		{"share-rows", "hidden", "name,a,b p,1,2 r,3,0.5"},
	} {
		b.Set(step.id, "1")
		b.Wait()
		b.WantNoText("dialog", step.gone)
		b.Click("copy")
		_, fragment, _ := strings.Cut(b.Clipboard, "#")
		_, file := b.Download("share-file")
		for _, text := range []string{fragment, file} {
			sent := fixture.Must(scene.Decode([]byte(text), scene.MaxStored)).Table
			if got := strings.Join(strings.Fields(string(table.AppendRow(nil, sent.Names()))+string(sent.Text)), " "); got != step.want {
				t.Errorf("after %s it sends %s", step.id, got)
			}
		}
		tab.NewBrowser().Visit(t, fragment).WantHook("points", "2")
	}
	b.Set("share-columns", "0")
	b.Wait()
	b.WantText("dialog", "salary")
}
