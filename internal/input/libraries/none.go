//go:build nolibraries

package libraries

import "github.com/paretoscope/paretoscope/internal/input/reader"

// All returns no library. `make run` sets the tag: its server reads no file, and need
// not wait for them to compile.
func All() reader.Libraries { return reader.Libraries{} }
