//go:build js && wasm

package dom

import (
	"strings"

	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

const indent = "    "

// codeKeys makes a textarea with data-code an editor. The attribute names the button that
// Ctrl+Enter presses. Text goes in as if typed, so the browser's undo takes it back.
type codeKeys struct {
	*Root
	leaving  bool // Escape came last, so Tab moves the focus on
	breaking bool // the line break is the page's own
}

func lineBeforeCaret(field js.Value) string {
	before := js.New("String", field.Get("value")).Call("slice", 0, field.Get("selectionStart")).String() // which counts as the selection does
	return before[strings.LastIndex(before, "\n")+1:]
}

// beforeInput indents a new line. A phone's keyboard may send no key for it.
func (c *codeKeys) beforeInput(e, field js.Value) {
	if attribute(field, "data-code") == "" || c.breaking || e.Get("inputType").String() != "insertLineBreak" {
		return
	}
	line := lineBeforeCaret(field)
	margin := line[:len(line)-len(strings.TrimLeft(line, " \t"))]
	if strings.HasSuffix(line, ":") {
		margin += indent
	}
	e.Call("preventDefault")
	c.breaking = true
	c.document.Call("execCommand", "insertText", false, "\n"+margin)
	c.breaking = false
}

func (c *codeKeys) keydown(e, field js.Value) {
	button, isCode := c.Element(attribute(field, "data-code"))
	if !isCode || e.Get("isComposing").Bool() {
		return
	}
	key, leaving := e.Get("key").String(), c.leaving
	c.leaving = key == "Escape"
	start := field.Get("selectionStart").Int()
	selected := start != field.Get("selectionEnd").Int()
	line := lineBeforeCaret(field)
	switch {
	case key == "Enter" && (e.Get("ctrlKey").Bool() || e.Get("metaKey").Bool()):
		button.Call("click")
	case key == "Tab" && !leaving && !selected && !e.Get("shiftKey").Bool():
		c.document.Call("execCommand", "insertText", false, indent)
	case key == "Backspace" && !selected && strings.HasSuffix(line, indent) && strings.Trim(line, " ") == "":
		field.Call("setSelectionRange", start-len(indent), start)
		return // the browser deletes what is selected
	default:
		return
	}
	e.Call("preventDefault")
}
