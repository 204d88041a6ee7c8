package answer

import (
	"errors"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestOnlyTheSameTablesColumnsAreTaken(t *testing.T) {
	open := func(row string) scene.Data {
		return fixture.Must(scene.Open("t", []byte("a,b\n"+strings.Repeat(row, 5000)), reader.Options{})).Data
	}
	parsed, other := open("1,2\n"), open("3,4\n")
	var from Model
	fixture.Must(from.Profile(parsed, 1, nil))
	for d, want := range map[scene.Data]bool{parsed: true, other: false} {
		var m Model
		m.TakeColumns(&from, d)
		_, err := m.columnsOf(d).numbers(1, func(float64) error { return errors.New("it is being parsed") })
		if taken := err == nil; taken != want {
			t.Errorf("for %q the column is taken: %v", d.Table.Row(0), taken)
		}
	}
}
