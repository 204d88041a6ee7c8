//go:build !linux

package isolate

// limitMemory leaves memory to the sandbox's own checks.
func limitMemory(uint64) {}
