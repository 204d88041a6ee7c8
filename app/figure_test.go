package app_test

import (
	"os"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/cli"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

const kettles = "kettle,price,seconds\nÅsa,10,300\nβ|x,25,200\nCora,30,190\nDora,80,120\nEdda,70,250\n"

// command returns what the command prints for a table that it reads from a file called as the page's is.
func command(t *testing.T, text string, args ...string) string {
	t.Helper()
	t.Chdir(t.TempDir())
	if err := os.WriteFile("file.csv", []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	var out, errs strings.Builder
	if status := cli.Main(t.Context(), cli.Env{Out: &out, Err: &errs}, append(args, "file.csv", "-k", "3")); status != 0 {
		t.Fatal(errs.String())
	}
	return out.String()
}

func exporting(t *testing.T, text string) *tab.Tab {
	b := opened(t, text)
	b.Click("export")
	b.Wait()
	return b
}

func TestThePagesFigureIsTheCommands(t *testing.T) {
	b := exporting(t, kettles)
	b.Set("figure-size", "custom")
	b.Type("figure-typed", "10x7cm")
	b.Type("figure-title", "Kettles")
	b.Type("figure-x", "Price")
	b.Type("figure-y", "Time to boil (s)")
	b.Set("figure-grid", "0")
	b.Set("figure-discs", "0")
	b.Set("figure-discs", "1")
	flags := []string{"plot", "--size", "100x70mm", "--title", "Kettles", "--x-name", "Price", "--y-name", "Time to boil (s)", "--hide", "grid"}
	for _, format := range []string{"svg", "pdf", "png"} {
		name, file := b.Download("export-figure-" + format)
		if name != "file-figure."+format || file != command(t, kettles, append(flags, "-o", "-", "--format", format)...) {
			t.Errorf("%s is not what the command writes", name)
		}
	}
	b.Click("copy-caption")
	if want := command(t, kettles, append(flags, "-o", "f.svg")...); b.Clipboard+"\n" != want || b.Attr("caption", "value") != b.Clipboard {
		t.Errorf("the caption is %q, and the command's %q", b.Clipboard, want)
	}
	for _, markup := range []string{"markdown", "latex"} {
		b.Click("copy-" + markup)
		if want := command(t, kettles, "solve", "--format", markup); b.Clipboard != want {
			t.Errorf("got\n%swant\n%s", b.Clipboard, want)
		}
	}
}

func TestThePreviewFollowsTheOptions(t *testing.T) {
	b := exporting(t, kettles)
	b.WantText("figure-measures", "85 × 65 mm")
	b.Type("figure-title", "日 kettles")
	b.Set("figure-size", "slide")
	b.Set("figure-legend", "0")
	b.Wait()
	b.WantText("figure-measures", "254 × 143 mm")
	b.WantText("figure-remarks", "no glyph for 日")
	picture := b.Picture("figure-preview")
	if !strings.Contains(picture, ">日 kettles</text>") || !strings.Contains(picture, ">Åsa<") || strings.Contains(picture, ">dominated<") {
		t.Errorf("the preview is %s", picture)
	}
	if !strings.Contains(picture, `d="M0 0L800 0L800 450.39L`) {
		t.Errorf("the paper does not fill the canvas: %.600s", picture)
	}

	b.Set("figure-size", "custom")
	b.Type("figure-typed", "huge")
	b.WantText("figure-remarks", "The size must be")
	if b.Usable("export-figure-pdf") || b.Usable("copy-caption") {
		t.Error("a figure of another size than the one typed is offered")
	}
}

func TestFigureOptionsLastButNamesGoWithTheirColumns(t *testing.T) {
	b := exporting(t, kettles)
	b.Set("figure-size", "two-columns")
	b.Type("figure-x", "Euros")
	b.Click("close", "export")
	b.Wait()
	if !strings.Contains(b.Picture("figure-preview"), ">Euros<") {
		t.Error("closing the dialog lost the axis's name")
	}
	b.Click("close")
	b.Open(three)
	b.Click("export")
	b.Wait()
	b.WantText("figure-measures", "178 × 90 mm")
	if strings.Contains(b.Picture("figure-preview"), "Euros") {
		t.Error("another table's axis has the name")
	}
}

func TestFigureOptionsAreKeptInTheScene(t *testing.T) {
	b := exporting(t, kettles)
	b.Set("figure-size", "custom")
	b.Type("figure-typed", "10 x 7 cm")
	b.Type("figure-title", "Tea & 100% more")
	b.Type("figure-x", "Price in €")
	b.Type("figure-y", "Time to boil")
	b.Set("figure-grid", "0")
	_, want := b.Download("export-figure-svg")
	_, file := b.Download("export-scene")
	b.Click("close")
	for way, other := range map[string]*tab.Tab{"a link": tab.NewBrowser().Visit(t, b.Link()), "a file": opened(t, file), "a reload": b.Reload()} {
		other.Click("export")
		if _, got := other.Download("export-figure-svg"); got != want || other.Attr("figure-typed", "value") != "10 x 7 cm" {
			t.Errorf("%s gives another figure", way)
		}
	}
	if got := command(t, file, "plot", "-o", "-", "--format", "svg"); got != want || !strings.Contains(got, "100% more<") {
		t.Errorf("the command draws the scene file as\n%s\nand the page as\n%s", got, want)
	}
	if got := command(t, file, "plot", "-o", "-", "--format", "svg", "--title", ""); strings.Contains(got, "Tea") || !strings.Contains(got, ">Time to boil<") {
		t.Error("a flag does not replace its own option, and that alone")
	}
}

func TestADownloadWaitsForTheFigureOfWhatWasTyped(t *testing.T) {
	b := exporting(t, kettles)
	b.Type("figure-title", "Typed last")
	if strings.Contains(b.Picture("figure-preview"), "Typed last") {
		t.Error("the figure was drawn within the event")
	}
	if _, svg := b.Download("export-figure-svg"); !strings.Contains(svg, ">Typed last</text>") {
		t.Error("the file is of the earlier options")
	}
}

func TestThePreviewShowsWhatTheSceneHas(t *testing.T) {
	s := fixture.Must(scene.Open("file.csv", []byte(kettles), reader.Options{}))
	s.Pins, s.Within, s.Color = scene.RowsOf(0), scene.Tolerance{10, 20}, 0
	var file strings.Builder
	if err := s.WriteFile(&file); err != nil {
		t.Fatal(err)
	}
	picture := exporting(t, file.String()).Picture("figure-preview")
	for _, want := range []string{">pinned center<", ">covered<", ">kettle:<", ">Edda<"} {
		if !strings.Contains(picture, want) {
			t.Errorf("the preview has no %s", want)
		}
	}
}

func TestAPDFCanBeCancelledAndOutlastsTheDialog(t *testing.T) {
	b := exporting(t, kettles)
	b.Click("export-figure-pdf")
	b.WantText("export-figure-pdf", "Cancel")
	b.Click("export-figure-pdf", "export-figure-png", "close")
	b.Wait()
	if _, ok := b.Files["file-figure.png"]; !ok || len(b.Files) != 1 {
		t.Errorf("%d files arrived", len(b.Files))
	}
}

func TestFarOffRowsCanBeBroughtBack(t *testing.T) {
	b := exporting(t, "x,y\n1,4\n2,2\n4,1\n800,700\n")
	for _, on := range []string{"1", "0"} {
		b.Set("figure-uncropped", on)
		b.Wait()
		if caption := b.Attr("caption", "value"); strings.Contains(caption, "1 dominated row is beyond") != (on == "0") {
			t.Errorf("with %s: %s", on, caption)
		}
	}
}

func TestWithoutThePrintModuleTheDialogSaysWhyAndRowsStillExport(t *testing.T) {
	b := opened(t, kettles)
	b.Offline = true
	b.Click("export")
	b.Wait()
	b.WantText("figure-remarks", "could not be downloaded")
	if _, rows := b.Download("export-centers-csv"); b.Usable("export-figure-svg") || !strings.Contains(rows, "Åsa") {
		t.Errorf("a figure is offered, or the rows are %q", rows)
	}
	b.Offline = false
	b.Click("close", "export")
	b.Wait()
	b.WantText("figure-measures", "85 × 65 mm")
}
