//go:build js && wasm

package worker

import (
	"slices"

	"github.com/paretoscope/paretoscope/wasm/internal/js"
)

// A piece has a few megabytes. Each piece is a message, and so a
// task of its own in the page, which can draw and take input between two.
const (
	pieceBytes = 4 << 20
	pieceRows  = 1 << 18
)

// postPieces sends a slice under a name. Meanwhile the job goes from one share to another.
func postPieces[T any](name string, items []T, size int, from, to float64) {
	at := 0
	for piece := range slices.Chunk(items, size) {
		array := js.Pack(piece)
		done := from + (to-from)*float64(at)/float64(len(items))
		message := js.Object{"piece": name, "items": array, "at": at, "of": len(items), "progress": done}
		post(message, array.Get("buffer"))
		at += len(piece)
	}
}

// addPiece copies a piece into its place in items, which the first piece allocates.
func addPiece[T any](items *[]T, message js.Value) {
	if *items == nil {
		*items = make([]T, message.Get("of").Int())
	}
	copy((*items)[message.Get("at").Int():], js.Unpack[T](message.Get("items")))
}
