package files

import (
	"strings"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// IsLink reports whether a URL's fragment is meant as a scene, and is not someone's anchor.
func IsLink(fragment string) bool {
	return strings.HasPrefix(fragment, "pareto") || strings.Contains(fragment, "=")
}

// FromLink returns the scene in a URL's fragment, or tells the user what is wrong with it.
func FromLink(env ui.Env, fragment string) (scene.Scene, bool) {
	s, _, err := env.Decode(withoutProse(fragment))
	if err != nil {
		env.Fail("The link cannot be opened, as " + err.Error() + ".")
	}
	return s, err == nil
}

// withoutProse cuts off what came along from the sentence that a link stood in. A
// link's last field is its source, whose value has only the letters of base64.
func withoutProse(fragment string) string {
	const letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"
	if end := strings.IndexAny(fragment, " \t\r\n"); end >= 0 {
		fragment = fragment[:end]
	}
	last := fragment[strings.LastIndex(fragment, "&")+1:]
	key, value, _ := strings.Cut(last, "=")
	if key != "example" && key != "table" && key != "site" { // a link written by hand may end otherwise
		return strings.TrimRight(fragment, `.,;:!?)]}>"'`)
	}
	return strings.TrimSuffix(fragment, strings.TrimLeft(value, letters))
}
