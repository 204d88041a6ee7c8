package publish

import (
	"time"

	"github.com/paretoscope/paretoscope/internal/base/pace"
	"github.com/paretoscope/paretoscope/internal/host"
)

// A firstVisit is the browser of a new visitor who has yet to do anything. No time
// passes in it, and it keeps nothing.
type firstVisit struct {
	host.Host // the rest is called only on the user's events
	waiting   []func()
}

func (*firstVisit) Now() int64                         { return 0 }
func (*firstVisit) After(time.Duration, func()) func() { return func() {} }
func (*firstVisit) NextFrame(func()) func()            { return func() {} }
func (*firstVisit) Address() string                    { return "" }
func (*firstVisit) Entry() host.Entry                  { return host.Entry{} }
func (*firstVisit) Push(host.Entry)                    {}
func (*firstVisit) Replace(host.Entry)                 {}
func (*firstVisit) Media() host.Media                  { return host.Media{Wide: true, Still: true, Once: true} }
func (*firstVisit) Focus(string)                       {}
func (*firstVisit) ScrollTo(string, float64)           {}
func (*firstVisit) Chapters(func(string, error))       {}
func (*firstVisit) Shared() host.Storage               { return noStorage{} }
func (*firstVisit) Own() host.Storage                  { return noStorage{} }

func (v *firstVisit) Work(work func(pace.Func) error, _ func(float64), done func(error)) func() {
	cancelled := false
	v.waiting = append(v.waiting, func() {
		if !cancelled {
			done(work(nil))
		}
	})
	return func() { cancelled = true }
}

// finishWork does all the work that was put off, and calls update after each piece.
func (v *firstVisit) finishWork(update func()) {
	for len(v.waiting) > 0 {
		work := v.waiting[0]
		v.waiting = v.waiting[1:]
		work()
		update()
	}
}

type noStorage struct{}

func (noStorage) Keys() ([]string, error)    { return nil, nil }
func (noStorage) Get(string) (string, error) { return "", nil }
func (noStorage) Set(string, string) error   { return nil }
func (noStorage) Remove(string) error        { return nil }
