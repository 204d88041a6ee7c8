package publish

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/app"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func example() Files {
	return fixture.Must(Example(Files{
		"index.html": []byte("<!--head--><!--/head--><body><!--screen--><!--/screen-->end"),
		"sw.js":      []byte("/*site*//*/site*/"),
	}))
}

func sceneOf(name, csv string) scene.Scene {
	return fixture.Must(scene.Open(name, []byte(csv), reader.Options{}))
}

func TestASitesTableReplacesTheExampleWhole(t *testing.T) {
	const hostile = "<!--/screen--><script>"
	before := example()
	site := fixture.Must(Scene(before, sceneOf(hostile, "name,a,b\n"+hostile+",1,2\nother,2,1\n"), ""))
	page, worker := string(site["index.html"]), string(site["sw.js"])
	if strings.Contains(page, "<script") || strings.Count(page, "<!--/screen-->") != 1 || strings.Contains(page, "laptop") || !strings.Contains(page, "other") {
		t.Errorf("the page is %s", page)
	}
	if strings.Contains(page, " style=") || strings.Contains(page, "data:") {
		t.Error("the security policy forbids part of the page")
	}
	for name := range site {
		if IsHashed(name) && !strings.Contains(worker, name) {
			t.Errorf("%s is not kept for use offline", name)
		}
	}
	if !slices.Equal(before["index.html"], example()["index.html"]) {
		t.Error("the given site was changed")
	}
}

func TestATitleIsTextInThePagesTitleAndHeading(t *testing.T) {
	const escaped = "R&amp;D &#34;runs&#34; &lt;/title&gt;&lt;script&gt;"
	page := string(fixture.Must(Scene(example(), sceneOf("t.csv", "a,b\n1,2\n2,1\n"), `R&D "runs" </title><script>`))["index.html"])
	for _, want := range []string{"<title>" + escaped + "</title>", `data-title="` + escaped + `"`, escaped + "</span></h1>"} {
		if !strings.Contains(page, want) {
			t.Errorf("the page lacks %s", want)
		}
	}
}

func TestAPublishedTableLeavesEditAndClearToTheEnd(t *testing.T) {
	page := string(fixture.Must(Scene(example(), sceneOf("t.csv", "a,b\n1,2\n2,1\n"), ""))["index.html"])
	_, end, _ := strings.Cut(page, "More settings")
	if !strings.Contains(end, ">Edit<") || !strings.Contains(end, ">Clear<") || strings.Count(page, ">Clear<") != 1 {
		t.Errorf("the page is %s", page)
	}
}

func TestTheSameSceneGivesTheSameSite(t *testing.T) {
	publish := func() Files { return fixture.Must(Scene(example(), sceneOf("t.csv", "a,b\n1,2\n2,1\n"), "")) }
	if !maps.EqualFunc(publish(), publish(), slices.Equal) {
		t.Error("they differ, so every export would look like new data")
	}
}

func TestEveryFirstScreenIsWithinItsBudget(t *testing.T) {
	publications := []ui.Publication{app.Unpublished()}
	r := rand.New(rand.NewPCG(1, 2))
	for _, c := range []struct{ rows, onFront int }{{2000, 0}, {5000, 0}, {100_000, 0}, {0, 300}, {0, 20_000}} {
		var csv strings.Builder
		for range c.rows {
			fmt.Fprintln(&csv, r.NormFloat64(), r.NormFloat64())
		}
		for range c.onFront {
			x := r.Float64()
			fmt.Fprintln(&csv, x, (1-x)*(1-x))
		}
		publications = append(publications, ui.Publication{Scene: sceneOf("t.txt", csv.String())})
	}
	for _, p := range publications {
		screen := fixture.Must(firstScreen(p))
		if screen.weight() > stillBudget || !strings.Contains(screen.markup, "centers cover") {
			t.Errorf("%d points take %d bytes", p.Scene.BaseLen(), screen.weight())
		}
	}
}

func TestEveryModeHasAFirstScreen(t *testing.T) {
	for _, mode := range []string{scene.Learn, scene.Practice, scene.Race} {
		p := app.Unpublished()
		p.Scene.Mode = mode
		if markup := fixture.Must(firstScreen(p)).markup; !strings.Contains(markup, `class="page `+mode) {
			t.Errorf("%s shows %.200s", mode, markup)
		}
	}
}
