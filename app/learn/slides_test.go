package learn_test

import (
	"html"
	"regexp"
	"strings"
	"testing"
	"unicode"

	"github.com/paretoscope/paretoscope/internal/testing/tab"
)

func TestASlideShowsItsAnswerAfterOneMorePageDown(t *testing.T) {
	b := open(t, "chapter=runs&part=2&present=1")
	b.Set("figure-box-1", "8")
	b.WantNoText("", "None does.")
	b.Press("PageDown")
	b.WantText("", "None does.")
	b.Press("PageUp")
	b.WantNoText("", "None does.")

	b = open(t, "chapter=runs&part=4&present=1")
	b.WantNoText("", "Right.")
	b.Press("PageDown")
	b.WantText("", "Right. Any distance that grows")
	b.Press("PageDown")
	b.WantText("", "Add a third score")
	b.WantNoText("", "Right.")
}

func TestALessonsSlideHasItsParagraph(t *testing.T) {
	open(t, "chapter=greedy&part=4&present=1").WantText("", "Each disc takes two hops")
}

var (
	slideMarkup = regexp.MustCompile(`(?s)<section id="part-.*<div class="clicker">`)
	besidePlot  = regexp.MustCompile(`(?s)<div class="task">.*?</div>`)
	notWords    = regexp.MustCompile(`(?s)<svg.*?</svg>|<label class="knob quiet">.*?</label>|</(p|h2|h3|li|div|td|th|dt|button|label)>`)
	anyTag      = regexp.MustCompile(`<[^>]*>`)
)

// wordsOnSlide counts them in the text, the caption and the sliders, or beside a player in its paragraph.
func wordsOnSlide(b *tab.Tab) (n int) {
	markup := slideMarkup.FindString(b.Markup())
	if b.Has("step") {
		markup = besidePlot.FindString(markup)
	}
	for word := range strings.FieldsSeq(html.UnescapeString(anyTag.ReplaceAllString(notWords.ReplaceAllString(markup, " "), ""))) {
		if strings.ContainsFunc(word, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) {
			n++
		}
	}
	return n
}

func TestNoSlideIsCrowded(t *testing.T) {
	b, slides := open(t, "chapter=front&present=1"), 0
	b.Media.Still = true
	for ; slides == 0 || b.Usable("page-down"); slides++ {
		if slides > 0 {
			b.Press("End", "PageDown")
		}
		most := 100
		if b.Has("step") {
			most = 40
		}
		if n := wordsOnSlide(b); n > most || n == 0 {
			t.Errorf("%s has %d words", b.Revealed, n)
		}
	}
	b.WantText("", "Megiddo")
}
