package parallel

import (
	"syscall"
	"unsafe"
)

const hugePage = 2 << 20

// Make returns a zeroed slice that is about to be filled. It asks Linux for huge
// pages, since a fault for each small one costs more than the filling.
func Make[T any](n int) []T {
	items := make([]T, n)
	var item T
	if size := n * int(unsafe.Sizeof(item)); size >= 2*hugePage { // and so it starts on a page
		_ = syscall.Madvise(unsafe.Slice((*byte)(unsafe.Pointer(&items[0])), size), syscall.MADV_HUGEPAGE) // only a hint
	}
	return items
}
