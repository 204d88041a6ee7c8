package app_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/answertest"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

const three = "name,cost,loss,mass\na,1,9,5\nb,2,4,\nc,7,1,6\n"

func xy(x, y float64) surface.Pixel { return surface.Pixel{X: x, Y: y} }

// drawing returns a tab with n points drawn by hand, all on the front, and saved.
func drawing(t *testing.T, n int) *tab.Tab {
	b := tab.Start(t, "")
	b.Click("clear")
	for i := range n {
		b.ClickAt(xy(float64(100+50*i), float64(100+40*i)))
	}
	b.Wait()
	return b
}

// opened returns a tab that shows a file.
func opened(t *testing.T, text string) *tab.Tab {
	b := tab.Start(t, "")
	b.Open(text)
	return b
}

// rows returns a table of n rows that compresses badly.
func rows(n int) string {
	var text strings.Builder
	text.WriteString("a,b,c\n")
	for i := range n {
		fmt.Fprintf(&text, "%d,%d,%d\n", i*7919%100_003+1, i*i%99_991+1, i*31%1009)
	}
	return text.String()
}

// exactRadius solves the scene of a link or a file afresh.
func exactRadius(stored string) string {
	return words.Exact(answertest.Of(fixture.Must(scene.Decode([]byte(stored), scene.MaxStored))).Disc)
}

func savedTitles(b *tab.Tab) string {
	b.Click("open")
	defer b.Click("close")
	var titles []string
	for i := 1; b.Has(fmt.Sprint("saved-", i)); i++ {
		titles = append(titles, b.Text(fmt.Sprint("saved-", i)))
	}
	return strings.Join(titles, "; ")
}
