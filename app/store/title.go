package store

import (
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/generate"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// title says on one line what tells a scene from the others that a user has saved.
func title(s scene.Scene) string {
	var parts []string
	switch family, generated := generate.Find(s.Recipe.Family); {
	case s.Table != nil:
		parts = []string{table.Shorten(s.Table.Name, 60), table.Shorten(s.AxisName(1), 30) + " against " + table.Shorten(s.AxisName(0), 30)}
	case generated:
		parts = []string{family.Title, words.Count(s.Recipe.N, "point"), "seed " + s.Get("seed")}
	default:
		parts = []string{"Drawn by hand", words.Count(len(s.Edits.List()), "point")}
	}
	if s.Edits != nil && s.BaseLen() > 0 {
		parts = append(parts, words.Count(len(s.Edits.List()), "edit"))
	}
	parts = append(parts, "k = "+words.Int(s.K))
	return strings.Join(strings.Fields(strings.Join(parts, ", ")), " ")
}
