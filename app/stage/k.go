package stage

import (
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/answer"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// A KSlider sets the number of centers.
type KSlider struct {
	Doc     *document.Document
	Outcome func() document.Outcome
	held    int // the slider's end, which must not move while its thumb is dragged
}

// Dragging reports whether a mouse or a finger has the thumb.
func (c *KSlider) Dragging() bool { return c.held > 0 }

// end returns the front's size, but no more than a hand can pick from. A larger k,
// typed in, stretches the slider.
func (c *KSlider) end() int {
	o := c.Outcome()
	k, front := c.Doc.Scene().K, len(o.Space.Front)
	if o.Sketched {
		front = len(o.Whole.Front)
	}
	switch {
	case c.held >= k:
		return c.held
	case k > answer.CurveLength:
		return max(k, min(2*k, front))
	}
	return max(k, 2, min(front, answer.CurveLength))
}

func (c *KSlider) slide(k int, e host.Event) {
	held := 0
	if e.Live && e.Pointer {
		held = c.end()
	}
	c.held = held
	c.Doc.SetK(k)
	previewWhileMoving(c.Doc, e)
}

// previewWhileMoving allows approximate answers while a slider moves.
func previewWhileMoving(doc *document.Document, e host.Event) {
	if e.Live {
		doc.Preview()
	} else {
		doc.Release()
	}
}

// Keys returns the keys that step k.
func (c *KSlider) Keys() ui.Keymap {
	step := func(key host.Key) {
		k := c.Doc.Scene().K
		if r := c.Outcome().Result; r.Fewest {
			k = len(r.Clusters)
		}
		c.Doc.Change(func(s *scene.Scene) { s.SetK(k + map[string]int{"[": -1, "]": 1}[key.Name]) })
	}
	return ui.Keymap{Title: "Centers", Keys: []ui.Key{{Label: "[, ]", Help: "One center fewer or more", Names: []string{"[", "]"}, Do: step}}}
}

// Render implements ui.Component.
func (c *KSlider) Render() g.Node {
	s := c.Doc.Scene()
	return g.If(!s.Hides("k"), h.Div(h.ID("k-slider"), h.Class("slider"),
		h.Label(h.For("k"), h.Var(g.Text("k")), g.Text(" centers")),
		ui.Box("track", ui.Slider(max(1, s.LeastK()), c.end(), s.K, ui.Slide("k", c.slide))),
		ui.NumberField("k, typed", strconv.Itoa(s.K), ui.Text("k-value", c.Doc.LiveSetter("k")), h.Min("1")),
	))
}

// EpsilonField sets the error that the (1+ε) search may make.
func EpsilonField(doc *document.Document) g.Node {
	return ui.Row("Error ε", ui.NumberField("Error ε", doc.Scene().Get("epsilon"), ui.Text("epsilon", doc.LiveSetter("epsilon")), h.Min("0"), h.Step("any")))
}
