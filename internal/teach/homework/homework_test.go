package homework

import (
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func version1() string { return string(fixture.Must(os.ReadFile("testdata/version1.hand-in.txt"))) }

func TestAHandInComesBackAsItWasWritten(t *testing.T) {
	if text := version1(); fixture.Must(Parse(text)).String() != text {
		t.Error("the fixture changes")
	}
	h := New(fixture.Must(ParseSet("5-hop,front,solve")), " a=b\n|c ")
	h.Answers["hop"], h.Sources["front"], h.Sources["solve"] = []int{3, 0, 3}, "end\nname=x\n\n| \t", ""
	if back := fixture.Must(Parse(h.String())); !reflect.DeepEqual(back, h) || h.Student != "a=b |c" || h.FileName() != "a-b-c-5.hand-in.txt" {
		t.Errorf("%+v", back)
	}
}

func TestAHandInCutAnywhereIsRefused(t *testing.T) {
	text := strings.TrimSpace(version1())
	for i := range len(text) {
		if _, err := Parse(text[:i]); err == nil {
			t.Fatalf("%d bytes pass", i)
		}
	}
}

func TestDamageIsNamed(t *testing.T) {
	for change, want := range map[[2]string]string{
		{"hand-in=1", "hand-in=2"}:      "newer Paretoscope",
		{",hop,", ",skip,"}:             `no task "skip"`,
		{"\ngreedy=", "\ngreedy=x"}:     "line 5",
		{"\ngreedy=", "\nscore="}:       "line 5",
		{"\ngreedy=", "\nmark-front="}:  "line 5",
		{"\nname=", "\nname=\nstudent"}: "a name",
	} {
		if _, err := Parse(strings.Replace(version1(), change[0], change[1], 1)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", change, err)
		}
	}
}

func TestInstancesFollowTheStudentAndTheSet(t *testing.T) {
	same := func(number int, student string) bool {
		return slices.Equal(Set{Number: 1}.Exercise("Ada Byron", "greedy").Points, Set{Number: number}.Exercise(student, "greedy").Points)
	}
	if !same(1, " ada  BYRON") || same(1, "Ada Byro") || same(2, "Ada Byron") {
		t.Error("they do not")
	}
}
