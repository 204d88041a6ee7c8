//go:build js && wasm

package page

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

func (p *page) listenToPointers(root js.Value) {
	for event, kind := range map[string]host.PointerKind{
		"pointerdown": host.Down, "pointermove": host.Move, "pointerup": host.Up, "pointercancel": host.Cancel,
		"pointerout": host.Leave, "wheel": host.Scroll, "contextmenu": host.Menu,
	} {
		root.Listen(event, func(e js.Value) { p.pointer(kind, e) })
	}
	// Pointer events come first, so by now the app knows what was touched.
	root.Listen("touchstart", func(e js.Value) {
		if p.claim == host.Held && e.Get("cancelable").Bool() {
			e.Call("preventDefault")
		}
	})
}

func (p *page) pointer(kind host.PointerKind, e js.Value) {
	target := e.Get("target").Call("closest", `[data-on="gesture"]`)
	if !target.Exists() || kind == host.Down && e.Get("button").Int() != 0 {
		return
	}
	box := target.Call("getBoundingClientRect")
	event := host.Pointer{
		Kind: kind, Target: target.Get("id").String(), Touch: e.Get("pointerType").String() == "touch", Ctrl: e.Get("ctrlKey").Bool(),
		At:   surface.Pixel{X: e.Get("clientX").Float() - box.Get("left").Float(), Y: e.Get("clientY").Float() - box.Get("top").Float()},
		Size: surface.Pixel{X: box.Get("width").Float(), Y: box.Get("height").Float()},
	}
	if kind == host.Scroll {
		event.Wheel = e.Get("deltaY").Float() * [...]float64{1, 32, 400}[e.Get("deltaMode").Int()] // pixels, lines, pages
	} else if id := e.Get("pointerId"); id.Exists() {
		event.ID = id.Int()
	}
	p.claim = p.sheet.Point(event)
	if p.claim == host.Ignored {
		return
	}
	switch kind {
	case host.Down:
		// Capture fails for an event that a script made, whose drag works all the same.
		_ = js.Try(func() { target.Call("setPointerCapture", event.ID) })
	case host.Scroll, host.Menu:
		e.Call("preventDefault")
	}
	p.redraw()
}

func focusOf(element js.Value) host.Focus {
	for _, kind := range []struct {
		selector string
		focus    host.Focus
	}{
		{"select, [type=range]", host.InChoice},
		{"button, summary, a, [type=checkbox]", host.InButton},
		{"input, textarea", host.InText},
	} {
		if element.Get("matches").Exists() && element.Call("matches", kind.selector).Bool() {
			return kind.focus
		}
	}
	return host.InPage
}

func (p *page) listenToKeys() {
	p.document.Listen("keydown", func(e js.Value) {
		key := host.Key{
			Name: e.Get("key").String(), In: focusOf(e.Get("target")), ID: e.Get("target").Get("id").String(),
			Ctrl: e.Get("ctrlKey").Bool() || e.Get("metaKey").Bool(), Shift: e.Get("shiftKey").Bool(),
		}
		if !e.Get("altKey").Bool() && p.app.Key(key) {
			e.Call("preventDefault")
			p.redraw()
		}
	})
}

// lostInPlainText is the markup that bears on a table's numbers.
var lostInPlainText = []string{
	"rowspan=", "<sup", "<sub", "<small", "<math", "<br", "<del", "<s>", "<s ", "<strike", "line-through", "vertical-align: super", "vertical-align:super",
}

// tableText chooses between the two forms in which copied cells come. Plain text needs
// no further download, but it joins a footnote's digit to its number, and shifts
// the cells beside one that spans rows.
func tableText(plain, html string) string {
	has := func(markup string) bool { return strings.Contains(html, markup) }
	if has("<table") && slices.ContainsFunc(lostInPlainText, has) {
		return html
	}
	return plain
}

// openFiles opens a table on the best suggestion if a person gave it, and with its defaults if a script did.
func (p *page) openFiles(blobs []js.Value, byPerson bool) {
	var all []host.File
	for _, blob := range blobs {
		all = append(all, file{p, blob.Get("name").String(), blob})
	}
	p.app.OpenFiles(host.Reading{Suggest: byPerson}, all...)
}

func (p *page) listenToFiles(root js.Value) {
	receive := func(e, data js.Value) {
		text, files := data.Call("getData", "text/plain").String(), data.Get("files").Items()
		switch {
		// A spreadsheet offers a picture of its cells beside their text.
		case len(files) > 0 && (text == "" || !strings.HasPrefix(files[0].Get("type").String(), "image/")):
			p.openFiles(files, true)
		case focusOf(e.Get("target")) == host.InText:
			return
		default:
			p.app.Paste(tableText(text, data.Call("getData", "text/html").String()))
		}
		e.Call("preventDefault")
		p.redraw()
	}
	root.Listen("change", func(e js.Value) {
		if input := e.Get("target"); input.Get("id").String() == "file" {
			p.openFiles(input.Get("files").Items(), p.picking)
			p.picking = false
			input.Set("value", "") // so that choosing the same file again is a change
			p.redraw()
		}
	})
	root.Listen("cancel", func(js.Value) { p.picking = false })
	p.document.Listen("paste", func(e js.Value) { receive(e, e.Get("clipboardData")) })

	dropping := func(over bool) { root.Get("classList").Call("toggle", "dropping", over) }
	p.document.Listen("dragover", func(e js.Value) {
		e.Call("preventDefault")
		dropping(true)
	})
	p.document.Listen("dragleave", func(e js.Value) { dropping(e.Get("relatedTarget").Exists()) })
	p.document.Listen("drop", func(e js.Value) {
		dropping(false)
		receive(e, e.Get("dataTransfer"))
	})
}
