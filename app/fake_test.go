package app

import (
	"errors"
	"html"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/race"
	"github.com/paretoscope/paretoscope/internal/reader"
	"github.com/paretoscope/paretoscope/internal/scene"
)

type store struct {
	items map[string]string
	full  bool
}

func newStore() *store { return &store{items: map[string]string{}} }

func (s *store) Keys() ([]string, error)        { return slices.Collect(maps.Keys(s.items)), nil }
func (s *store) Get(key string) (string, error) { return s.items[key], nil }
func (s *store) Remove(key string) error        { delete(s.items, key); return nil }

func (s *store) Set(key, value string) error {
	if s.full {
		return errors.New("quota exceeded")
	}
	s.items[key] = value
	return nil
}

// clock is shared by all tabs, and moves whenever it is read.
var clock int64

// A tab is a page in a fake browser.
type tab struct {
	*App
	t           *testing.T
	shared, own *store
	fragment    string
	timers      []*alarm // in the order of their starting, so that seeded tests repeat
	files       map[string]string
	keys        map[string]any
	painted     []string // canvases, by the last draw
	markup      string
}

func newTab(t *testing.T, shared, own *store, fragment string) *tab {
	b := &tab{t: t, shared: shared, own: own, fragment: fragment, files: map[string]string{}, keys: map[string]any{}}
	b.App = New(b, fragment)
	b.draw()
	return b
}

func start(t *testing.T, settings string) *tab {
	if settings != "" {
		settings = "paretoscope=1&" + settings
	}
	return newTab(t, newStore(), newStore(), settings)
}

func (b *tab) reload() *tab {
	b.Flush()
	return newTab(b.t, b.shared, b.own, b.fragment)
}

func (b *tab) another(fragment string) *tab { return newTab(b.t, b.shared, newStore(), fragment) }

type alarm struct {
	after time.Duration
	ring  func()
}

func (b *tab) After(d time.Duration, f func()) func() {
	t := &alarm{d, f}
	b.timers = append(b.timers, t)
	return func() { b.drop(t) }
}

func (b *tab) drop(t *alarm) {
	b.timers = slices.DeleteFunc(b.timers, func(other *alarm) bool { return other == t })
}

func (*tab) Now() int64                          { clock++; return clock }
func (*tab) Address() string                     { return "http://site.test/" }
func (b *tab) DropFragment()                     { b.fragment = "" }
func (*tab) Focus(string)                        {}
func (b *tab) Shared() host.Storage              { return b.shared }
func (b *tab) Own() host.Storage                 { return b.own }
func (*tab) PickFile()                           {}
func (b *tab) TextFile(name, s string) host.File { return textFile{name, s, b} }
func (*tab) EncodePNG(*plot.Bitmap) []byte       { return nil }
func (*tab) Copy(_ string, done func(error))     { done(nil) }

func (*tab) Race(string, func(race.Lap), func(error)) func() { return func() {} }

func (*tab) RenderPNG(float64, float64, float64, func(plot.Surface)) []byte { return nil }

// Download is under way until the tab's timers next run.
func (b *tab) Download(name, _ string, write func(io.Writer) error, progress func(int), done func(error)) func() {
	progress(3_000_000)
	return b.After(0, func() {
		var text strings.Builder
		err := write(&text)
		b.files[name] = text.String()
		done(err)
	})
}

func (b *tab) Draw(id string, key any, draw func(plot.Surface, float64, float64, float64)) {
	if strings.Contains(b.markup, `id="`+id+`"`) && b.keys[id] != key {
		b.keys[id], b.painted = key, append(b.painted, id)
		draw(plot.NewSVG(800, 600, "", b.EncodePNG), 800, 600, 1)
	}
}

// A textFile is read when its tab's timers next run, as a worker would answer later.
type textFile struct {
	name, text string
	tab        *tab
}

func (f textFile) Name() string { return f.name }

func (f textFile) Open(o host.Reading, _ func(float64), done func(scene.Scene, error)) func() {
	return f.tab.After(0, func() {
		s, err := scene.Open(f.name, []byte(f.text), reader.Options{Header: o.Header})
		if s.Selection.Decimal = o.Decimal; err == nil && s.Table != nil {
			_, err = s.Table.Points(s.Selection, nil)
		}
		done(s, err)
	})
}

func (b *tab) draw() {
	var markup strings.Builder
	if err := b.Render(&markup); err != nil {
		b.t.Fatal(err)
	}
	b.markup, b.painted = markup.String(), nil
	b.Paint(b)
}

// wait fires the timers of up to two seconds, and those that they start in turn.
func (b *tab) wait() {
	for range 4 {
		for _, t := range slices.Clone(b.timers) {
			if slices.Contains(b.timers, t) && t.after <= 2*time.Second {
				b.drop(t)
				t.ring()
			}
		}
		b.draw()
	}
}

func (b *tab) do(action, arg, value string) {
	b.Dispatch(host.Event{Action: action, Arg: arg, Value: value})
	b.draw()
}

func (b *tab) openText(text string) {
	b.OpenFile(textFile{"file.csv", text, b})
	b.wait()
}

func (b *tab) point(kind host.PointerKind, at plot.Pixel) {
	b.Pointer(host.Pointer{Kind: kind, Canvas: "plot", At: at})
	b.draw()
}

func (b *tab) click(at plot.Pixel) {
	b.point(host.Down, at)
	b.point(host.Up, at)
}

func (b *tab) pixel(id int) plot.Pixel {
	at, _ := b.pixelOf(id)
	return at
}

func (b *tab) press(names ...string) {
	for _, name := range names {
		b.Key(host.Key{Name: name, In: host.InPlot})
		b.draw()
	}
}

// hook returns a data attribute of #summary.
func (b *tab) hook(name string) string {
	if m := regexp.MustCompile(`id="summary"[^>]* data-` + name + `="([^"]*)"`).FindStringSubmatch(b.markup); m != nil {
		return m[1]
	}
	return ""
}

func (b *tab) wantHook(name, want string) {
	b.t.Helper()
	if got := b.hook(name); got != want {
		b.t.Fatalf("data-%s is %q, want %q", name, got, want)
	}
}

func (b *tab) wantText(want string) {
	b.t.Helper()
	if !strings.Contains(html.UnescapeString(b.markup), want) {
		b.t.Fatalf("the page does not say %q; its notice is %q", want, b.notice.text)
	}
}
