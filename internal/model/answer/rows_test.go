package answer

import (
	"fmt"
	"slices"
	"strconv"
	"testing"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

const fruit = `name,x,y,kind,size
pear,1,9,green,10
"Apple, red",2,4,red,9
,3,8,green,NA
Äpfel,2,4,red,9.0
fig,NA,1,blue,100
apple,7,1,green,2
`

func TestListings(t *testing.T) {
	s := open(fruit)
	s.Apply(scene.Edit{ID: 0, To: algo.Point{X: 5, Y: 9}})
	s.Apply(scene.Edit{ID: 6, To: algo.Point{X: 4, Y: 9}})
	var m Model
	c := fixture.Must(m.Space(s, nil)).Cloud
	for l, want := range map[Listing][]int32{
		{}:                             {0, 1, 2, 3, 5, 6},
		{Show: ShowFront}:              {1, 3, 5},
		{Show: ShowAll, Search: "FIG"}: {4},
		{Search: "red äp"}:             {3},
		{Search: "e,"}:                 {1},
		{Sorted: true}:                 {5, 1, 0, 3, 2, 6},
		{Sorted: true, Column: 1}:      {1, 3, 2, 6, 0, 5},
		{Sorted: true, Column: 4}:      {5, 1, 3, 0, 2, 6},

		{Sorted: true, Descending: true}:            {3, 0, 1, 5, 2, 6},
		{Sorted: true, Column: 4, Descending: true}: {0, 1, 3, 5, 2, 6},
	} {
		if got := fixture.Must(m.List(c, l, nil)); !slices.Equal(got, want) {
			t.Errorf("%+v: got %v, want %v", l, got, want)
		}
	}
}

func TestProfilesAndGroups(t *testing.T) {
	var m Model
	s, large := open(fruit), largeTable(3000, 1)
	groups := func(s scene.Scene, column int) *Groups {
		return fixture.Must(m.Groups(fixture.Must(m.Space(s, nil)).Cloud, column, nil))
	}
	for want, got := range map[string]any{
		"&{false +Inf -Inf [{green 3} {red 2} {blue 1}]}":           fixture.Must(m.Profile(s.Data, 3, nil)),
		"&{true 2 100 [{2 1} {9 1} {9.0 1} {10 1} {100 1} {NA 1}]}": fixture.Must(m.Profile(s.Data, 4, nil)),
		"&{true 0 98 []}": fixture.Must(m.Profile(large.Data, 3, nil)),
		"&{kind false [{green 3 2 false 0} {red 2 2 false 0}] [0 1 0 1 0]}":                           groups(s, 3),
		"[{2 1 1 false 0} {9 2 2 false 0} {10 1 1 false 0} {100 0 0 false 0} {no number 1 0 true 0}]": groups(s, 4).List,
	} {
		if fmt.Sprint(got) != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
	names, ranges := groups(large, 0), groups(large, 3)
	if rest := names.List[MaxGroups]; !rest.Rest || rest.Rows != 3000-MaxGroups || names.List[0].Front != 1 {
		t.Errorf("got %v", names.List)
	}
	for i, group := range ranges.Of {
		size := fixture.Must(strconv.Atoi(large.Table.Cell(i, 3)))
		if want := []string{"under 20", "20 to under 40", "40 to under 60", "60 to under 80", "80 and over"}[size/20]; ranges.List[group].Name != want {
			t.Fatalf("%d is in %q, want %q", size, ranges.List[group].Name, want)
		}
	}
}
