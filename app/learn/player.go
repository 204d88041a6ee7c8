package learn

import (
	"cmp"
	"math"
	"sort"
	"strings"
	"time"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/plotview"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/store"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/memo"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/course"
	"github.com/paretoscope/paretoscope/internal/teach/lesson"
)

// At speed 1, a step shows for about the time to read its sentence, and moves for the first part of that.
const (
	stepTime = 2400 * time.Millisecond
	moveTime = 600 * time.Millisecond
)

// A player moves over a lesson's recording. Its position is the scene's Step.
type player struct {
	env        ui.Env
	doc        *document.Document // the user's, whose view holds the lesson and the step
	course     *course.Course
	standIn    *stage.StandIn
	mine, demo *bench
	sheet      *store.Slot // the scene that was last cleared here
	recorded   memo.Last[recordingKey, *lesson.Recording]
	timer      ui.Job
	speed      float64
	motion     ui.Motion
	from       place // the step that the motion leaves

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

func newPlayer(env ui.Env, doc *document.Document, text *course.Course) *player {
	p := &player{env: env, doc: doc, course: text, standIn: stage.NewStandIn(env, doc), speed: 1}
	p.mine, p.demo = p.newBench(doc), p.newBench(p.standIn.Doc)
	return p
}

// lesson returns the open chapter's lesson, or else the one that the view names.
func (p *player) lesson() *lesson.Lesson {
	view := p.doc.Scene().View
	return lesson.Find(cmp.Or(lessonOf(p.course.Chapter(view.Chapter)), view.Lesson))
}

func (p *player) update() {
	if p.bench() == p.demo {
		p.standIn.Follow(p.lesson().Scene())
	}
	p.bench().view.Update()
}

func (p *player) leave() {
	p.pause()
	p.motion.Stop()
	p.mine.view.Leave()
	p.demo.view.Leave()
}

func (p *player) outcome() document.Outcome {
	var sample document.Sample
	if p.doc.Scene().Sample {
		sample = document.Sample{Above: lesson.MaxPoints, Front: lesson.SampleFront, Others: lesson.SampleOthers}
	}
	doc := p.bench().doc
	return doc.Plain(doc.Scene().Lambda, sample)
}

// place returns the current recording and step. There is no recording for a scene that
// is too large or has no result.
func (p *player) place() place {
	o := p.outcome()
	if o.Err != nil || o.Sketched || len(o.Space.Points) > lesson.MaxPoints {
		return place{}
	}
	s := o.Scene
	s.View = p.doc.Scene().View
	key := recordingKey{p.lesson(), lesson.InputOf(s, o.Result)}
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

// begin starts a lesson from its first step, on its own points or on the user's.
// With no name, the lesson stays the same.
func (p *player) begin(name string, demo bool) {
	p.leave()
	p.score, p.asked = 0, 0
	p.doc.Change(func(s *scene.Scene) {
		s.Lesson, s.Step, s.Kappa, s.Demo = cmp.Or(name, s.Lesson), 0, 0, scene.Demo{On: demo}
	})
}

// seek pauses at a step, within the recording.
func (p *player) seek(step int) {
	p.pause()
	p.motion.Stop()
	if at := p.place(); at.recording != nil {
		p.doc.Change(func(s *scene.Scene) { s.Step = max(0, min(step, len(at.recording.Steps)-1)) })
		p.asking, p.last = place{}, verdict{}
	}
}

// glide is seek with motion, for a step to a neighbour.
func (p *player) glide(step int) {
	p.from = p.place()
	p.seek(step)
	if p.place() != p.from {
		p.motion.Start(p.env, time.Duration(float64(moveTime)/p.speed))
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
		p.glide(at.step + 1)
	}
}

// back goes one step back, or only closes the question.
func (p *player) back() {
	step := p.place().step
	if p.question() == nil {
		step--
	}
	p.glide(step)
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

// mark scores an answer, and shows the step that decides it.
func (p *player) mark(v verdict) {
	p.glide(p.place().step + 1)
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

// keys work only while the player is in view: elsewhere they scroll the text. The
// arrows are the player's until the plot has a cursor.
func (p *player) keys(inView func() bool) ui.Keymap {
	free := func(k host.Key) bool { return k.In != host.InChoice && inView() }
	arrows := func(k host.Key) bool { return free(k) && !p.bench().view.HasCursor() }
	return ui.Keymap{Title: "In a lesson", Keys: []ui.Key{
		{Label: "Space", Help: "Play or pause", Names: []string{" "},
			When: func(k host.Key) bool { return k.In != host.InButton && inView() }, Do: func(host.Key) { p.playOrPause() }},
		{Label: "←, →", Help: "Step back or forward", Names: []string{"ArrowRight"}, When: arrows, Do: func(host.Key) { p.next() }},
		{Names: []string{"ArrowLeft"}, When: arrows, Do: func(host.Key) { p.back() }},
		{Label: "Home, End", Help: "First or last step", Names: []string{"Home"}, When: free, Do: func(host.Key) { p.seek(0) }},
		{Names: []string{"End"}, When: free, Do: func(host.Key) { p.seek(math.MaxInt32) }},
	}}
}
