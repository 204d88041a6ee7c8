package ui

import (
	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"
)

// An Icon is an SVG path on a grid of 20 by 20, stroked in the text's colour.
type Icon string

// The icons.
const (
	IconUndo     Icon = "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H8"
	IconRedo     Icon = "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h4"
	IconDelete   Icon = "M4 6h12M8 6V3.5h4V6M5.5 6l.8 11h7.4l.8-11"
	IconPlus     Icon = "M4 10h12M10 4v12"
	IconMinus    Icon = "M4 10h12"
	IconFit      Icon = "M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4"
	IconFront    Icon = "M3 4h5v4h4v4h4v5"
	IconShuffle  Icon = "M16.5 10A6.5 6.5 0 1 1 14 4.9M14.5 2v3.5H11"
	IconPresent  Icon = "M3 4h14v9H3zM7 17h6m-3-4v4"
	IconKeyboard Icon = "M2 5h16v10H2zM6 12h8M5.5 8.3h.1m2.9 0h.1m2.9 0h.1m2.9 0h.1"
	IconMenu     Icon = "M3 5h14M3 10h14M3 15h14"
	IconMore     Icon = "M3.6 10a.7.7 0 1 0 0-.1m5.7.1a.7.7 0 1 0 0-.1m5.7.1a.7.7 0 1 0 0-.1"
	IconClose    Icon = "m5 5 10 10M15 5 5 15"
	IconFirst    Icon = "M5 4v12M15 4l-6 6 6 6"
	IconBack     Icon = "m13 4-6 6 6 6"
	IconNext     Icon = "m7 4 6 6-6 6"
	IconPlay     Icon = "m7 4 9 6-9 6z"
	IconPause    Icon = "M6 4h2v12H6zm6 0h2v12h-2z"
)

// Render implements Component.
func (i Icon) Render() g.Node {
	return h.SVG(g.Attr("viewBox", "0 0 20 20"), h.Aria("hidden", "true"), g.El("path", g.Attr("d", string(i))))
}
