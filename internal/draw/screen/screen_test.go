package screen

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/answertest"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// open returns the scene of a table, with settings given as keys and values.
func open(text string, settings ...string) scene.Scene {
	s := fixture.Must(scene.Open("t", []byte(text), reader.Options{}))
	for pair := range slices.Chunk(settings, 2) {
		if err := s.Set(pair[0], pair[1]); err != nil {
			panic(err)
		}
	}
	return s
}

func fitted(on surface.Surface, size surface.Pixel, t plot.Theme, r *answer.Result) plot.Plot {
	return plot.Plot{Surface: on, Theme: t, Frame: plot.Fit(r.Space, false).Upright(Area(size.X, size.Y, t), r.Axes), Space: r.Space}
}

// prover finds witnesses afresh.
type prover struct{}

func (prover) Witnesses(r *answer.Result) []algo.Site {
	return fixture.Must(new(answer.Model).Witnesses(r, nil))
}

func themed(s scene.Scene, t plot.Theme, proving bool) string {
	r, svg := answertest.Of(s), &surface.SVG{Address: func(*surface.Bitmap) string { return "" }}
	p := fitted(svg, surface.XY(800, 600), t, r)
	p.Grouping = fixture.Must(new(answer.Model).Groups(r.Cloud, s.Color, nil))
	c := layers.Content{Result: r, Label: s.Label}
	c.Image = fixture.Must(plot.Binning{Cloud: r.Cloud, Frame: p.Frame, Theme: t, Density: 2}.Image(nil))
	if proving {
		c.Proof = layers.Proof{Of: r, By: prover{}}
	}
	new(surface.Path).Rect(surface.Rect{W: 800, H: 600}).Paint(svg, surface.Style{Fill: t.Paper})
	Backdrop(p, layers.Of(c).Backdrop)
	Overlay(p, layers.Of(c))
	return string(svg.File(surface.Sheet{W: 800, H: 600, Title: "<title>"}))
}

func picture(s scene.Scene) string { return themed(s, plot.Light, false) }

// Run with -update to rewrite the pictures, and look at them.
func TestGoldenPictures(t *testing.T) {
	text := "name,cost,noise,maker\n"
	for i := range 40 {
		cost := 20 + i*i*37%900
		text += fmt.Sprintf("M%d,%d,%d,%c\n", i+1, cost, 300+30_000/(cost+40)+i%3*25, 'a'+i%9)
	}
	edited := open(text, "k", "2", "lambda", "0.15", "metric", "l1")
	edited.Apply(scene.Edit{ID: 5, To: algo.Point{X: 600, Y: 550}})
	for name, svg := range map[string]string{
		"proof":    themed(open(text, "k", "3"), plot.Light, true),
		"groups":   picture(open(text, "k", "4", "color", "4", "pin", "1", "xlog", "1")),
		"left-out": themed(edited, plot.Dark, false),
		"dense":    picture(scene.FromRecipe(generate.Recipe{Family: "zdt3", N: 2000})),
	} {
		fixture.Golden(t, "testdata/"+name+".svg", []byte(svg))
	}
}

func TestAGroupKeepsItsMarkWhenOthersAreFilteredOut(t *testing.T) {
	text := "x,y,few,many,size\n"
	for i := range 300 {
		text += fmt.Sprintf("%d,%d,f%d,m%d,%d\n", i, 300-i+i*i%11, i/60, i/25, i)
	}
	marks := func(s scene.Scene) map[string]surface.Mark {
		g, byName := fixture.Must(new(answer.Model).Groups(answertest.Of(s).Cloud, s.Color, nil)), map[string]surface.Mark{}
		for i, group := range g.List {
			if group.Rows > 0 && !group.Rest {
				byName[group.Name] = plot.Light.GroupMark(g, i)
			}
		}
		return byName
	}
	for _, column := range []string{"3", "4", "5"} {
		s := open(text, "x", "1", "y", "2", "color", column)
		before, kept := marks(s), 0
		s.Filters = scene.FiltersOf(scene.Where(4, scene.AtLeast, "130"))
		for name, mark := range marks(s) {
			if earlier, ok := before[name]; ok {
				kept++
				if earlier != mark {
					t.Errorf("%s was %v, and is %v", name, earlier, mark)
				}
			}
		}
		if kept < 2 {
			t.Errorf("by column %s, only %d of the groups %v are left", column, kept, before)
		}
	}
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
	got := texts(t, picture(s))
	for _, want := range []string{"|1 <b> &</b>|", "|2 =1+1|", "|<x>  (lower is better)|", "|center"} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in %s", want, got)
		}
	}
}

func TestExtremeScenesDraw(t *testing.T) {
	for _, text := range []string{"1e200,9e200\n7e200,1e200\n", "5e-324,1e-323\n1e-323,5e-324\n", "3,3\n", "-8e307,8e307\n8e307,-8e307\n", "1,1e16\n1.0000000000000002,1\n"} {
		s := fixture.Must(scene.Open("t", []byte("x,y\n"+text), reader.Options{}))
		for _, s.Axes[0].Log = range []bool{false, true} {
			if svg := picture(s); strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") || !strings.Contains(texts(t, svg), "center") {
				t.Errorf("%q draws as %s", text, svg)
			}
		}
	}
}

func TestDrawingDoesNotGrowWithThePoints(t *testing.T) {
	for _, family := range []string{"zdt3", "independent"} {
		s := scene.FromRecipe(generate.Recipe{Family: family, N: 300_000})
		for _, s.K = range []int{5, 50_000} {
			if svg := picture(s); len(svg) > 60_000 || strings.Contains(svg, "<image") != (family == "independent") {
				t.Errorf("%s, k = %d: %d bytes", family, s.K, len(svg))
			}
		}
	}
}

// labelCheck fails if a text is cut off at the surface's left edge, or is said twice.
type labelCheck struct {
	surface.Surface
	t    *testing.T
	seen map[string]bool
}

func (c labelCheck) Text(at surface.Pixel, text string, f surface.Font) {
	if f.Anchor == surface.End && at.X < f.Width(text) || c.seen[text] {
		c.t.Errorf("%q is cut off, or repeated", text)
	}
	c.seen[text] = true
}

func TestTicksStayWholeAndDistinctAtAnyZoom(t *testing.T) {
	r := answertest.Of(fixture.Must(scene.Open("t", []byte("1000000001,-7654321.9\n1000000002,-7654322.4\n"), reader.Options{})))
	area, camera := Area(800, 600, plot.Light), plot.Fit(r.Space, false)
	for range 40 {
		frame, check := camera.Upright(area, r.Axes), labelCheck{new(surface.SVG), t, map[string]bool{}}
		Axes(plot.Plot{Surface: check, Theme: plot.Light, Frame: frame, Space: r.Space})
		if len(check.seen) < 6 {
			t.Fatalf("only %v", check.seen)
		}
		camera = camera.Moved(frame, area.Center(), area.Center(), 2)
	}
}
