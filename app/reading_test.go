package app_test

import (
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

const readme = "# Small\n\n| name | time | loss |\n|-|-|-|\n| a | **900 ms** | 9 |\n| b | 2 s | 1 |\n\n" +
	"# Large\n\n| name | time | loss |\n|-|-|-|\n| c | 1 | 9 |\n| d | 2 | 4 |\n| e | 7 | 1 |\n"

func TestAPastedDocumentOffersItsTables(t *testing.T) {
	b := tab.Start(t, "")
	b.Paste(readme)
	b.Wait()
	b.WantHook("front", "2")
	b.WantText("", "times were converted to seconds")
	b.Set("sheet", "Large")
	b.Wait()
	b.WantHook("front", "3")
}

func TestAnotherTableCanBeNamedAfterAFailure(t *testing.T) {
	b := tab.Start(t, "")
	b.Open(readme)
	b.Click("reading-options")
	b.Set("sheet-name", "3")
	b.Wait()
	b.WantText("notice", `the tables are "Small", "Large"`)
	b.Click("choice-0")
	b.Set("sheet-name", "2")
	b.Wait()
	b.WantHook("front", "3")
}

func TestAnEncodingCanBeChosenAfterAFailure(t *testing.T) {
	b := tab.Start(t, "")
	b.Open("[{\"name\": \"\x95\x5c\", \"x\": 1, \"y\": 9}]")
	b.WantText("notice", "name its encoding")
	b.Click("choice-0")
	b.Set("encoding", "shift_jis")
	b.Wait()
	b.WantText("centers", "表")
}
