package figure

import (
	"math"
	"slices"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
)

// mostMarks is about how many points get their group's mark, which takes more bytes than a dot.
const mostMarks = 3000

// groupShapes gives each group a mark that needs no colour. Those after the solid ones are hollow.
var groupShapes = []surface.Shape{surface.Circle, surface.Triangle, surface.Square, surface.Wedge, surface.Diamond}

// The groups' colours: Okabe and Ito's for categories, and viridis for ranges.
var (
	categoryColors = []surface.Color{0x0072b2ff, 0xe69f00ff, 0x009e73ff, 0xcc79a7ff, 0x56b4e9ff, 0x6f5bb5ff, 0xd55e00ff}
	rangeColors    = []surface.Color{0x440154ff, 0x453781ff, 0x33638dff, 0x238a8dff, 0x29af7fff, 0x73d055ff, 0xc8b900ff}
)

// groupMarker returns a group's mark, as the legend shows it.
func (s *subject) groupMarker(group int) marker {
	list := s.groups.List
	if list[group].Rest {
		return marker{surface.Square, 0.55 * mm, pen(0x80858dff, 0.6*pt)}
	}
	color := categoryColors[group]
	if s.groups.Ordered {
		color = rangeColors[group*(len(rangeColors)-1)/max(1, len(list)-1)]
	}
	if group >= len(groupShapes) {
		return marker{groupShapes[group-len(groupShapes)], 0.58 * mm, pen(color, 0.7*pt)}
	}
	return marker{groupShapes[group], 0.65 * mm, surface.Style{Fill: color}}
}

func frontOfGroup(m marker) marker {
	if m.style.Fill == 0 {
		m.style.Fill, m.style.Width = white, 0.9*pt
	} else {
		m.style.Stroke, m.style.Width = ink, 0.45*pt
	}
	return m
}

func dominatedOfGroup(m marker) marker {
	if m.style.Fill == 0 {
		m.style.Stroke = m.style.Stroke.Fade(0.65)
	} else {
		m.style.Fill = m.style.Fill.Fade(0.55)
	}
	return m.scaled(0.72)
}

// addGroups adds a series for each group among some points. restyle turns a group's mark
// into that of their kind. The first group is drawn last, on top.
func (s *subject) addGroups(kind series, indices []int, restyle func(marker) marker) {
	members := make([][]int, len(s.groups.List))
	for _, i := range indices {
		members[s.groups.Of[i]] = append(members[s.groups.Of[i]], i)
	}
	kind.swatch = restyle(dot(0x80858dff, 0.65*mm))
	for group := range slices.Backward(members) {
		kind.marker, kind.group = restyle(s.groupMarker(group)), group+1
		s.add(kind, members[group])
	}
}

// sample returns the points in view, or if there are more than most, some that are about a mark's width apart.
func (s *subject) sample(indices []int, width float64, most int) []int {
	if len(indices) <= most {
		return s.thin(indices, finest/2)
	}
	kept := s.thin(indices, max(width, math.Sqrt(s.w*s.h/mostMarks)))
	s.sampled = s.sampled || len(kept) < len(indices)
	return kept
}

// groupLegend returns the column's name, and an entry for each group that is drawn.
func (s *subject) groupLegend() []legendEntry {
	if s.groups == nil {
		return nil
	}
	entries := []legendEntry{{text: tidy(s.groups.Column) + ":"}}
	for i, group := range s.groups.List {
		if slices.ContainsFunc(s.series, func(kind series) bool { return kind.group == i+1 }) {
			entries = append(entries, legendEntry{marker: s.groupMarker(i), text: tidy(group.Name)})
		}
	}
	return entries
}
