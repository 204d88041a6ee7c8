package app

import (
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/internal/generate"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/table"
	"github.com/paretoscope/paretoscope/internal/words"
)

// openDialog returns the content of the dialog that is open, or nil.
func (a *App) openDialog(v shown) component {
	switch a.dialog {
	case "examples":
		return examplesDialog{a.nextRecipe()}
	case "open":
		list, err := a.savedScenes()
		return openDialog{a.loader.typed, list, err != nil, a.host.Now()}
	case "reading":
		if src := a.loader.current(a.scene); src != nil {
			return readingDialog{*src}
		}
	case "share":
		link, err := a.link()
		return shareDialog{a.sharing, link, err != nil}
	case "export":
		return exportDialog{len(v.result.Clusters) > 0, v.space != v.whole}
	case "keys":
		return keysDialog{}
	}
	return nil
}

type examplesDialog struct{ recipe generate.Recipe }

func (c examplesDialog) Render() g.Node {
	return g.Group{
		dialogTitle("Examples"),
		box("buttons",
			row("Size", menu("Size", strconv.Itoa(c.recipe.N), sizeOptions(c.recipe.N), h.ID("example-size"), on("example.size", ""))),
			row("Seed", numberField("Seed", strconv.Itoa(c.recipe.Seed), h.Min("0"), on("example.seed", "")))),
		box("cards", g.Map(generate.Families, func(f generate.Family) g.Node {
			return h.Button(h.Type("button"), h.Class("card"), on("example.open", f.Name),
				canvas("thumb-"+f.Name, ""), h.Strong(g.Text(f.Title)), h.Span(g.Text(f.About)))
		})),
	}
}

type openDialog struct {
	typed   string
	saved   []saved
	blocked bool
	now     int64
}

func (c openDialog) Render() g.Node {
	return g.Group{
		dialogTitle("Open your own data"),
		para("idea", "CSV, TSV, whitespace, JSON, xlsx, gzip or a scene file. You can also drop a file on the page, or paste cells into it. Nothing leaves your browser."),
		box("buttons", button("primary", "Choose a file…", on("file.pick", ""))),
		h.Textarea(h.ID("typed"), h.Rows("4"), h.Aria("label", "A table as text"), h.Placeholder("Or paste a table here"), h.Value(c.typed), on("file.type", "")),
		box("buttons", button("", "Open this text", h.ID("open-typed"), on("file.paste", ""), unavailable(strings.TrimSpace(c.typed) == ""))),
		g.If(c.blocked, para("aside", "The browser's storage is blocked, so no scenes are saved.")),
		g.If(len(c.saved) > 0, g.Group{h.H3(g.Text("Saved in this browser")), h.Ul(h.ID("saved"), g.Map(c.saved, func(s saved) g.Node {
			return h.Li(button("link", s.title, on("saved.open", s.key)), span("counts", ago(time.Duration(c.now-s.at)*time.Millisecond)),
				iconButton("delete", "Remove "+s.title, on("saved.remove", s.key)))
		}))}),
	}
}

func ago(d time.Duration) string {
	switch {
	case d < time.Minute:
		return "just now"
	case d < time.Hour:
		return words.Count(int(d/time.Minute), "minute") + " ago"
	case d < 48*time.Hour:
		return words.Count(int(d/time.Hour), "hour") + " ago"
	}
	return words.Count(int(d/time.Hour/24), "day") + " ago"
}

type readingDialog struct{ source source }

func (c readingDialog) Render() g.Node {
	separators := []option{{"", "detect"}}
	for _, s := range table.Separators {
		separators = append(separators, option{s.String(), s.String()})
	}
	r := c.source.reading
	return g.Group{
		dialogTitle("Reading options"),
		para("idea", "A change reads "+c.source.file.Name()+" again."),
		row("Separator", menu("Separator", r.Separator, separators, h.ID("separator"), on("file.reread", "separator"))),
		row("Header row", menu("Header row", r.Header, []option{{"", "detect"}, {"yes", "yes"}, {"no", "no"}}, h.ID("header"), on("file.reread", "header"))),
	}
}

type shareDialog struct {
	view   scene.View
	link   string
	tooBig bool
}

// iframe returns the markup that embeds a link, which holds no quotation mark.
func iframe(link string) string {
	return `<iframe src="` + strings.ReplaceAll(link, "&", "&amp;") + `" width="100%" height="640" style="border:0" title="Paretoscope"></iframe>`
}

func (c shareDialog) Render() g.Node {
	file := button("", "Save scene file", h.ID("share-file"), on("export", "scene"))
	if c.tooBig {
		return g.Group{dialogTitle("Share"), para("idea", "This scene is too big for a link. A scene file holds all of it, and opens like any other file."), box("buttons", file)}
	}
	text, label := c.link, "Copy link"
	if c.view.Embed {
		text, label = iframe(c.link), "Copy embed code"
	}
	return g.Group{
		dialogTitle("Share"),
		para("idea", "The link itself holds the points, the settings and the step of a lesson. Nothing is uploaded, and anyone who has the link has the data."),
		h.Textarea(h.ID("link"), h.Rows("3"), h.ReadOnly(), h.Aria("label", "The link"), h.Value(text)),
		box("buttons", button("primary", label, h.ID("copy"), on("share.copy", "")), file),
		h.H3(g.Text("For a class")),
		box("buttons",
			checkbox("Presentation mode", c.view.Present, on("share.present", "")),
			checkbox("Lock the points", c.view.Lock, on("share.lock", "")),
			checkbox("Embed in a page", c.view.Embed, on("share.embed", ""))),
		g.If(c.view.Embed, h.FieldSet(h.Legend(g.Text("Hide")), g.Map(hideable, func(o option) g.Node {
			return checkbox(o.label, hides(c.view, o.value), on("share.hide", o.value))
		}))),
	}
}

type exportDialog struct{ solved, sampled bool }

func (c exportDialog) Render() g.Node {
	item := func(title, about string, files ...string) g.Node {
		return h.Li(h.Div(h.Strong(g.Text(title)), para("counts", about)), g.Map(files, func(file string) g.Node {
			label := "File"
			if _, format, ok := strings.Cut(file, "."); ok {
				label = strings.ToUpper(format)
			}
			return button("", label, h.Aria("label", title+" "+label), on("export", file), unavailable(!c.solved && file != "scene"))
		}))
	}
	return g.Group{
		dialogTitle("Export"),
		g.If(c.sampled, para("aside", "The lesson's sample is what is shown, and what will be exported. Switch to Explore for all points.")),
		h.Ul(h.ID("exports"),
			item("Centers", "The chosen rows, with their original columns.", "centers.csv", "centers.json"),
			item("Front", "Every row that no other dominates.", "front.csv", "front.json"),
			item("All rows", "Each with its status and its cluster.", "all.csv", "all.json"),
			item("Radius against k", "The optimum for each k up to 100.", "radii.csv"),
			item("Figure", "The current view on white, for print.", "figure.svg", "figure.png"),
			item("Scene", "Points and settings, to open here again.", "scene"),
		),
	}
}

type keysDialog struct{}

func (keysDialog) Render() g.Node {
	list := func(title string, pairs ...string) g.Node {
		var rows g.Group
		for i := 0; i < len(pairs); i += 2 {
			rows = append(rows, h.Div(h.Dt(h.Kbd(g.Text(pairs[i]))), h.Dd(g.Text(pairs[i+1]))))
		}
		return g.Group{h.H3(g.Text(title)), h.Dl(h.Class("keys"), rows)}
	}
	return g.Group{
		dialogTitle("Help"),
		para("idea", "A point is on the Pareto front if no other is as good on both axes. Paretoscope picks k front points, the centers, "+
			"so that every front point is within the smallest possible distance λ of one."),
		list("Mouse and touch",
			"Click", "Add a point, or select one", "Drag", "Move a point, or pan", "Right-click", "Delete a point", "Wheel, pinch", "Zoom"),
		list("On the plot",
			"Arrows", "Move the cursor or the selected point; with Shift, finely", "Enter", "Add a point, pick one up or put it down; answer or choose",
			"N, P", "Next or previous front point; with Shift, any point", "Delete", "Delete the point",
			"+, −", "Zoom", "0, F", "Fit all points, or the front", "[, ]", "One center fewer or more", "Esc", "Put the cursor away"),
		list("In a lesson",
			"Space", "Play or pause", "←, →", "Step; also Page Up and Page Down", "Home, End", "First or last step", "Enter", "On the plot, call up the cursor"),
		list("Anywhere",
			"Ctrl Z", "Undo; with Shift, redo", "Ctrl V", "Open a copied table or link", "Esc", "Leave presentation mode", "?", "This sheet"),
		para("aside", "The algorithms are from Sergio Cabello, “Faster Distance-Based Representative Skyline and k-Center Along Pareto Front in the Plane”."),
	}
}
