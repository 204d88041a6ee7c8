package cli

import "runtime/debug"

// version returns what Go recorded of the source: a release's tag, or a name
// made of the commit's time and hash. `go run` records none.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "0.0.0-devel"
}
