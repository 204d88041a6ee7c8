package scene

import (
	"strconv"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

func TestEverySettingThatNamesAColumnIsMapped(t *testing.T) {
	last, beyond := strconv.Itoa(table.MaxColumns), strconv.Itoa(table.MaxColumns+1)
	blank, found := New(), 0
	for _, f := range blank.fields() {
		s := New()
		if s.Set(f.key, last) != nil || s.Set(f.key, beyond) == nil {
			continue
		}
		found++
		if got := s.mapColumns(func(int) int { return 6 }).Get(f.key); got != "7" {
			t.Errorf("%s names a column, and mapColumns leaves it at %s", f.key, got)
		}
	}
	if found < 4 {
		t.Errorf("only %d settings were found to name a column", found)
	}
}
