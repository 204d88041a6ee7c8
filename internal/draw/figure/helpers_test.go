package figure_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/output/export"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// open returns the scene of a table, with settings given as keys and values.
func open(text string, settings ...string) scene.Scene {
	s := fixture.Must(scene.Open("made-up.csv", []byte(text), reader.Options{}))
	for i := 0; i < len(settings); i += 2 {
		if err := s.Set(settings[i], settings[i+1]); err != nil {
			panic(err)
		}
	}
	return s
}

// motors returns a made-up table whose cost and noise conflict.
func motors(rows int, seed uint64, name func(row int) string) string {
	random := rand.New(rand.NewPCG(seed, 1))
	var b strings.Builder
	b.WriteString("motor,cost,noise,maker\n")
	for row := range rows {
		cost := 20 + random.IntN(960)
		noise := 300 + 30_000/(cost+40) + random.IntN(12)*random.IntN(12)
		fmt.Fprintf(&b, "%s,%d,%d.%d dB,%s\n", name(row), cost, noise/10, noise%10, []string{"Ångström", "Brønn", "Čech"}[random.IntN(3)])
	}
	return b.String()
}

func shortName(row int) string { return "M" + strconv.Itoa(row+1) }

func longName(row int) string {
	return fmt.Sprintf("brushless_outrunner_λ%d.sealed_48v_rev%d", row+1, row%7)
}

func report(s scene.Scene) export.Report {
	var m answer.Model
	space := fixture.Must(m.Space(s, nil))
	return export.Report{Scene: s, Result: fixture.Must(m.Answer(space, s.Question, false, nil)), Comparison: fixture.Must(m.Comparison(space.Cloud, s, nil))}
}

// A sheet is a surface that keeps what a reader would see of a figure.
type sheet struct {
	*paper.Figure
	texts   []text
	marks   []mark // inside the axes
	legend  []mark // before them
	leaders [][]surface.Pixel
	area    surface.Rect
	images  int
	stage   int // 0 before the clip to the area, 1 in it, 2 after
}

type text struct {
	string
	box  surface.Rect
	size float64
}

type mark struct {
	box     surface.Rect
	corners int // 1 for a dot or a circle
	style   surface.Style
}

func draw(t *testing.T, s scene.Scene, o paper.Options) *sheet {
	t.Helper()
	f, err := figure.New(report(s), o)
	if err != nil {
		t.Fatal(err)
	}
	sh := &sheet{Figure: f}
	f.Replay(sh, 1)
	return sh
}

func (sh *sheet) Clip(r surface.Rect)                 { sh.area, sh.stage = r, 1 }
func (sh *sheet) Unclip()                             { sh.stage = 2 }
func (sh *sheet) Image(surface.Rect, *surface.Bitmap) { sh.images++ }

func (sh *sheet) Text(at surface.Pixel, s string, f surface.Font) {
	w := figure.Width(s, f.Size)
	before := w * float64(f.Anchor) / 2
	box := surface.Rect{X: at.X - before, Y: at.Y - f.Size/2, W: w, H: f.Size}
	if f.Upward {
		box = surface.Rect{X: at.X - f.Size/2, Y: at.Y + before - w, W: f.Size, H: w}
	}
	sh.texts = append(sh.texts, text{s, box, f.Size})
}

func (sh *sheet) Path(path surface.Path, style surface.Style) {
	for len(path) > 0 {
		n := 1
		for n < len(path) && (path[n].Verb == surface.LineTo || path[n].Verb == surface.Close) {
			n++
		}
		var points []surface.Pixel
		lo, hi := surface.XY(math.Inf(1), math.Inf(1)), surface.XY(math.Inf(-1), math.Inf(-1))
		for _, c := range path[:n] {
			if c.Verb != surface.Close {
				points = append(points, c.At)
				lo, hi = surface.XY(min(lo.X, c.At.X-c.Radii.X), min(lo.Y, c.At.Y-c.Radii.Y)), surface.XY(max(hi.X, c.At.X+c.Radii.X), max(hi.Y, c.At.Y+c.Radii.Y))
			}
		}
		m := mark{surface.Between(lo, hi).Grow(style.Width / 2), len(points), style}
		if path[0].Verb == surface.DotAt {
			m.style = surface.Style{Fill: style.Stroke}
		}
		isLine := path[n-1].Verb == surface.LineTo
		path = path[n:]
		switch {
		case sh.stage == 2 && isLine:
			sh.leaders = append(sh.leaders, points)
		case sh.stage == 1 && !isLine:
			sh.marks = append(sh.marks, m)
		case sh.stage == 0 && !isLine:
			sh.legend = append(sh.legend, m)
		}
	}
}

// isDisc tells a disc by its faint tint.
func (m mark) isDisc() bool { return m.style.Fill != 0 && m.style.Fill&0xff < 0x30 }

// shown returns every text, each between bars.
func (sh *sheet) shown() string {
	all := "|"
	for _, t := range sh.texts {
		all += t.string + "|"
	}
	return all
}

func (sh *sheet) find(s string) text {
	for _, t := range sh.texts {
		if t.string == s {
			return t
		}
	}
	panic("the figure does not show " + s)
}

// flaws lists what no figure may have: type that is small, cut off, or on other type or a mark.
func (sh *sheet) flaws() []string {
	var flaws []string
	whole := surface.Rect{W: sh.W, H: sh.H}
	for i, a := range sh.texts {
		if points := a.size * sh.Size.W / sh.W / 25.4 * 72; points < 7 {
			flaws = append(flaws, fmt.Sprintf("%q is in %.2f pt", a.string, points))
		}
		if !whole.Has(surface.Pixel{X: a.box.X, Y: a.box.Y}) || !whole.Has(surface.Pixel{X: a.box.Right(), Y: a.box.Bottom()}) {
			flaws = append(flaws, fmt.Sprintf("%q is cut off", a.string))
		}
		for _, b := range sh.texts[:i] {
			if a.box.Overlaps(b.box) {
				flaws = append(flaws, fmt.Sprintf("%q is on %q", a.string, b.string))
			}
		}
		for _, m := range sh.marks {
			if !m.isDisc() && a.box.Overlaps(m.box) {
				flaws = append(flaws, fmt.Sprintf("%q is on a mark", a.string))
			}
		}
		for _, l := range sh.leaders {
			for share := 0.0; share <= 1; share += 0.02 {
				if a.box.Has(l[0].Add(share*(l[1].X-l[0].X), share*(l[1].Y-l[0].Y))) {
					flaws = append(flaws, fmt.Sprintf("a leader runs through %q", a.string))
					break
				}
			}
		}
	}
	return flaws
}

func wantAll(t *testing.T, got string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in %s", want, got)
		}
	}
}

func wantNone(t *testing.T, got string, unwanted ...string) {
	t.Helper()
	for _, text := range unwanted {
		if strings.Contains(got, text) {
			t.Errorf("%q is in %s", text, got)
		}
	}
}
