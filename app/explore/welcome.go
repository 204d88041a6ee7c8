package explore

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/course"
)

// welcome states the problem on the first screen's example, and leads into the course.
func welcome(doc *document.Document) g.Node {
	if s := doc.Scene(); s.Recipe.Family != generate.Laptops.Family || s.Embed {
		return nil
	}
	start := func() {
		doc.Change(func(s *scene.Scene) {
			s.Mode, s.Chapter, s.Part, s.Figure = scene.Learn, course.First, 0, ""
			s.Step, s.Demo = 0, scene.Demo{On: true}
		})
	}
	return ui.Box("welcome", ui.Para("problem", generate.Problem), ui.Button("link", "Learn how, and why it works", ui.Click("start-course", start)))
}

// invitation says how to begin. It stays after the first click, or the plot would change its size under the mouse.
func invitation(env ui.Env, s scene.Scene) g.Node {
	return g.If(!s.Lock && !s.Present && !s.Hides("tools"), h.P(h.ID("invitation"),
		h.Strong(g.Text("Click or tap to add a point.")), g.Text(" Drop or "), ui.Button("link", "open a table", ui.Click("open-table", env.PickFile)), g.Text(".")))
}
