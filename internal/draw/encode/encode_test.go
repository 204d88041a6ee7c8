package encode

import (
	"bytes"
	"image"
	"image/color"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

const black, red, blue surface.Color = 0x000000ff, 0xff0000ff, 0x0000ffff

// specimen has one of each thing that a figure draws, on 50.8 by 50.8 mm.
func specimen() *paper.Drawing {
	d := &paper.Drawing{Extent: paper.Extent{Size: paper.Size{W: 50.8, H: 50.8}, W: 400, H: 400}, Title: "Specimen 😀"}
	d.Clip(surface.Rect{W: 150, H: 400})
	new(surface.Path).Disc(algo.L2, surface.Pixel{X: 100, Y: 50}, 90, 30).Paint(d, surface.Style{Fill: red.Fade(0.5), Stroke: blue, Width: 6})
	d.Unclip()
	var dot surface.Path
	dot.Dot(surface.Pixel{X: 300, Y: 50})
	dot.Paint(d, surface.Style{Stroke: blue, Width: 40})
	d.Image(surface.Rect{X: 200, Y: 100, W: 100, H: 100}, &surface.Bitmap{W: 1, H: 2, Pix: []byte{255, 0, 0, 255, 0, 0, 0, 0}})
	d.Text(surface.Pixel{X: 200, Y: 250}, "█", surface.Font{Size: 40, Color: red, Anchor: surface.End})
	d.Text(surface.Pixel{X: 30, Y: 250}, "██", surface.Font{Size: 40, Color: black, Upward: true})
	d.Text(surface.Pixel{X: 200, Y: 330}, `λ Δ Škoda (Ж\) cafe`+"\u0301 日😀", surface.Font{Size: 24, Color: black, Anchor: surface.Middle})
	return d
}

// checkSpecimen looks at a picture of the specimen, at any resolution.
func checkSpecimen(t *testing.T, picture image.Image) {
	t.Helper()
	white := color.RGBA{255, 255, 255, 255}
	for name, spot := range map[string]struct {
		x, y int
		want color.RGBA
	}{
		"the disc's tint": {100, 50, color.RGBA{255, 127, 127, 255}}, "its top": {100, 20, color.RGBA{0, 0, 255, 255}},
		"its bottom": {100, 80, color.RGBA{0, 0, 255, 255}}, "its curve": {36, 29, color.RGBA{0, 0, 255, 255}}, "what is clipped": {160, 50, white},
		"the dot": {315, 50, color.RGBA{0, 0, 255, 255}}, "beside the dot": {318, 68, white},
		"the image": {250, 110, color.RGBA{255, 0, 0, 255}}, "its clear half": {250, 190, white},
		"a text's end": {195, 250, color.RGBA{255, 0, 0, 255}}, "past it": {205, 250, white},
		"upward text": {30, 200, color.RGBA{0, 0, 0, 255}}, "under it": {30, 256, white},
	} {
		size := picture.Bounds().Dx()
		got := color.RGBAModel.Convert(picture.At(spot.x*size/400, spot.y*size/400)).(color.RGBA)
		for _, difference := range []int{int(got.R) - int(spot.want.R), int(got.G) - int(spot.want.G), int(got.B) - int(spot.want.B)} {
			if max(difference, -difference) > 8 {
				t.Errorf("%s is %v, want %v", name, got, spot.want)
				break
			}
		}
	}
}

func TestPNGIsAtPrintResolution(t *testing.T) {
	file := fixture.Must(File(specimen(), "png"))
	picture := fixture.Must(png.Decode(bytes.NewReader(file)))
	const says600DPI = "pHYs\x00\x00\x5c\x46\x00\x00\x5c\x46\x01"
	if picture.Bounds().Dx() != 1200 || picture.Bounds().Dy() != 1200 || !bytes.Contains(file, []byte(says600DPI)) {
		t.Errorf("two inches are %v, or the file does not say so", picture.Bounds())
	}
	checkSpecimen(t, picture)
}

func TestPDFIsTheSameEachTime(t *testing.T) {
	file := fixture.Must(File(specimen(), "pdf"))
	if !bytes.Equal(file, fixture.Must(File(specimen(), "pdf"))) {
		t.Error("two PDFs of one drawing differ")
	}
	for _, want := range []string{"/MediaBox [0 0 144.00 144.00]", "/FontFile2", "/ToUnicode"} {
		if !bytes.Contains(file, []byte(want)) {
			t.Errorf("the PDF has no %s", want)
		}
	}
}

func TestPopplerReadsThePDF(t *testing.T) {
	if _, err := exec.LookPath("pdftoppm"); err != nil {
		t.Skip("SKIPPED: poppler-utils is not installed")
	}
	path := filepath.Join(t.TempDir(), "specimen.pdf")
	if err := os.WriteFile(path, fixture.Must(File(specimen(), "pdf")), 0o600); err != nil {
		t.Fatal(err)
	}
	run := func(name string, args ...string) []byte {
		var complaints bytes.Buffer
		cmd := exec.CommandContext(t.Context(), name, args...)
		cmd.Stderr = &complaints
		out, err := cmd.Output()
		if err != nil || complaints.Len() > 0 {
			t.Fatalf("%s: %v %s", name, err, &complaints)
		}
		return out
	}
	checkSpecimen(t, fixture.Must(png.Decode(bytes.NewReader(run("pdftoppm", "-png", "-r", "300", path)))))
	if text := string(run("pdftotext", path, "-")); !strings.Contains(text, `λ Δ Škoda (Ж\) café □□`) {
		t.Errorf("the text reads %q", text)
	}
}

func TestMissingGlyphsAreNamed(t *testing.T) {
	if got := figure.MissingGlyphs(specimen()); !strings.Contains(got, "for 日 (U+65E5) and 😀 (U+1F600), so") {
		t.Errorf("got %q", got)
	}
}
