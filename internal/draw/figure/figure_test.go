package figure_test

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/draw/encode"
	"github.com/paretoscope/paretoscope/internal/draw/figure"
	"github.com/paretoscope/paretoscope/internal/draw/layers"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func sized(text string) paper.Options {
	return paper.Options{Size: fixture.Must(paper.ParseSize(text))}
}

// Run with -update to rewrite the figures, and look at them.
func TestGoldenFigures(t *testing.T) {
	short, long := motors(120, 1, shortName), motors(120, 1, longName)
	edited := open(short, "k", "2", "lambda", "0.15", "metric", "l1")
	edited.Apply(scene.Edit{ID: 3, To: algo.Point{X: 600, Y: 55}})
	slide := sized("slide")
	slide.Title, slide.AxisNames, slide.Hidden = "Quiet motors", [2]string{"Price (€)", "Noise at 1 m (dB)"}, layers.Grid
	for name, sh := range map[string]*sheet{
		"names":       draw(t, open(short, "k", "5"), paper.Options{}),
		"key-inside":  draw(t, open(long, "k", "4", "xlog", "1"), paper.Options{}),
		"key-below":   draw(t, open(long, "k", "12"), paper.Options{}),
		"key-beside":  draw(t, open(long, "k", "20"), sized("two-columns")),
		"groups":      draw(t, pinFirst(open(short, "k", "4", "color", "4")), paper.Options{}),
		"not-covered": draw(t, edited, paper.Options{}),
		"slide":       draw(t, open(short, "k", "5"), slide),
	} {
		fixture.Golden(t, "testdata/"+name+".svg", fixture.Must(encode.File(&sh.Drawing, "svg")))
		if flaws := sh.flaws(); flaws != nil {
			t.Errorf("%s: %v", name, flaws)
		}
	}
}

// pinFirst pins the row at one end of the front.
func pinFirst(s scene.Scene) scene.Scene {
	r := report(s).Result
	s.Pins = scene.RowsOf(r.ID(r.Front[0].Index))
	return s
}

func TestNamesAreWholeAndClear(t *testing.T) {
	random := rand.New(rand.NewPCG(13, 1))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	for trial := range 80 {
		length := []int{0, 6, 25, 60, 200}[random.IntN(5)]
		word := pick("Wm", "il", "λé_", "ab cd", "日")
		name := func(row int) string { return shortName(row) + string([]rune(strings.Repeat(word, 200))[:length]) + "." }
		s := open(motors(20+random.IntN(400), uint64(trial), name), "k", pick("1", "2", "5", "9", "20", "70"),
			"xlog", pick("0", "1"), "xgoal", pick("min", "min", "max"), "ygoal", pick("min", "min", "max"), "color", pick("0", "0", "2", "4"))
		o := sized(pick("column", "column", "two-columns", "slide", "85x65mm", "60mm", "70x120mm"))
		o.Title = pick("", strings.Repeat("A long title ", 6))
		o.AxisNames = [2]string{pick("", strings.Repeat("A long name ", 7)), pick("", strings.Repeat("W", 40))}
		sh := draw(t, s, o)
		if flaws := sh.flaws(); flaws != nil {
			t.Errorf("trial %d: %v", trial, flaws)
		}
		if sh.Size.W != o.Size.W || sh.Size.H != o.Size.H && !o.Size.Grows || sh.Size.H > 230 {
			t.Errorf("trial %d: %v became %v", trial, o.Size, sh.Size)
		}
		where := strings.ReplaceAll(sh.shown(), "|", "")
		if slices.ContainsFunc(sh.Notes, func(note string) bool { return strings.Contains(note, "caption") }) {
			where = sh.Caption
		}
		r := report(s).Result
		for c := range r.Clusters {
			wantAll(t, strings.ReplaceAll(where, " ", ""), strings.ReplaceAll(s.LabelOf(r.ID(r.Center(c))), " ", ""))
		}
	}
}

// valueAt reads a place off the axes, as a reader does between the outermost tick labels.
func (sh *sheet) valueAt(at surface.Pixel) (x, y float64) {
	var xs, ys [][2]float64 // places and values
	for _, t := range sh.texts {
		v, err := strconv.ParseFloat(strings.Replace(t.string, "−", "-", 1), 64)
		switch {
		case err != nil:
		case t.box.Right() < sh.area.X && t.box.Y < sh.area.Bottom():
			ys = append(ys, [2]float64{t.box.Center().Y, v})
		case t.box.Y > sh.area.Bottom():
			xs = append(xs, [2]float64{t.box.Center().X, v})
		}
	}
	read := func(ticks [][2]float64, at float64) float64 {
		a, b := ticks[0], ticks[len(ticks)-1]
		return a[1] + (at-a[0])/(b[0]-a[0])*(b[1]-a[1])
	}
	return read(xs, at.X), read(ys, at.Y)
}

func TestMarksNamesAndTicksAgree(t *testing.T) {
	for _, goals := range [][2]string{{"min", "min"}, {"max", "max"}} {
		sh := draw(t, open("name,x,y\nAnna,-4,0.9\nBert,1,0.3\nCleo,8,0.1\n", "xgoal", goals[0], "ygoal", goals[1]), paper.Options{})
		for name, want := range map[string][2]float64{"Anna": {-4, 0.9}, "Bert": {1, 0.3}, "Cleo": {8, 0.1}} {
			label := sh.find(name)
			gap := func(m mark) float64 {
				p := label.box.Nearest(m.box.Center())
				return math.Hypot(p.X-m.box.Center().X, p.Y-m.box.Center().Y)
			}
			nearest := slices.MinFunc(sh.marks, func(a, b mark) int { return int(gap(a) - gap(b)) })
			if x, y := sh.valueAt(nearest.box.Center()); math.Abs(x-want[0]) > 0.01 || math.Abs(y-want[1]) > 0.001 {
				t.Errorf("%v: the mark beside %s reads as %.3f, %.3f", goals, name, x, y)
			}
		}
		left, top := sh.valueAt(surface.Pixel{X: sh.area.X, Y: sh.area.Y})
		right, bottom := sh.valueAt(surface.Pixel{X: sh.area.Right(), Y: sh.area.Bottom()})
		if right-left > 12*1.15 || top-bottom > 0.8*1.2 || left > -4 || bottom > 0.1 {
			t.Errorf("%v: the axes run from %.2f to %.2f and from %.2f to %.2f", goals, left, right, bottom, top)
		}
		if got := strings.Count(sh.shown(), map[string]string{"min": "← better", "max": "better →"}[goals[0]]); got != 2 {
			t.Errorf("%v: the directions are %s", goals, sh.shown())
		}
	}
}

func TestNamesOfCentersThatOverlapAreOnTheirOwnSides(t *testing.T) {
	sh := draw(t, open("name,x,y\nrun-upper00,0,0.4\nrun-lower00,0.2,0\nfar,100,100\nnear,6,9\n"), paper.Options{Uncropped: true})
	upper := sh.find("run-upper00")
	lower := sh.find("run-lower00")
	if upper.box.Y >= lower.box.Y {
		t.Errorf("the upper name is at %v, and the lower at %v", upper.box, lower.box)
	}
}

func TestADiscReachesItsFarthestRow(t *testing.T) {
	sh := draw(t, open("x,y\n0,50\n3,10\n4,0\n", "k", "1", "scale", "none"), paper.Options{})
	disc := sh.marks[slices.IndexFunc(sh.marks, mark.isDisc)]
	x, y := sh.valueAt(disc.box.Center())
	_, top := sh.valueAt(surface.Pixel{Y: disc.box.Y})
	if math.Abs(x-3) > 0.01 || math.Abs(y-10) > 0.1 || math.Abs(top-y-math.Hypot(3, 40)) > 0.2 {
		t.Errorf("the disc is about %.2f, %.2f and reaches up to %.2f", x, y, top)
	}
}

func TestTheLegendHasOnlyWhatIsDrawn(t *testing.T) {
	const front = "x,y\n1,9\n2,5\n4,3\n9,1\n"
	edited := open(front, "k", "2")
	edited.Apply(scene.Edit{ID: 1, To: algo.Point{X: 2, Y: 6}})
	for want, sh := range map[string]*sheet{
		"center":                            draw(t, open(front+"2,5\n", "k", "4"), paper.Options{}),
		"covered, front, center":            draw(t, open(front, "k", "2"), paper.Options{}),
		"dominated, covered, front, center": draw(t, open(front+"8,8\n", "k", "2"), paper.Options{}),
		"front, center":                     draw(t, open(front+"8,8\n", "k", "2"), paper.Options{Hidden: layers.Dominated | layers.Discs}),
		"covered, front, pinned center":     draw(t, open(front, "k", "1", "pin", "1"), paper.Options{}),
		"covered, center, left out":         draw(t, open(front, "k", "1", "lambda", "0.2"), paper.Options{}),
		"covered, front, center, edited":    draw(t, edited, paper.Options{}),
		"":                                  draw(t, open(front, "k", "2"), paper.Options{Hidden: layers.Legend}),
		"center, g:, a":                     draw(t, open("x,y,g\n1,1,a\n2,2,b\n", "color", "3"), paper.Options{Hidden: layers.Dominated}),
	} {
		var entries []string
		for _, text := range sh.texts {
			if text.box.Bottom() < sh.area.Y {
				entries = append(entries, text.string)
			}
		}
		if got := strings.Join(entries, ", "); got != want {
			t.Errorf("got the legend %q, want %q", got, want)
		}
		if slices.ContainsFunc(sh.marks, mark.isDisc) != strings.Contains(want, "covered") && want != "" {
			t.Errorf("%q: the discs and the legend disagree", want)
		}
	}
}

func TestGroupsAndPinsNeedNoColour(t *testing.T) {
	text := "x,y,g\n"
	for i := range 40 {
		text += fmt.Sprintf("%d,%d,g%d\n", i, 40-i+i%3*5, i%10)
	}
	sh := draw(t, pinFirst(open(text, "color", "3")), paper.Options{})
	looks := map[string]string{}
	for _, name := range sh.texts {
		at := slices.IndexFunc(sh.legend, func(m mark) bool {
			return m.box.W < 40 && m.box.Grow(6).Has(surface.Pixel{X: name.box.X - 19, Y: name.box.Center().Y})
		})
		if at < 0 || name.string == "front" || name.string == "dominated" || name.string == "covered" {
			continue
		}
		m := sh.legend[at]
		look := fmt.Sprintf("%d corners, %.1f wide, %.1f down, hollow %t", m.corners, m.box.W, m.box.Y-name.box.Y, m.style.Fill == 0)
		if other, ok := looks[look]; ok {
			t.Errorf("%s looks like %s", name.string, other)
		}
		looks[look] = name.string
	}
	if len(looks) != 10 { // seven groups, the rest, centers and pins
		t.Errorf("the legend has %v", looks)
	}
}

func TestRowsWithOneLabelAreToldApart(t *testing.T) {
	sh := draw(t, open("kind,x,y\nfox,1,9\nfox,3,4\n,6,2\nowl,9,1\n", "k", "4"), paper.Options{})
	wantAll(t, sh.shown(), "|fox (row 1)|", "|fox (row 2)|", "|row 3|", "|owl|")
}

func TestAxesHaveUnits(t *testing.T) {
	s := open(motors(30, 1, shortName), "xlog", "1")
	wantAll(t, draw(t, s, paper.Options{}).shown(), "|cost, log scale|", "|noise (dB)|", "|100|")
	sh := draw(t, s, paper.Options{AxisNames: [2]string{"Price", "Loudness [dBA]"}})
	wantAll(t, sh.shown(), "|Price, log scale|", "|Loudness [dBA]|")
	wantNone(t, sh.shown()+sh.Caption, "cost", "noise")
}

func TestFarOffRowsDoNotSqueezeTheFront(t *testing.T) {
	s := open("x,y\n1,4\n2,2\n4,1\n5,5\n900,3\n800,700\n")
	sh := draw(t, s, paper.Options{})
	wantAll(t, sh.Caption, "2 dominated rows are beyond the axes.")
	if right, _ := sh.valueAt(surface.Pixel{X: sh.area.Right()}); !sh.Cropped || right > 6 || len(sh.marks) != 4 {
		t.Errorf("x runs to %v, with %d marks", right, len(sh.marks))
	}
	sh = draw(t, s, paper.Options{Uncropped: true})
	wantNone(t, sh.Caption, "beyond")
	if right, _ := sh.valueAt(surface.Pixel{X: sh.area.Right()}); sh.Cropped || right < 900 {
		t.Errorf("uncropped, x runs to %v", right)
	}
}

func TestTheBulkOfTheRowsIsNeverCropped(t *testing.T) {
	text := "x,y\n1,2\n2,1\n"
	for i := range 50 {
		text += fmt.Sprintf("%d,%d\n", 10+20*i, 10+20*i)
	}
	sh := draw(t, open(text), paper.Options{})
	if sh.Cropped || len(sh.marks) < 51 {
		t.Errorf("%d marks are drawn: %s", len(sh.marks), sh.Caption)
	}
	wantAll(t, strings.Join(sh.Notes, "; "), "the front is small")
}

func TestUsersTextStaysTextInSVG(t *testing.T) {
	s := open("name,<x>,y\n<b>\x01&</b>,1,9\n]]>\u202e,2,4\nc,7,1\n")
	svg := fixture.Must(encode.File(&draw(t, s, paper.Options{Title: `"<script>`}).Drawing, "svg"))
	shown := "|"
	for d := xml.NewDecoder(strings.NewReader(string(svg))); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			shown += string(text) + "|"
		}
	}
	wantAll(t, shown, "|<b> &</b>|", "|]]>|", "|<x>|", `|"<script>|`)
	wantAll(t, string(svg), `width="85mm" height="65mm"`)
}

func TestExtremeScenesDraw(t *testing.T) {
	for _, text := range []string{"1e200,9e200\n7e200,1e200\n", "5e-324,1e-323\n1e-323,5e-324\n", "3,3\n", "3,3\n3,4\n", "-8e307,8e307\n8e307,-8e307\n", "1,1e16\n1.0000000000000002,1\n"} {
		for _, log := range []string{"0", "1"} {
			sh := draw(t, open("x,y\n"+text, "xlog", log), paper.Options{})
			wantNone(t, sh.Texts()+string(sh.Commands.AppendData(nil))+sh.Caption, "NaN", "Inf", "10000000 ")
			if flaws := sh.flaws(); flaws != nil || len(sh.marks) == 0 || !sh.area.Has(sh.marks[0].box.Center()) {
				t.Errorf("%q: %v, marks %v", text, flaws, sh.marks)
			}
		}
	}
}

func TestAMillionPointsGiveASmallFile(t *testing.T) {
	for _, family := range []string{"zdt3", "independent"} {
		s := scene.FromRecipe(generate.Recipe{Family: family, N: 1_000_000})
		s.K = map[string]int{"zdt3": 50_000, "independent": 5}[family]
		sh := draw(t, s, paper.Options{Uncropped: true})
		for _, format := range []string{"svg", "pdf"} {
			if size := len(fixture.Must(encode.File(&sh.Drawing, format))); size > 300_000 || (sh.images == 1) != (family == "independent") {
				t.Errorf("%s as %s: %d bytes, %d images", family, format, size, sh.images)
			}
		}
		if flaws := sh.flaws(); flaws != nil {
			t.Errorf("%s: %v", family, flaws)
		}
	}
}

func TestATitleThatLeavesNoRoomIsAnError(t *testing.T) {
	o := sized("40x40mm")
	o.Title = strings.Repeat("word ", 60)
	if _, err := figure.New(report(open("x,y\n1,2\n2,1\n")), o); err == nil || !strings.Contains(err.Error(), "40 × 40 mm leaves no room") {
		t.Errorf("got %v", err)
	}
}

func TestThePreviewIsTheFigureScaled(t *testing.T) {
	whole := draw(t, open(motors(60, 1, shortName)), paper.Options{})
	half := new(sheet)
	whole.Replay(half, 0.5)
	halved := func(a, b surface.Rect) bool {
		return max(math.Abs(a.X/2-b.X), math.Abs(a.Y/2-b.Y), math.Abs(a.W/2-b.W), math.Abs(a.H/2-b.H)) < 0.03
	}
	if !halved(whole.area, half.area) ||
		!slices.EqualFunc(whole.marks, half.marks, func(a, b mark) bool { return halved(a.box, b.box) }) ||
		!slices.EqualFunc(whole.texts, half.texts, func(a, b text) bool { return halved(a.box, b.box) }) {
		t.Errorf("got %v and %v", half.marks, half.texts)
	}
}

func TestAnExactSizeRunsTheKeyIn(t *testing.T) {
	name := func(row int) string { return strings.Repeat("motor_", 1+row%3*row%7) + shortName(row) }
	sh := draw(t, open(motors(120, 1, name), "k", "14"), sized("85x65mm"))
	if flaws := sh.flaws(); flaws != nil || sh.Notes != nil || sh.Size.H != 65 {
		t.Errorf("%v, %v, %v", flaws, sh.Notes, sh.Size)
	}
}

func TestParseSize(t *testing.T) {
	for text, want := range map[string]string{
		"85x65mm": "85 × 65 mm false", "85 mm × 65 mm": "85 × 65 mm false", "3.5X2.5in": "88.9 × 63.5 mm false", "12x9cm": "120 × 90 mm false",
		"960x480px": "254 × 127 mm false", "170mm": "170 × 130 mm true", "Two-Columns": "178 × 90 mm true", "100x80": "100 × 80 mm false",
		"": "like 85x65mm", "85x": "like 85x65mm", "85x65km": "like 85x65mm", "85mmx6cm": "like 85x65mm", "8x6": "from 40 to 500 mm", "NaNx50": "from 40", "85x501mm": "from 40",
	} {
		size, err := paper.ParseSize(text)
		got := fmt.Sprint(size, size.Grows)
		if err != nil {
			got = err.Error()
		}
		wantAll(t, got, want)
	}
}

func TestTheFigureHasTheScreensGroupMarksAndItsKnee(t *testing.T) {
	s := open(motors(120, 1, shortName), "color", "2")
	sh, groups := draw(t, s, paper.Options{}), report(s).Groups
	for i, group := range groups.List {
		name, want := sh.find(group.Name), new(sheet)
		plot.Light.GroupMark(groups, i).Draw(want, surface.Pixel{})
		got := sh.legend[slices.IndexFunc(sh.legend, func(m mark) bool {
			return m.box.W < 40 && m.box.Grow(6).Has(surface.XY(name.box.X-19, name.box.Center().Y))
		})]
		if m := want.legend[0]; got.corners != m.corners || got.style.Fill != m.style.Fill || got.style.Stroke != m.style.Stroke {
			t.Errorf("%s is %v in print, and %v on the screen", group.Name, got, m)
		}
	}
	wantAll(t, sh.shown()+sh.Caption, "|knee|", "knee is row")
	sh = draw(t, s, paper.Options{Hidden: layers.Knee})
	wantNone(t, sh.shown()+sh.Caption, "knee")
}
