package app_test

import (
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestADragIsOneUndoStep(t *testing.T) {
	b := tab.Start(t, "example=none")
	b.ClickAt(xy(200, 100))
	b.ClickAt(xy(600, 400))
	b.Drag(xy(604, 400), xy(604, 80))
	b.WantHook("front", "1")
	if at := b.Spot(2); !at.Near(xy(600, 80), 1.5) {
		t.Errorf("the point is at %v, and did not keep its offset from the pointer", at)
	}
	b.Click("undo")
	if at := b.Spot(2); !at.Near(xy(600, 400), 1.5) {
		t.Errorf("undo put the point at %v", at)
	}
	b.Press("Ctrl+Shift+Z")
	b.WantHook("front", "1")
}

func TestTwoDragsAreTwoSteps(t *testing.T) {
	b := drawing(t, 1)
	b.Drag(xy(100, 100), xy(200, 200))
	b.Drag(xy(200, 200), xy(300, 300))
	b.Click("undo")
	if at := b.Spot(1); !at.Near(xy(200, 200), 1.5) {
		t.Errorf("undo put the point at %v", at)
	}
}

func TestANewChangeEndsRedo(t *testing.T) {
	for name, change := range map[string]func(*tab.Tab){
		"an edit":     func(b *tab.Tab) { b.ClickAt(xy(700, 500)) },
		"a setting":   func(b *tab.Tab) { b.Click("metric-l1") },
		"a new scene": func(b *tab.Tab) { b.Click("clear") },
	} {
		b := drawing(t, 2)
		b.Click("undo")
		b.Click("present")
		if !b.Usable("redo") {
			t.Fatal("a change of the view ended redo")
		}
		change(b)
		if b.Usable("redo") {
			t.Errorf("redo survives %s", name)
		}
	}
}

func TestKeyboardPlacesMovesAndDeletes(t *testing.T) {
	b := tab.Start(t, "k=1&example=none")
	b.Press("Enter", "ArrowRight", "ArrowRight", "ArrowDown", "ArrowDown", "Enter")
	b.WantHook("front", "2")
	b.Press("Enter", "ArrowUp", "ArrowUp", "ArrowUp", "Enter")
	b.WantHook("front", "1")
	b.Press("Escape", "n")
	b.Wait()
	b.WantText("announcer", "Point 2 at")
	b.Press("Delete")
	b.WantHook("points", "1")
	b.Press("]", "]", "[")
	if k := b.Attr("k", "value"); k != "2" {
		t.Errorf("k is %s", k)
	}
}

// meddle tries every way of changing points.
func meddle(b *tab.Tab) {
	at := b.Spot(2)
	b.ClickAt(xy(300, 500))
	b.ClickAt(at)
	b.Press("Delete", "ArrowLeft", "Enter", "ArrowLeft", "Enter", "Backspace")
	b.Mouse(host.Menu, at)
	b.Gesture(host.Pointer{Kind: host.Down, At: at, Touch: true})
	b.Gesture(host.Pointer{Kind: host.Move, At: at.Add(-50, 0), Touch: true})
	b.Gesture(host.Pointer{Kind: host.Up, At: at.Add(-50, 0), Touch: true})
}

func TestAFilesRowsAreReadOnlyUntilTheUserSaysSo(t *testing.T) {
	b := opened(t, three)
	link, at := b.Link(), b.Spot(2)
	meddle(b)
	if b.Link() != link {
		t.Fatal("the rows changed")
	}
	if now := b.Spot(2); !now.Near(at.Add(-50, 0), 1.5) {
		t.Errorf("a drag from %v should pan, but the row is at %v", at, now)
	}

	b.Click("edit")
	b.Drag(b.Spot(2), xy(300, 400))
	b.WantText("centers", "2 b edited")
	if !strings.Contains(b.Picture("overlay"), ">edited<") {
		t.Error("the plot does not mark the row")
	}
	b.Click("export")
	for _, id := range []string{"export-centers-csv", "export-front-json", "export-all-csv"} {
		if _, text := b.Download(id); !strings.Contains(text, "edited") {
			t.Errorf("%s does not mark the row: %s", id, text)
		}
	}
	b.Click("close", "revert")
	if b.Link() != link {
		t.Error("the file's rows were not restored")
	}

	b.Open(three)
	b.ClickAt(xy(300, 500))
	b.WantHook("points", "3")
}

func TestAColumnChangeSaysThatItDropsMovedRows(t *testing.T) {
	b := opened(t, three)
	b.Click("edit")
	b.Drag(b.Spot(1), xy(300, 300))
	b.Mouse(host.Menu, b.Spot(2))
	b.Set("y-column", "4")
	b.WantText("notice", "That change drops 1 hand edit.")
	b.WantText("centers", "1 a 1 5")
	b.WantText("", "1 row changed by hand") // the deleted one stays deleted
	b.Click("choice-0")
	b.WantText("", "2 rows changed by hand")
}

func TestALockedSceneKeepsItsPoints(t *testing.T) {
	b := drawing(t, 1)
	b.Follow("paretoscope=1&lock=1&n=10&example=convex")
	link := b.Link()
	meddle(b)
	b.Open(three)
	b.WantText("notice", "locked")
	b.Paste(three)
	b.Paste(tab.Address + "#paretoscope=1&n=5&example=zdt1")
	b.Paste("paretoscope=1&n=5&example=zdt1")
	b.Press("Ctrl+z")
	if b.Link() != link || b.Has("clear") || b.Has("open") || b.Has("examples") || b.Has("size") {
		t.Errorf("the scene is %s, or offers to replace its points", b.Link())
	}
	b.Set("k", "2")
	b.WantHook("centers", "2")
}

func TestLargeScenesAreSketchedThenExact(t *testing.T) {
	b := tab.Start(t, "n=60000&example=zdt2")
	at := b.Spot(1)
	b.Mouse(host.Down, at)
	b.Mouse(host.Move, at.Add(-40, 40))
	b.Wait() // holding still must not bring the exact work back
	b.WantHook("radius", "")
	b.WantText("summary", "preview on a sample")
	b.Mouse(host.Up, at.Add(-40, 40))
	b.WantText("summary", "preview on a sample") // the exact work is sliced
	b.Pass(tab.WorkTime)
	b.WantHook("points", "60000")
	b.WantHook("radius", exactRadius(b.Link()))
}
