package scene

import (
	"bytes"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/input/reader"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func siteWith(digest, csv string) Site {
	return Site{fixture.Must(reader.Read("results.csv", []byte(csv), reader.Options{})), strings.Repeat(digest, 12)}
}

// visitorsScene is the site's table at k = 7, with its second row pinned.
func visitorsScene(site Site) Scene {
	s := FromTable(site.Table)
	s.K = 7
	fixture.Must(0, s.Set("pin", "2"))
	return s
}

func TestALinkRefersToTheSitesTable(t *testing.T) {
	site := siteWith("a", "a,b\n"+strings.Repeat("1.000000001,2\n", MaxStored/10))
	s, encoder := visitorsScene(site), Encoder{Site: site}
	link := fixture.Must(encoder.Link(s))
	for _, text := range []string{link, fixture.Must(encoder.Compact(s))} {
		if got, note, err := site.Decode([]byte(text), MaxStored); got != s || note != "" || err != nil || len(text) > 150 {
			t.Errorf("%.200s opens with the note %q and the error %v", text, note, err)
		}
	}
	for end := range len(link) {
		if _, _, err := site.Decode([]byte(link[:end]), MaxStored); err == nil {
			t.Errorf("the cut link %s opens", link[:end])
		}
	}
	if _, err := Decode([]byte(link), MaxStored); err == nil || !strings.Contains(err.Error(), "not here") {
		t.Errorf("away from its site, the link gives %v", err)
	}
}

func TestALinkSaysThatTheTableHasChanged(t *testing.T) {
	old := siteWith("a", "a,b\n1,2\n2,1\n")
	link := fixture.Must((&Encoder{Site: old}).Link(visitorsScene(old)))
	for _, csv := range []string{"a,b\n5,6\n", "a,b,added\n5,6,7\n"} {
		site := siteWith("b", csv)
		s, note, err := site.Decode([]byte(link), MaxStored)
		if err != nil || s.Table != site.Table || s.K != 7 || s.Pins.Len() > 0 || !strings.Contains(note, "has changed") || !strings.Contains(note, "pinned") {
			t.Errorf("on %q: k = %d, %d pins, the note %q, %v", csv, s.K, s.Pins.Len(), note, err)
		}
	}
	if _, _, err := siteWith("b", "b,a\n5,6\n").Decode([]byte(link), MaxStored); err == nil || !strings.Contains(err.Error(), "other columns") {
		t.Errorf("with the columns swapped: %v", err)
	}
}

func TestWorkOnASitesTableOutlastsIt(t *testing.T) {
	large := "a,b\n" + strings.Repeat("1.000000001,2\n", maxCopy/10)
	for _, c := range []struct {
		csv          string
		pinned, kept bool
	}{{"a,b\n1,2\n2,1\n", false, true}, {large, true, true}, {large, false, false}} {
		old := siteWith("a", c.csv)
		s := FromTable(old.Table)
		if c.pinned {
			s = visitorsScene(old)
		}
		saved := []byte(fixture.Must((&Encoder{Site: old}).Compact(s)))
		if same, _, err := old.Decode(saved, MaxStored); same != s {
			t.Errorf("on its own site it opens as another scene: %v", err)
		}
		got, note, err := siteWith("b", "a,b\n5,6\n").Decode(saved, MaxStored)
		if err != nil || !strings.Contains(note, "has changed") || bytes.Equal(got.Table.Text, old.Table.Text) != c.kept || got.Pins != s.Pins {
			t.Errorf("%d bytes, pinned %v: the note %q, %v", len(c.csv), c.pinned, note, err)
		}
	}
}
