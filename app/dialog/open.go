package dialog

import (
	"strconv"
	"strings"
	"time"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
)

// Open takes a file, a pasted text or a saved scene.
func (d *Dialogs) Open() {
	d.Saver.Flush()
	c := &open{Dialogs: d, now: d.Env.Now()}
	c.list()
	d.show("Open your own data", c)
}

type open struct {
	*Dialogs
	saved   []store.Saved
	blocked bool
	now     int64
}

func (c *open) list() {
	saved, err := c.Saver.List()
	c.saved, c.blocked = saved, err != nil
}

func (c *open) Render() g.Node {
	pick := func() {
		c.Close()
		c.Env.PickFile()
	}
	paste := func() {
		c.Close()
		c.Loader.Paste(c.typed)
	}
	return g.Group{
		ui.Para("idea", "CSV, TSV, JSON, xlsx, Parquet, NumPy, a Markdown, HTML or LaTeX table, or a scene file. "+
			"You can also drop a file on the page, or paste cells into it. Nothing leaves your browser."),
		ui.Box("buttons", ui.Button("primary", "Choose a file…", ui.Click("pick-file", pick))),
		h.Textarea(ui.Text("typed", func(text string, _ bool) { c.typed = text }), h.Value(c.typed),
			h.Rows("4"), h.Aria("label", "A table as text"), h.Placeholder("Or paste a table here")),
		ui.Box("buttons", ui.Button("", "Open this text", ui.Click("open-typed", paste), ui.Unavailable(strings.TrimSpace(c.typed) == ""))),
		c.published(),
		g.If(c.blocked, ui.Para("aside", "The browser's storage is blocked, so no scenes are saved.")),
		g.Iff(len(c.saved) > 0, c.savedScenes),
	}
}

func (c *open) savedScenes() g.Node {
	var items g.Group
	for i, s := range c.saved {
		n := strconv.Itoa(i + 1)
		items = append(items, h.Li(ui.Button("link", s.Title, ui.Click("saved-"+n, func() { c.restore(s) })),
			ui.Span("counts", ago(time.Duration(c.now-s.At)*time.Millisecond)),
			ui.IconButton(ui.IconDelete, "Remove "+s.Title, ui.Click("remove-"+n, func() { c.remove(s) }))))
	}
	return g.Group{
		h.H3(g.Text("Saved in this browser")),
		ui.Para("aside", "A browser may clear these: Safari does after seven days of use without a visit here. To keep one for sure, export its scene file."),
		h.Ul(h.ID("saved"), items),
	}
}

func (c *open) restore(saved store.Saved) {
	s, slot, err := saved.Open()
	if err != nil {
		c.Env.Fail("The saved scene cannot be opened, as " + err.Error() + ".")
		return
	}
	c.Close()
	c.Doc.OpenSaved(s, slot)
}

func (c *open) remove(s store.Saved) {
	if c.Saver.Remove(s) != nil {
		c.Env.Fail("The scene cannot be removed, as the browser's storage is blocked.")
		return
	}
	c.Saver.Retry()
	c.list()
	c.Env.Inform("The saved scene was removed.", ui.Choice{Label: "Undo", Do: func() { c.putBack(s) }})
}

func (c *open) putBack(s store.Saved) {
	if c.Saver.PutBack(s) != nil {
		c.Env.Fail("The scene cannot be put back, as the browser's storage is full or blocked.")
	}
	c.list()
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
