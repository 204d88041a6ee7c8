package scene

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// Open returns the scene of any file that users open: a scene file, or a table
// with its default settings. It may overwrite and keep data.
func Open(name string, data []byte, o reader.Options) (Scene, error) {
	if Is(data) {
		s, err := Decode(data, table.MaxBytes+table.MaxLine)
		if err != nil {
			return s, fmt.Errorf("the scene cannot be opened, as %w", err)
		}
		return s, nil
	}
	t, err := reader.Read(name, data, o)
	if err != nil {
		return Scene{}, err
	}
	return FromTable(t), nil
}
