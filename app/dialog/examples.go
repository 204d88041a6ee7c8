package dialog

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

const maxSeed = 999_999_999

// Examples offers the seeded examples.
func (d *Dialogs) Examples() {
	c := &examples{d, d.Doc.Scene().Recipe}
	if c.recipe.Family == "" || c.recipe == generate.Laptops {
		c.recipe = generate.Recipe{N: 100, Seed: 1}
	}
	d.show("Examples", c)
}

type examples struct {
	*Dialogs
	recipe generate.Recipe // the size and seed to open one with
}

func (c *examples) setSeed(text string) {
	seed, err := strconv.Atoi(text)
	if err != nil || seed < 0 || seed > maxSeed {
		c.Env.Fail("The seed must be a whole number from 0 to 999,999,999.")
		return
	}
	c.Env.Dismiss()
	c.recipe.Seed = seed
}

func (c *examples) Render() g.Node {
	return g.Group{
		ui.Box("buttons",
			ui.Row("Size", stage.SizeMenu(c.recipe.N, ui.Int("example-size", func(n int) { c.recipe.N = n }))),
			ui.Row("Seed", ui.NumberField("Seed", strconv.Itoa(c.recipe.Seed), h.Min("0"), ui.Choose("example-seed", c.setSeed)))),
		ui.Box("cards", g.Map(generate.Families, c.card)),
	}
}

func (c *examples) card(f generate.Family) g.Node {
	theme := c.Env.Theme(false)
	thumbnail := func(s surface.Surface, w, h, _ float64) {
		if space, err := new(answer.Model).Space(scene.FromRecipe(generate.Recipe{Family: f.Name, N: 120, Seed: 4}), nil); err == nil {
			screen.Thumbnail(s, theme, w, h, space)
		}
	}
	open := func() {
		c.recipe.Family = f.Name
		c.Close()
		c.Doc.OpenExample(c.recipe)
	}
	return h.Button(h.Type("button"), h.Class("card"), ui.Click("example-"+f.Name, open),
		ui.Canvas("thumb-"+f.Name, "", theme, thumbnail), h.Strong(g.Text(f.Title)), h.Span(g.Text(f.About)))
}
