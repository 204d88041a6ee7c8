package explore

import (
	"slices"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/screen"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/model/suggest"
)

const maxOffers = 4

// offers asks what is being traded off, where the table's defaults are a guess.
type offers struct {
	env   ui.Env
	doc   *document.Document
	goals *goals

	defaults scene.Scene // the table as a script opens it
	found    document.Query[*table.Table, advice]
	shown    bool             // the list is open
	guessing bool             // the scene is still the guess
	noted    suggest.TradeOff // the latest that the user has had
}

// advice is what a sample of the rows suggests.
type advice struct {
	list     []offer
	label    int  // the column that best tells rows apart
	labelled bool // if there is one
}

// An offer is a trade-off with the points of its small plot.
type offer struct {
	suggest.TradeOff
	sample   *answer.Space
	lastUsed bool
}

// newOffers returns the offers for the table on show, which may be on the best of them already.
func newOffers(env ui.Env, doc *document.Document, goals *goals, onSuggestion bool) *offers {
	s, _ := doc.Shown()
	c := &offers{env: env, doc: doc, goals: goals, defaults: scene.FromTable(s.Table), noted: suggest.Of(s)}
	lastSet, known := store.LastTradeOff(env.Shared(), c.defaults)
	var remembered []suggest.TradeOff
	if known {
		remembered = append(remembered, lastSet)
	}
	c.found.Ask(doc, s.Table, func(_ *answer.Model, report pace.Func) (advice, error) { return advise(s, remembered, report) })

	published := s.Table == env.Publication.Scene.Table // its publisher has chosen
	onDefaults := c.noted == suggest.Of(c.defaults)
	switch {
	case known && lastSet == c.noted: // the user has chosen this before
	case onSuggestion:
		c.guessing, c.shown = true, known
	case onDefaults && !s.Lock && !s.Embed && !published:
		c.guessing = suggest.IsGuess(s.Table) || known
		c.shown = c.guessing
	}
	if onSuggestion {
		goals.noteSuggested(c.noted)
	}
	return c
}

// advise returns the trade-offs that the user last set, and then the likely trade-offs of a scene's table.
func advise(s scene.Scene, remembered []suggest.TradeOff, report pace.Func) (a advice, err error) {
	sample := scene.FromTable(suggest.Sample(s.Table))
	sample.Selection.Decimal = s.Selection.Decimal
	a.label = suggest.Label(s.Table)
	a.labelled = a.label >= 0
	likely, err := suggest.TradeOffs(s.Table, maxOffers, report.Part(0.2, 0.8))
	if err != nil {
		return a, err
	}
	for i, t := range slices.Concat(remembered, likely) {
		if err := report.Now(0.8); err != nil {
			return a, err
		}
		space, err := new(answer.Model).Space(t.Apply(sample), nil)
		if err == nil && len(a.list) < maxOffers && !slices.ContainsFunc(a.list, func(o offer) bool { return o.TradeOff == t }) {
			a.list = append(a.list, offer{t, space, i < len(remembered)})
		}
	}
	return a, nil
}

// update notes the trade-off that the user sets, for the next table with these columns.
func (c *offers) update(s scene.Scene) {
	if now := suggest.Of(s); now != c.noted {
		c.shown = c.shown && !c.guessing
		c.noted, c.guessing = now, false
		if !s.Embed {
			store.RememberTradeOff(c.env.Shared(), s)
		}
	}
}

// betterLabel returns the column that should name the rows, unless the user has chosen one.
func (c *offers) betterLabel(s scene.Scene) (column int, ok bool) {
	a := c.found.Value
	return a.label, a.labelled && s.Label == c.defaults.Label && a.label != s.Label
}

func (c *offers) take(t suggest.TradeOff) {
	c.close()
	c.goals.noteSuggested(t)
	c.doc.Change(func(s *scene.Scene) {
		*s = t.Apply(*s)
		if column, ok := c.betterLabel(*s); ok {
			s.Label = column
		}
	})
}

func (c *offers) close() { c.shown, c.guessing = false, false }

func (c *offers) toggle() {
	c.shown = !c.shown
	c.env.Show("offers")
}

func (c *offers) Render() g.Node {
	if !c.shown && !c.guessing {
		return nil
	}
	lead := g.Group{h.Strong(g.Text("What do you want to trade off?"))}
	if t := c.defaults.Table; c.guessing {
		lead = g.Group{h.Strong(g.Text("The axes are a guess:")), g.Text(" " + describeGoal(t, c.noted, 0) + ", " + describeGoal(t, c.noted, 1) + ". ")}
	}
	var cards g.Group
	for i, o := range c.found.Value.list {
		if !c.guessing || o.TradeOff != c.noted {
			cards = append(cards, c.card(i+1, o))
		}
	}
	return h.Div(h.ID("offers"),
		h.P(lead, g.If(c.guessing && len(cards) > 0, ui.Button("link", "Other trade-offs", ui.Click("other-offers", c.toggle), ui.State("expanded", c.shown)))),
		ui.IconButton(ui.IconClose, "Close the suggestions", ui.Click("offers-close", c.close)),
		g.If(c.shown && len(cards) > 0, ui.Box("offered", cards)))
}

func (c *offers) card(number int, o offer) g.Node {
	type key struct {
		theme  plot.Theme
		sample *answer.Space
	}
	id, theme, t := "offer-"+strconv.Itoa(number), c.env.Theme(false), c.defaults.Table
	return h.Button(h.Type("button"), h.Class("offer"), ui.Click(id, func() { c.take(o.TradeOff) }),
		ui.Canvas(id+"-plot", "", key{theme, o.sample}, func(s surface.Surface, w, h, _ float64) { screen.Thumbnail(s, theme, w, h, o.sample) }),
		h.Span(g.If(o.lastUsed, ui.Span("counts", "As last time")), ui.Span("", describeGoal(t, o.TradeOff, 0)), ui.Span("", describeGoal(t, o.TradeOff, 1))))
}

// describeGoal says what a trade-off wants of an axis, as in "low cost (log)".
func describeGoal(t *table.Table, o suggest.TradeOff, axis int) string {
	text := "low "
	if o.Axes[axis].Maximize {
		text = "high "
	}
	text += table.Shorten(t.Columns[[2]int{o.X, o.Y}[axis]].Name, 30)
	if o.Axes[axis].Log {
		text += " (log)"
	}
	return text
}
