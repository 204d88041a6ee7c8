package plot

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/answertest"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func figure(s scene.Scene) string {
	r := answertest.Of(s)
	svg := &surface.SVG{Address: func(*surface.Bitmap) string { return "" }}
	p := Plot{Surface: svg, Theme: Light, Frame: Fit(r.Space, false).Upright(Area(800, 600, Light), r.Axes), Space: r.Space}
	p.Backdrop(Bin(r.Cloud, p.Frame, Light, 2))
	p.Overlay(Overlay{Result: r, Name: s.LabelOf})
	return string(svg.File(surface.Sheet{W: 800, H: 600, Title: "<title>"}))
}

// texts parses a figure, and returns the text that it shows.
func texts(t *testing.T, svg string) string {
	var shown []string
	for d := xml.NewDecoder(strings.NewReader(svg)); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			return strings.Join(shown, "|")
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok && strings.TrimSpace(string(text)) != "" {
			shown = append(shown, string(text))
		}
	}
}

func TestFigureShowsLabelsAsText(t *testing.T) {
	s := fixture.Must(scene.Open("t", []byte("name,<x>,y\n<b>\x01&</b>,1,9\n=1+1,2,4\nc,7,1\n"), reader.Options{}))
	got := texts(t, figure(s))
	for _, want := range []string{"|1 <b> &</b>|", "|2 =1+1|", "|<x>  (lower is better)|", "|dominated|"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in %s", want, got)
		}
	}
}

func TestExtremeScenesDraw(t *testing.T) {
	for _, text := range []string{"1e200,9e200\n7e200,1e200\n", "5e-324,1e-323\n1e-323,5e-324\n", "3,3\n", "-8e307,8e307\n8e307,-8e307\n", "1,1e16\n1.0000000000000002,1\n"} {
		s := fixture.Must(scene.Open("t", []byte("x,y\n"+text), reader.Options{}))
		for _, s.Axes[0].Log = range []bool{false, true} {
			if svg := figure(s); strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") || !strings.Contains(texts(t, svg), "center") {
				t.Errorf("%q draws as %s", text, svg)
			}
		}
	}
}

func TestDrawingDoesNotGrowWithThePoints(t *testing.T) {
	for _, family := range []string{"zdt3", "independent"} {
		s := scene.FromRecipe(generate.Recipe{Family: family, N: 300_000})
		for _, s.K = range []int{5, 50_000} {
			if svg := figure(s); len(svg) > 60_000 || strings.Contains(svg, "<image") != (family == "independent") {
				t.Errorf("%s, k = %d: %d bytes", family, s.K, len(svg))
			}
		}
	}
}

func TestTicksAreRound(t *testing.T) {
	for want, ticks := range map[string][]Tick{
		"−0.1 0 0.1 0.2 0.3":   linearTicks(-0.15, 0.33, 5),
		"0 50k 100k":           linearTicks(0, 120_000, 3),
		"1000.01 1000.02":      linearTicks(1000.005, 1000.025, 2),
		"2e200 4e200":          linearTicks(1e200, 5e200, 2),
		"1 2 5 10 20 50":       logTicks(0, 1.8, 6),
		"1e−6 0.001 1 1000 1M": logTicks(-6.5, 7, 5),
	} {
		var labels []string
		for _, tk := range ticks {
			labels = append(labels, tk.Label)
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestZoomKeepsThePointUnderThePointer(t *testing.T) {
	area, at := surface.Rect{X: 50, Y: 20, W: 600, H: 400}, surface.XY(130, 300)
	camera := cameraOn(algo.Point{X: -3, Y: 10}, algo.Point{X: 5, Y: 900}, algo.Point{X: 1, Y: 1})
	for _, flip := range []bool{false, true} {
		before := camera.Frame(area, flip, !flip)
		after := camera.Moved(before, at, at.Add(10, 0), 3).Frame(area, flip, !flip)
		if got := after.Pixel(before.Plane(at)); !got.Near(at.Add(10, 0), 1e-6) || math.Abs(before.Step.X/after.Step.X-3) > 1e-9 {
			t.Errorf("the point went to %v", got)
		}
	}
}

func TestDiscsAreTrue(t *testing.T) {
	s := fixture.Must(scene.Open("t", []byte("x,y\n0,500\n1,90\n4,0\n400,600\n"), reader.Options{}))
	space := fixture.Must(new(answer.Model).Space(s, nil))
	p := Plot{Frame: Fit(space, false).Frame(surface.Rect{X: 0, Y: 0, W: 600, H: 400}, true, true), Space: space}
	a, b := space.Measured[0], space.Measured[1]
	rx, ry := p.Radii(algo.L2.Distance(a.Point, b.Point))
	if from, to := p.At(a.Index), p.At(b.Index); math.Abs(math.Hypot((to.X-from.X)/rx, (to.Y-from.Y)/ry)-1) > 1e-9 || ry < 10*rx {
		t.Errorf("a point at the radius is not on the rim of the %v by %v ellipse", rx, ry)
	}
}
