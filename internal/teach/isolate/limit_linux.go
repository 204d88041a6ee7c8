package isolate

import "syscall"

// limitMemory bounds the writable memory, and not the address space, of which Go and Starlark
// reserve gigabytes that they never use. It fails only where a lower limit holds already.
func limitMemory(bytes uint64) {
	_ = syscall.Setrlimit(syscall.RLIMIT_DATA, &syscall.Rlimit{Cur: bytes, Max: bytes})
}
