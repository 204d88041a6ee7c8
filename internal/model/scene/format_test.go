package scene

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// stored returns the scene of three rows under a stored head. No reader has a say in it,
// as later ones guess differently.
func stored(head string) Scene {
	return FromTable(fixture.Must(table.Restore([]byte(head + "\"x;\ny\";1,5;9 kg;1\nz;NA;4 kg;2\nw;1.007;1 kg;3\n"))))
}

// samples are the scenes that testdata/v1-* hold, as version 1 wrote them. Those
// files must open as these scenes for good: add new ones, and never write them again.
func samples() map[string]Scene {
	drawn := New()
	for i, p := range []algo.Point{{X: 0.1, Y: 1.0 / 3}, {X: math.Copysign(0, -1), Y: 5e-324}, {X: -math.MaxFloat64, Y: 1e300}} {
		drawn.Apply(Edit{ID: 2 * i, To: p})
	}

	lesson := FromRecipe(generate.Recipe{Family: "zdt3", N: 1_000_000, Seed: 12})
	lesson.Apply(Edit{ID: 5, Deleted: true})
	lesson.Question = Question{Range: true, Metric: algo.LInf, K: 7, Lambda: Some(1e21 / 7), Algorithm: "approx", Epsilon: 0.25}
	lesson.View = View{Mode: Learn, Lesson: "parametric", Step: 11, Detail: true, Predict: true, Sample: true, Kappa: 9, Race: "k", Present: true, Embed: true, Hide: "k,lambda", Lock: true}

	file := stored("\"Größen, 2.csv\",semicolon,comma\nname,a,b,c\ntext,number,number,number\n,,kg,\n")
	file.Selection.Decimal, file.Selection.Y = "comma", 3
	file.Axes = [2]Axis{{Maximize: true, Log: true, Min: Some(-1), Max: Some(2000)}, {Log: true, Min: Some(0), Max: Some(9)}}
	return map[string]Scene{"drawn": drawn, "lesson": lesson, "table": file}
}

// shortlist is the scene that testdata/v2-shortlist.* hold, on the same terms.
func shortlist() Scene {
	s := samples()["table"]
	s.Table = stored("\"Größen, 2.csv\",semicolon,comma," + string(table.Rich) + "\nname,a,b,c\ntext,number,number,number\n,,kg,\n,,,aside\n").Table
	s.Filters = FiltersOf(Where(0, OneOf, "x;\ny", "", `a&b="c", 100%+é`), Where(1, AtMost, "2e3"), Where(0, Contains, "#"))
	s.Omitted, s.Pins, s.Within, s.Fewest, s.Color = RowsOf(1), RowsOf(2, 0), Tolerance{1.5, 1e21}, true, 2
	return s
}

// rival is the scene that testdata/v2-rival.* hold.
func rival() Scene {
	s := FromRecipe(generate.Recipe{Family: "convex", N: 40, Seed: 3})
	s.By = ByDominance
	return s
}

func TestVersion2StillOpens(t *testing.T) {
	for name, want := range map[string]Scene{"shortlist": shortlist(), "rival": rival()} {
		texts := [][]byte{file(want), []byte(fixture.Must(new(Encoder).Link(want)))}
		for _, kind := range []string{".link", ".paretoscope"} {
			texts = append(texts, fixture.Must(os.ReadFile(filepath.Join("testdata", "v2-"+name+kind))))
		}
		for _, text := range texts {
			if got, err := Decode(text, MaxStored); err != nil || !sameScene(got, want) {
				t.Errorf("%s: got %+v, %v from %s", name, got, err, text)
			}
		}
	}
	if got := shortlist().Filters.List()[0].Values; !reflect.DeepEqual(got, []string{"x;\ny", "", `a&b="c", 100%+é`}) {
		t.Errorf("a filter's values came back as %q", got)
	}
}

// version3 is the scene that testdata/v3-kept.* hold.
func version3() Scene {
	s := shortlist()
	s.Filters = s.Filters.With(Where(0, Lacks, "test_"))
	s.Within, s.Fewest, s.kept = Tolerance{}, false, kept{Tolerance{1.5, 0}, Tolerance{0.25, 2}, true}
	s.By, s.K, s.Lambda, s.Algorithm = ByHypervolume, 1, Some(0.5), DynamicProgram
	s.Print = Print{Size: "10 × 7 cm", Title: "a & b, 100%", AxisNames: [2]string{"Größe", "c=d"}, Hide: "discs,grid", Uncropped: true}
	return s
}

func TestVersion3StillOpens(t *testing.T) {
	for _, kind := range []string{".link", ".paretoscope"} {
		text := fixture.Must(os.ReadFile(filepath.Join("testdata", "v3-kept"+kind)))
		if got, err := Decode(text, MaxStored); err != nil || !sameScene(got, version3()) {
			t.Errorf("%s: got %+v, %v", kind, got, err)
		}
	}
}

func TestBadShortlistSettings(t *testing.T) {
	table := fixture.Must(new(Encoder).Link(samples()["table"]))
	for setting, want := range map[string]string{
		"where=9,%3D,a":    "only 4",
		"where=1,%3C,5":    "holds text",
		"where=2,%3C":      "needs a value",
		"where=1,is,a":     "an operator",
		"where=1,%3D,%22a": "an operator",
		"color=5":          "only 4",
		"pin=0":            "row numbers",
		"pin=1,2,3,4":      "4 rows are pinned",
		"exclude=a":        "row numbers",
		"keptwithin=1,2":   "must be above 1",
		"within=1,2":       "must be above 1",
	} {
		if _, err := Decode([]byte(strings.Replace(table, "&", "&"+setting+"&", 1)), MaxStored); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", setting, err, want)
		}
	}
}

func TestListsOfRowsAndFiltersCompareByContent(t *testing.T) {
	rows := RowsOf(11, 0).With(4).With(0).Without(7)
	if rows != RowsOf(0, 4, 11) || rows.Len() != 3 || !rows.Has(11) || rows.Has(1) || RowsOf(3).Without(3) != (RowSet{}) {
		t.Errorf("got %v", rows)
	}
	low, high, other := Where(1, AtLeast, "1"), Where(1, AtMost, "2"), Where(2, AtMost, "3")
	all := FiltersOf(low, high).With(other).With(low)
	if all.Without(1, AtMost) != FiltersOf(low, other) || all.Without(1) != FiltersOf(other) || all.Without(1).Without(2) != (Filters{}) {
		t.Errorf("got %v", all)
	}
	if f, ok := all.Find(2, AtMost); !ok || f.Values[0] != "3" {
		t.Errorf("found %v", f)
	}
}

func sameScene(a, b Scene) bool {
	return reflect.DeepEqual(a, b) && fmt.Sprint(a.Edits) == fmt.Sprint(b.Edits) // printing tells −0 from 0
}

func TestScenesSurviveLinksAndFiles(t *testing.T) {
	for name, want := range samples() {
		var e Encoder
		link := fixture.Must(e.Link(want))
		windows := "\ufeff" + strings.ReplaceAll(string(file(want)), "\n", "\r\n")
		for _, text := range []string{link, string(file(want)), windows} {
			if got, err := Decode([]byte(text), MaxStored); err != nil || !sameScene(got, want) {
				t.Errorf("%s: got %+v, %v from %s", name, got, err, text)
			}
		}
		if strings.ContainsAny(link, " +\"<>#%") {
			t.Errorf("%s: the link needs escaping: %s", name, link)
		}
	}
}

func TestVersion1StillOpens(t *testing.T) {
	for name, want := range samples() {
		for _, kind := range []string{".link", ".paretoscope"} {
			text := fixture.Must(os.ReadFile(filepath.Join("testdata", "v1-"+name+kind)))
			if got, err := Decode(text, MaxStored); err != nil || !sameScene(got, want) {
				t.Errorf("%s%s: got %+v, %v", name, kind, got, err)
			}
		}
	}
	want := Scene{
		Data:     Data{Axes: [2]Axis{{Maximize: true}, {Maximize: true}}},
		Question: Question{K: 3, Algorithm: "auto", Epsilon: 0.1},
		View:     View{Mode: "explore", Lesson: "sweep", Race: "h"}, Label: -1, Color: -1, Comparison: Comparison{Baseline: -1},
	}
	if got, err := Decode([]byte("paretoscope=1&example=none"), 0); got != want {
		t.Errorf("the defaults changed: %+v, %v", got, err)
	}
}

func TestEveryCutIsNoticed(t *testing.T) {
	for name, s := range samples() {
		link := fixture.Must(new(Encoder).Link(s))
		for n := range len(link) {
			if _, err := Decode([]byte(link[:n]), MaxStored); err == nil {
				t.Errorf("%s opens when cut to %q", name, link[:n])
			}
		}
	}
}

func TestBadLinks(t *testing.T) {
	table := fixture.Must(new(Encoder).Link(samples()["table"]))
	for link, want := range map[string]string{
		"paretoscope=99&anything":                                        "newer",
		"paretoscope=1&k=0&example=none":                                 "k must be",
		"paretoscope=1&n=99999999&example=zdt1":                          "n must be",
		"paretoscope=1&lambda=NaN&example=none":                          "finite",
		"paretoscope=1&later=red&example=none":                           `"later", which may be from a newer`,
		strings.Replace(table, "y=4", "y=9", 1):                          "only 4 columns",
		table[:len(table)-30] + "AAAA" + table[len(table)-26:]:           "cut short or changed",
		"paretoscope=1&table=" + string(pack(make([]byte, MaxStored+1))): "more than the limit of 8 MB",
	} {
		if _, err := Decode([]byte(link), MaxStored); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60s: got %v, want an error with %q", link, err, want)
		}
	}
}

func file(s Scene) []byte {
	var text bytes.Buffer
	fixture.Must(0, s.WriteFile(&text))
	return text.Bytes()
}

func TestLargeScenesNeedAFile(t *testing.T) {
	var text bytes.Buffer
	for _, p := range (generate.Recipe{Family: "independent", N: 2000}).Points() {
		fmt.Fprintln(&text, p.X, p.Y)
	}
	s, e := fixture.Must(Open("big", text.Bytes(), reader.Options{})), new(Encoder)
	if _, err := e.Link(s); !errors.Is(err, ErrTooLarge) {
		t.Errorf("got %v", err)
	}
	if got, err := Open("big.paretoscope", file(s), reader.Options{}); err != nil || !sameScene(got, s) {
		t.Errorf("the file does not hold the scene: %v", err)
	}
}

// FuzzDecode checks that whatever opens can be saved again, and then opens the same.
func FuzzDecode(f *testing.F) {
	for _, s := range samples() {
		var stored []byte
		if s.Table != nil {
			stored = append(s.Table.Head(), s.Table.Text...)
		}
		f.Add(fixture.Must(new(Encoder).Link(s)), stored)
	}
	f.Fuzz(func(t *testing.T, link string, stored []byte) {
		// The checksum would keep a fuzzer out of the packed fields, so pack for it.
		for _, text := range []string{link, link + "&table=" + string(pack(stored)), link + "&edits=" + string(pack(stored))} {
			s, err := Decode([]byte(text), MaxStored)
			if err != nil {
				continue
			}
			if again, err := Decode(file(s), MaxStored); err != nil || !sameScene(s, again) {
				t.Fatalf("%+v became %+v, %v", s, again, err)
			}
			if s.Table != nil {
				if p, err := s.Table.Points(s.Selection, nil); err == nil && len(p.All) != s.Table.Len() {
					t.Fatal("rows were lost")
				}
			}
		}
	})
}
