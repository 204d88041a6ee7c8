package learn

import (
	"math"
	"sort"
	"strings"
	"time"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/memo"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// stepTime is how long a step shows at speed 1: about the time to read its sentence.
const stepTime = 1600 * time.Millisecond

// A player moves over a lesson's recording. Its position is the scene's Step.
type player struct {
	env      ui.Env
	doc      *document.Document
	recorded memo.Last[recordingKey, *lesson.Recording]
	timer    ui.Job
	speed    float64

	asking       place // the step after which a question is open
	last         verdict
	score, asked int
}

// A verdict is the judgement of an answer.
type verdict struct {
	at     place // the step that it led to
	right  bool
	fault  string
	picked int // the id of the point that was answered with
}

type recordingKey struct {
	lesson *lesson.Lesson
	input  lesson.Input
}

// A place is a step of one recording, so that recording again leaves it behind.
type place struct {
	recording *lesson.Recording
	step      int
}

func (at place) isLast() bool { return at.recording == nil || at.step+1 == len(at.recording.Steps) }

func (p *player) outcome() document.Outcome {
	s := p.doc.Scene()
	var sample document.Sample
	if s.Sample {
		sample = document.Sample{Above: lesson.MaxPoints, Front: lesson.SampleFront, Others: lesson.SampleOthers}
	}
	return p.doc.Plain(s.Lambda, sample)
}

// place returns the current recording and step. There is no recording for a scene that
// is too large or has no result.
func (p *player) place() place {
	o := p.outcome()
	if o.Err != nil || o.Rough || len(o.Space.Points) > lesson.MaxPoints {
		return place{}
	}
	s := o.Scene
	key := recordingKey{lesson.Find(s.Lesson), lesson.Input{
		Space: o.Space, Metric: s.Metric, K: s.K, Lambda: o.Result.Disc, Epsilon: s.Epsilon, Kappa: s.Kappa,
		Detail: s.Detail && !s.Predict, // an inner loop would give the answer away
	}}
	r, err := p.recorded.Get(key, func() (*lesson.Recording, error) { return key.lesson.Record(key.input) })
	if err != nil {
		return place{}
	}
	return place{r, min(s.Step, len(r.Steps)-1)}
}

// question returns the question that is open, or nil.
func (p *player) question() *lesson.Question {
	if at := p.asking; at.recording != nil && p.doc.Scene().Predict && at == p.place() {
		return at.recording.Steps[at.step+1].Ask
	}
	return nil
}

func (p *player) pause() { p.timer.Stop() }

// choose starts a lesson from its first step.
func (p *player) choose(name string) {
	p.pause()
	p.score, p.asked = 0, 0
	p.doc.Change(func(s *scene.Scene) { s.Lesson, s.Step = lesson.Find(name).Name, 0 })
}

// seek pauses at a step, within the recording.
func (p *player) seek(step int) {
	p.pause()
	if at := p.place(); at.recording != nil {
		p.doc.Change(func(s *scene.Scene) { s.Step = max(0, min(step, len(at.recording.Steps)-1)) })
		p.asking, p.last = place{}, verdict{}
	}
}

// next goes one step on, or stops to ask first.
func (p *player) next() {
	p.pause()
	switch at := p.place(); {
	case at.isLast():
	case p.doc.Scene().Predict && at.recording.Steps[at.step+1].Ask != nil && p.question() == nil:
		p.asking = at
	default:
		p.seek(at.step + 1)
	}
}

// back goes one step back, or only closes the question.
func (p *player) back() {
	step := p.place().step
	if p.question() == nil {
		step--
	}
	p.seek(step)
}

func (p *player) playOrPause() {
	switch {
	case p.timer.Running():
		p.pause()
	case p.place().isLast():
		p.seek(0)
		p.wait()
	default:
		p.next()
		p.wait()
	}
}

// wait plays on after a step's time, unless the lesson has ended or is asking.
func (p *player) wait() {
	if p.place().isLast() || p.question() != nil {
		return
	}
	p.timer.After(p.env, time.Duration(float64(stepTime)/p.speed), func() {
		p.next()
		p.wait()
	})
}

// reshow changes which steps are shown, and stays at the same moment.
func (p *player) reshow(change func(*scene.Scene)) {
	before := p.place()
	p.pause()
	p.doc.Change(change)
	p.score, p.asked = 0, 0
	if after := p.place().recording; after != nil && before.recording != nil && after != before.recording {
		event := before.recording.Steps[before.step].Event
		p.seek(sort.Search(len(after.Steps), func(i int) bool { return after.Steps[i].Event > event }) - 1)
	}
}

// answerWith answers the open question with the point that has an index.
func (p *player) answerWith(index int) {
	if q, r := p.question(), p.place().recording; q.Point.Exists() {
		right, fault := r.Judge(q, index)
		p.mark(verdict{right: right, fault: fault, picked: r.Space.ID(index)})
	}
}

// answerYes answers the open question with yes or no.
func (p *player) answerYes(yes bool) {
	if q := p.question(); q != nil {
		p.mark(verdict{right: q.Yes == yes, picked: plotview.None})
		p.env.Focus("next")
	}
}

// mark scores an answer, and shows the step that settles it.
func (p *player) mark(v verdict) {
	p.seek(p.place().step + 1)
	v.at = p.place()
	p.last = v
	p.asked++
	if v.right {
		p.score++
	}
}

// feedback returns what to say of the last answer, while its step is shown.
func (p *player) feedback() string {
	switch {
	case p.last.at.recording == nil || p.last.at != p.place():
		return ""
	case p.last.right:
		return "Right."
	}
	return strings.TrimSpace("Not quite. " + p.last.fault)
}

// wrongPick returns the id of the point that feedback finds fault with, or None.
func (p *player) wrongPick() int {
	if p.feedback() == "" || p.last.right {
		return plotview.None
	}
	return p.last.picked
}

func (p *player) keys(cursorShown func() bool) ui.Keymap {
	free := func(k host.Key) bool { return k.In != host.InChoice }
	arrows := func(k host.Key) bool { return free(k) && !cursorShown() }
	return ui.Keymap{Title: "In a lesson", Keys: []ui.Key{
		{Label: "Space", Help: "Play or pause", Names: []string{" "},
			When: func(k host.Key) bool { return k.In != host.InButton }, Do: func(host.Key) { p.playOrPause() }},
		{Label: "←, →", Help: "Step; also Page Up and Page Down", Names: []string{"ArrowRight"}, When: arrows, Do: func(host.Key) { p.next() }},
		{Names: []string{"ArrowLeft"}, When: arrows, Do: func(host.Key) { p.back() }},
		{Names: []string{"PageDown"}, Do: func(host.Key) { p.next() }},
		{Names: []string{"PageUp"}, Do: func(host.Key) { p.back() }},
		{Label: "Home, End", Help: "First or last step", Names: []string{"Home"}, When: free, Do: func(host.Key) { p.seek(0) }},
		{Names: []string{"End"}, When: free, Do: func(host.Key) { p.seek(math.MaxInt32) }},
	}}
}
