package publish

import (
	"compress/gzip"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/paretoscope/paretoscope/app"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
)

// stillBudget is the bytes, gzipped, that a first screen may add to the styles and scripts.
const stillBudget = 22_000

// A still is the first screen as plain HTML, which shows until the live page replaces it.
type still struct {
	markup string
	sheet  string
	images Files
}

// A canvases is a screen that only notes what each canvas would show.
type canvases map[string]host.Drawing

func (c canvases) Draw(id string, _ any, draw host.Drawing) { c[id] = draw }

// firstScreen runs the page as far as its first frame, and returns that in as much
// detail as the budget allows.
func firstScreen(p ui.Publication) (s still, err error) {
	visit := new(firstVisit)
	page := app.NewPublished(visit, p)
	visit.finishWork(page.Update)
	sheet, err := page.Render()
	if err != nil {
		return s, err
	}
	drawings := canvases{}
	sheet.Paint(drawings)
	for _, d := range details {
		s, err = freeze(sheet.String(), drawings, d)
		if err != nil || s.weight() <= stillBudget {
			break
		}
	}
	return s, err
}

// freeze makes a live page's markup stand by itself.
func freeze(markup string, drawings canvases, d detail) (still, error) {
	root, err := parse(markup)
	if err != nil {
		return still{}, err
	}
	p := painter{drawings: drawings, density: d.density, images: Files{}}
	for _, n := range slices.Collect(root.Descendants()) {
		switch {
		case hasClass(n, "plot"):
			p.paint(n, d.plots)
		case hasClass(n, "curve"):
			p.paint(n, []fit{curveFit})
		default:
			disableControls(n)
		}
	}
	sheet := hoistStyles(root) + fitRules(d.plots) + darkRules()
	markup, err = inner(root)
	return still{markup, sheet, p.images}, err
}

// controlHooks are the controls that scripts may wait for and then use. They appear
// when they work. The file input works at once: the live page opens what it holds.
var controlHooks = []string{"k", "lambda", "clear", "learn", "algorithm", "step"}

// disableControls does to an element what the live page does by script, and takes away
// whatever would promise that it responds.
func disableControls(n *html.Node) {
	id := attr(n, "id")
	switch n.DataAtom {
	case atom.Button, atom.Input, atom.Select, atom.Textarea:
		if id != "file" {
			setAttr(n, "disabled", "")
		}
	case atom.Option:
		for list := range n.Ancestors() {
			if list.DataAtom == atom.Select && attr(list, "value") == attr(n, "value") {
				setAttr(n, "selected", "")
			}
		}
	}
	if slices.Contains(controlHooks, id) {
		setAttr(n, "id", "still-"+id)
	}
	if control := attr(n, "for"); slices.Contains(controlHooks, control) {
		setAttr(n, "for", "still-"+control)
	}
	if id == "summary" {
		dropAttrs(n, func(name string) bool { return strings.HasPrefix(name, "data-") })
	}
}

// weight returns the bytes that a visitor downloads for it.
func (s still) weight() int {
	weight := len(Gzip([]byte(s.markup+s.sheet), gzip.DefaultCompression))
	for _, image := range s.images {
		weight += len(image)
	}
	return weight
}
