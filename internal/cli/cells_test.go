package cli

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

const cells = "testdata/cells/"

// A cellCase is a file whose numbers are easy to misread, with the points that it holds.
type cellCase struct {
	File       string
	Flags      []string
	Points     [][2]float64
	MaySkip    []int `json:"may_skip"` // rows, counted from 1, that may be skipped with a warning
	AnyUnit    bool  `json:"any_unit"` // y may be in any one unit
	Warns      string
	NeverWarns string `json:"never_warns"`
	MayRefuse  string `json:"may_refuse"`
}

// pointsOf returns a file's points by row. Each is the front once the others are excluded.
func (c cellCase) pointsOf(t *testing.T, args []string) map[int][2]float64 {
	points := map[int][2]float64{}
	for left := runJSON(t, "", args...).Points; left > 0; {
		front := runJSON(t, "", args...).Rows
		if len(front) == 0 {
			t.Fatalf("%d points are on no front", left)
		}
		for _, r := range front {
			points[r.Row] = [2]float64{r.X, r.Y}
			args = append(args, "--exclude", fmt.Sprint(r.Row))
		}
		left -= len(front)
	}
	return points
}

func TestCellsThatAreEasyToMisread(t *testing.T) {
	var cases []cellCase
	fixture.Must(0, json.Unmarshal(fixture.Must(os.ReadFile(cells+"expected.json")), &cases))
	for _, c := range cases {
		t.Run(c.File, func(t *testing.T) {
			args := slices.Concat([]string{"front", cells + c.File}, c.Flags)
			_, stderr, status := run(t, "", args...)
			said := strings.ToLower(strings.ReplaceAll(stderr, c.File, ""))
			if status != 0 && c.MayRefuse != "" && strings.Contains(said, c.MayRefuse) {
				return
			}
			if !strings.Contains(said, c.Warns) || c.NeverWarns != "" && strings.Contains(said, c.NeverWarns) {
				t.Errorf("got %q, want a word of %q and none of %q", stderr, c.Warns, c.NeverWarns)
			}
			points, unit := c.pointsOf(t, args), 0.0
			for i, want := range c.Points {
				got, read := points[i+1]
				delete(points, i+1)
				if !read && slices.Contains(c.MaySkip, i+1) && strings.Contains(said, fmt.Sprint("skipped row ", i+1)) {
					continue
				}
				if c.AnyUnit && unit == 0 {
					unit = got[1] / want[1]
				}
				if c.AnyUnit {
					want[1] *= unit
				}
				if !read || !(math.Abs(got[0]-want[0]) <= 1e-9*math.Abs(want[0]) && math.Abs(got[1]-want[1]) <= 1e-9*math.Abs(want[1])) {
					t.Errorf("row %d: got %v (read: %v), want %v; it said %q", i+1, got, read, want, stderr)
				}
			}
			if len(points) > 0 {
				t.Errorf("got the further points %v", points)
			}
		})
	}
}

// The scene was written by version 2, which read "118.5<br>-" in row 5 as −118.5. It pins
// rows 2 and 5, deletes row 3, moves row 6, which was misread too, and excludes row 7.
func TestASceneWithMisreadNumbersOpens(t *testing.T) {
	const scene = "testdata/v2-misread.paretoscope"
	want := []row{{1, 2.4, 31.5, "wren"}, {2, 8.1, 24, "finch"}, {4, 47, 19.3, "heron"}, {6, 90, 17, "kite + flips"}}
	if o := runJSON(t, "", "front", scene); !slices.Equal(o.Rows, want) || o.Skipped != 1 || o.Excluded != 1 {
		t.Errorf("got %+v", o)
	}
	stdout, stderr, status := run(t, "", "solve", scene)
	if status != 0 || !strings.Contains(stderr, `1 pin is dropped: row 5 (eagle + flips) cannot be pinned: Weights is "118.5 -"`) || !strings.Contains(stdout, "given the pin.") {
		t.Errorf("got %q, %q", stdout, stderr)
	}
}
