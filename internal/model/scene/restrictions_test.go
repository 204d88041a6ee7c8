package scene

import (
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestEveryRestrictionSaysWhichRowsAreKept(t *testing.T) {
	opened := fixture.Must(Open("t.csv", []byte("note,cost,loss\na,1,9\nb,2,8\nc,3,7\n"), reader.Options{}))
	// A restriction is a filter, or after a colon, a setting.
	for restrictions, want := range map[string]string{
		":xmin=1":                         "cost ≥ 1",
		":xmax=2":                         "cost ≤ 2",
		":xmin=1|:xmax=2|:ymin=3|:ymax=4": "cost ≥ 1 and cost ≤ 2 and loss ≥ 3 and loss ≤ 4",
		"cost<1|cost<=2|loss>3|loss >= 4": "cost < 1 and cost ≤ 2 and loss > 3 and loss ≥ 4",
		"note=lr ~ 3":                     "note = lr ~ 3",
		"note!=a <= b":                    "note ≠ a <= b",
		"note~a != b":                     "note contains a != b",
		"note !~ test_":                   "note does not contain test_",
		"note=":                           "note is empty",
		"note!=":                          "note is not empty",
		"note in a,b":                     `note is one of "a", "b"`,
		"note not in a,b":                 `note is not one of "a", "b"`,
		":ymax=8|note!~b|:exclude=1,3":    "loss ≤ 8 and note does not contain b, except rows 1 and 3",
	} {
		s := opened
		for text := range strings.SplitSeq(restrictions, "|") {
			if setting, ok := strings.CutPrefix(text, ":"); ok {
				key, value, _ := strings.Cut(setting, "=")
				fixture.Must(0, s.Set(key, value))
			} else {
				s.Filters = s.Filters.With(fixture.Must(ParseFilter(s.Table, text)))
			}
		}
		want = "The rows kept are those where " + want + "; that leaves out 2 rows."
		if got := fixture.Must(Decode(file(s), MaxStored)).RowsKept(2); got != want {
			t.Errorf("%s:\n got %s\nwant %s", restrictions, got, want)
		}
	}
	if got := opened.RowsKept(0); got != "" {
		t.Errorf("with no restriction: %q", got)
	}
	opened.Omitted = RowsOf(1)
	if got := opened.RowsKept(1); got != "All rows are kept, except row 2." {
		t.Errorf("with one row left out: %q", got)
	}
}
