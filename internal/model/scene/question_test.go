package scene

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// A transition is what one control does, and the settings that it is there to replace.
type transition struct {
	name, replaces string
	do             func(*Scene)
}

func entering(key, value, replaces string) transition {
	return transition{key + "=" + value, replaces, func(s *Scene) { _ = s.Enter(key, value) }} // Follow mends a k under the pins
}

var (
	byTolerance = transition{"how close", "", func(s *Scene) { s.AskByTolerance(Tolerance{1.5, 1.5}) }}
	byK         = transition{"how many", "", (*Scene).AskByK}
	flipLog     = transition{"log", "", func(s *Scene) { s.Axes[0].Log = !s.Axes[0].Log }}
	pin         = transition{"pin", "", func(s *Scene) { s.Pins = s.Pins.With(0) }}
	unpin       = transition{"unpin", "pins", func(s *Scene) { s.Pins = s.Pins.Without(0) }}
	hypervolume = entering("by", "hypervolume", "")
	kCenter     = entering("by", "radius", "")

	transitions = []transition{
		byTolerance, byK, flipLog, pin, unpin, hypervolume, kCenter,
		entering("k", "4", "k λ"), entering("lambda", "0.25", "λ"), entering("lambda", "", "λ"),
		entering("algorithm", "dp", "algorithm"), entering("algorithm", "linear", "algorithm"),
		entering("metric", "l1", ""), entering("scale", "none", ""), entering("ygoal", "max", ""),
		entering("x", "3", ""), entering("xmax", "7", "bounds"), entering("exclude", "2", ""), entering("figx", "Cost", "name"),
		{"type a tolerance", "tolerance", func(s *Scene) {
			if s.Within.IsSet() {
				s.Within = Tolerance{7, 9}
			}
		}},
		{"decide", "", func(s *Scene) { s.Fewest = s.Fewest && !s.Within.IsSet() }},
	}
)

// then returns the scene after a transition, as the page makes it.
func (s Scene) then(t transition) Scene {
	next := s
	t.do(&next)
	next.Follow(s, func() Tolerance { return Tolerance{1.5, 1.5} })
	return next
}

// reachable returns each scene that some transitions lead to, with the shortest way there.
func reachable(depth int) map[Scene]string {
	ways := map[Scene]string{fixture.Must(Open("t.csv", []byte("a,b,c\n1,9,5\n2,4,6\n7,1,8\n"), reader.Options{})): ""}
	for range depth {
		for s, way := range maps.Clone(ways) {
			for _, t := range transitions {
				if next := s.then(t); ways[next] == "" {
					ways[next] = way + t.name + ", "
				}
			}
		}
	}
	return ways
}

func TestASettingIsKeptOrReplacedOrAnnounced(t *testing.T) {
	for s, way := range reachable(4) {
		for _, step := range transitions {
			next := s.then(step)
			if err := next.Check(); err != nil {
				t.Fatalf("%s%s: %v", way, step.name, err)
			}
			tolerances := func(s Scene) []float64 { return []float64{s.Within[0], s.kept.within[0], s.kept.rescaled[0]} }
			announced := strings.Join(next.Dropped(s), "; ")
			for setting, lost := range map[string]bool{
				"k =":       next.K != s.K,
				"λ":         s.Lambda.Set && next.Lambda != s.Lambda,
				"algorithm": next.Algorithm != s.Algorithm,
				"pin":       next.Pins.Len() < s.Pins.Len(),
				"tolerance": slices.ContainsFunc(tolerances(s), func(x float64) bool { return x > 0 && !slices.Contains(tolerances(next), x) }),
				"bounds":    s.Axes[0].Max.Set && !next.Axes[0].Max.Set,
				"name":      s.Print.AxisNames[0] != "" && next.Print.AxisNames[0] == "",
			} {
				replaced := strings.Contains(step.replaces, strings.TrimSuffix(setting, " ="))
				if !replaced && lost != strings.Contains(announced, setting) {
					t.Fatalf("%s%s: %s is lost: %v, and the announcement is %q", way, step.name, setting, lost, announced)
				}
			}
		}
	}
}

func TestADetourLeavesTheQuestionAsItWas(t *testing.T) {
	var e Encoder
	for s, way := range reachable(4) {
		detours := [][2]transition{{flipLog, flipLog}, {byTolerance, byK}, {hypervolume, kCenter}, {pin, unpin}}
		if s.Within.IsSet() {
			detours[1] = [2]transition{byK, byTolerance}
		}
		for _, detour := range detours {
			away := s.then(detour[0])
			if away == s {
				continue
			}
			linked, _, err := Site{}.parse(away.Detached(), 0)
			if linked.Table = s.Table; err != nil || linked != away {
				t.Fatalf("%s%s: %s opens as %+v, %v", way, detour[0].name, fixture.Must(e.Link(away)), linked, err)
			}
			want := s
			if len(away.Dropped(s)) > 0 { // a log axis drops λ
				want.SetLambda(Optional{})
			}
			if got := linked.then(detour[1]); got.InForce() != want.InForce() {
				t.Fatalf("%s%s and back:\n got %+v\nwant %+v", way, detour[0].name, got.InForce(), want.InForce())
			}
		}
	}
}

func TestTheQuestionInForceHoldsNothingInactive(t *testing.T) {
	for s, way := range reachable(4) {
		q := s.InForce()
		pinned, bounded := q.Pins.Len() > 0, q.Lambda.Set || q.Within.IsSet()
		if q.kept != (kept{}) || q.Lambda.Set && q.Within.IsSet() || q.Fewest && !bounded ||
			q.By != ByRadius && (pinned || bounded) || q.Algorithm != Auto && (pinned || bounded || q.By != ByRadius) || q.InForce() != q {
			t.Fatalf("%s: %+v", way, q)
		}
	}
}
