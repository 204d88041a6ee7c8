// Package tab runs the page in a fake browser, for native tests. A test does what a
// user can do, and sees what a user sees, copies and downloads.
package tab

import (
	"errors"
	"hash/crc32"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/teach/race"
)

// Address is where the fake page is.
const Address = "http://site.test/"

// A Storage is a host.Storage.
type Storage struct {
	Items map[string]string
	Full  bool
}

// NewStorage returns an empty storage.
func NewStorage() *Storage { return &Storage{Items: map[string]string{}} }

// Keys implements host.Storage.
func (s *Storage) Keys() ([]string, error) { return slices.Sorted(maps.Keys(s.Items)), nil }

// Get implements host.Storage.
func (s *Storage) Get(key string) (string, error) { return s.Items[key], nil }

// Remove implements host.Storage. It makes room.
func (s *Storage) Remove(key string) error {
	delete(s.Items, key)
	s.Full = false
	return nil
}

// Set implements host.Storage.
func (s *Storage) Set(key, value string) error {
	if s.Full {
		return errors.New("quota exceeded")
	}
	s.Items[key] = value
	return nil
}

// A Browser is what a profile's tabs share.
type Browser struct {
	Storage   *Storage
	Media     host.Media
	Clipboard string
	Persisted bool
	Offline   bool   // no further module can be downloaded
	Revealed  string // the id of the element last scrolled to
	now       time.Duration
}

// fake is the host.Host of one tab.
type fake struct{ *Tab }

type alarm struct {
	at   time.Duration
	ring func()
}

func (f fake) After(d time.Duration, ring func()) func() {
	a := &alarm{f.now + d, ring}
	f.alarms = append(f.alarms, a)
	return func() { f.alarms = slices.DeleteFunc(f.alarms, func(other *alarm) bool { return other == a }) }
}

func (f fake) NextFrame(ring func()) func() { return f.After(16*time.Millisecond, ring) }

// Now moves the clock a little, so that no two moments are the same.
func (f fake) Now() int64 {
	f.now += time.Millisecond
	return 1_800_000_000_000 + f.now.Milliseconds()
}

func (fake) Address() string          { return Address }
func (f fake) Entry() host.Entry      { return f.entries[f.at] }
func (f fake) Replace(e host.Entry)   { f.entries[f.at] = e }
func (f fake) Media() host.Media      { return f.Browser.Media }
func (f fake) Focus(id string)        { f.Focused = id }
func (fake) ScrollTo(string, float64) {}
func (f fake) Shared() host.Storage   { return f.Storage }
func (f fake) Own() host.Storage      { return f.Session }
func (f fake) Persist()               { f.Persisted = true }
func (fake) PickFile()                {}

func (f fake) Push(e host.Entry) {
	f.at++
	f.entries = append(f.entries[:f.at], e)
}

func (f fake) TextFile(name, text string) host.File { return textFile{name, text, f} }

func (f fake) Copy(text string, done func(error)) {
	f.Clipboard = text
	done(nil)
}

// Race runs one lap a second, without end.
func (f fake) Race(name string, lap func(race.Lap), _ func(error)) func() {
	var cancel func()
	var next func()
	next = func() {
		cancel = f.After(time.Second, func() {
			lap(race.Lap{Size: race.Find(name).Sizes[0], Operations: 12, Nanoseconds: 34})
			next()
		})
	}
	next()
	return func() { cancel() }
}

// Download has written 3 MB until time passes.
func (f fake) Download(name, _ string, write func(io.Writer) error, progress func(int), done func(error)) func() {
	progress(3_000_000)
	return f.After(0, func() {
		var text strings.Builder
		err := write(&text)
		f.Files[name] = text.String()
		done(err)
	})
}

// Draw implements host.Screen. It draws even if the key is unchanged, where a browser would
// not, and fails the test if the picture is another: the key then lacks one of its inputs.
func (f fake) Draw(id string, key any, draw host.Drawing) {
	svg := &surface.SVG{Address: func(b *surface.Bitmap) string { return strconv.Itoa(int(crc32.ChecksumIEEE(b.Pix))) }}
	draw(svg, Size.X, Size.Y, 1)
	if c, drawn := f.canvases[id]; drawn && c.key == key {
		if c.picture != svg.Elements() {
			f.t.Fatalf("the picture of #%s has changed, and its key has not", id)
		}
		return
	}
	f.canvases[id] = canvas{key, svg.Elements()}
	f.Painted = append(f.Painted, id)
}
