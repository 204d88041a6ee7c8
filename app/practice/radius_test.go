package practice_test

import (
	"regexp"
	"strconv"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestThePageWritesAPuzzlesOptimumInOneWay(t *testing.T) {
	for puzzle := 1; puzzle <= 8; puzzle++ {
		b := tab.Start(t, "mode=practice&puzzle="+strconv.Itoa(puzzle)+"&example=none")
		b.Click("reveal")
		optimum := regexp.MustCompile(`optimum is ([\d.]*\d)`).FindStringSubmatch(b.Text("summary"))[1]
		b.WantText("", "its radius is at least "+optimum+".")
	}
}
