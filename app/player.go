package app

import (
	"sort"
	"strconv"
	"strings"
	"time"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/memo"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
)

// stepTime is how long a step shows at speed 1: about the time to read its sentence.
const stepTime = 1600 * time.Millisecond

// A player moves over a lesson's recording. Its position is the scene's Step.
type player struct {
	recorded memo.Last[recordingKey, *lesson.Recording]
	timer    timer
	speed    float64 // 0 is 1

	asking       place // the step after which a question is open
	marked       place // the step that the last answer led to
	right        bool
	fault        string
	picked       int // the id of the point that was answered with
	score, asked int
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

func (p *player) pause() { p.timer.stop() }

func (p *player) reset() {
	p.pause()
	*p = player{speed: p.speed}
}

// place returns the current recording and step. There is no recording outside
// Learn, or for a scene that is too large or has no result.
func (a *App) place() place {
	if a.scene.Mode != scene.Learn {
		return place{}
	}
	s, v := a.scene, a.derive()
	if v.err != nil || v.rough || len(v.space.Points) > lesson.MaxPoints {
		return place{}
	}
	key := recordingKey{lesson.Find(s.Lesson), lesson.Input{
		Space: v.space, Metric: s.Metric, K: s.K, Lambda: v.result.Disc, Epsilon: s.Epsilon, Kappa: s.Kappa,
		Detail: s.Detail && !s.Predict, // an inner loop would give the answer away
	}}
	r, err := a.player.recorded.Get(key, func() (*lesson.Recording, error) { return key.lesson.Record(key.input) })
	if err != nil {
		return place{}
	}
	return place{r, min(s.Step, len(r.Steps)-1)}
}

// question returns the question that is open, or nil.
func (a *App) question() *lesson.Question {
	if at := a.player.asking; at.recording != nil && a.scene.Predict && at == a.place() {
		return at.recording.Steps[at.step+1].Ask
	}
	return nil
}

// seek goes to a step, within the recording.
func (a *App) seek(step int) {
	if at := a.place(); at.recording != nil {
		a.scene.Step = max(0, min(step, len(at.recording.Steps)-1))
		a.player.asking, a.player.marked = place{}, place{}
	}
}

// advance goes one step on, or stops to ask first. It reports whether playing can go on.
func (a *App) advance() bool {
	at := a.place()
	if at.recording == nil || at.step+1 == len(at.recording.Steps) {
		return false
	}
	if a.scene.Predict && at.recording.Steps[at.step+1].Ask != nil && a.question() == nil {
		a.player.asking, a.selected = at, none
		return false
	}
	a.seek(at.step + 1)
	return at.step+2 < len(at.recording.Steps)
}

func (a *App) play() {
	speed := a.player.speed
	if speed == 0 {
		speed = 1
	}
	a.player.timer.start(a, time.Duration(float64(stepTime)/speed), func() {
		if a.advance() {
			a.play()
		}
	})
}

func (a *App) lessonAction(action string, e host.Event) {
	p, at := &a.player, a.place()
	playing := p.timer.running()
	p.pause()
	switch action {
	case "choose":
		a.scene.Lesson, a.scene.Step = lesson.Find(e.Value+e.Arg).Name, 0
		p.reset()
	case "scene":
		s := lesson.Find(a.scene.Lesson).Scene()
		a.openHere(s)
		a.scene.Kappa = 0
	case "play":
		switch {
		case playing || at.recording == nil:
		case at.step+1 == len(at.recording.Steps):
			a.seek(0)
			a.play()
		case a.advance():
			a.play()
		}
	case "next":
		a.advance()
	case "back":
		if a.question() == nil {
			at.step--
		}
		a.seek(at.step)
	case "seek":
		if step, err := strconv.Atoi(e.Value + e.Arg); err == nil {
			a.seek(step)
		}
	case "speed":
		if p.speed, _ = strconv.ParseFloat(e.Value, 64); playing { // anything else is speed 1
			a.play()
		}
	case "detail", "predict":
		a.switchDetail(at, action, e.Value)
	case "verdict":
		if q := a.question(); q != nil && !q.Point.Exists() {
			a.mark(q.Yes == (e.Arg == "yes"), "", none)
			a.host.Focus("next")
		}
	}
}

// switchDetail changes which steps are shown, and stays at the same moment.
func (a *App) switchDetail(before place, key, value string) {
	if a.scene.Set(key, value) != nil {
		return
	}
	a.player.score, a.player.asked = 0, 0
	if after := a.place().recording; after != nil && before.recording != nil && after != before.recording {
		event := before.recording.Steps[before.step].Event
		a.seek(sort.Search(len(after.Steps), func(i int) bool { return after.Steps[i].Event > event }) - 1)
	}
}

// answerAt answers the open question with the point at a pixel.
func (a *App) answerAt(at plot.Pixel, reach float64) {
	q, r := a.question(), a.place().recording
	if i, ok := a.frame().Nearest(r.Space.Cloud, at, reach, true); ok && q.Point.Exists() {
		right, fault := r.Judge(q, i)
		a.mark(right, fault, r.Space.ID(i))
	}
}

// mark scores an answer, and shows the step that settles it.
func (a *App) mark(right bool, fault string, picked int) {
	p := &a.player
	a.seek(a.place().step + 1)
	p.marked, p.right, p.fault, p.picked = a.place(), right, fault, picked
	if p.asked++; right {
		p.score++
	}
}

// feedback returns what to say of the last answer, while its step is shown.
func (p *player) feedback(at place) string {
	switch {
	case at.recording == nil || p.marked != at:
		return ""
	case p.right:
		return "Right."
	}
	return strings.TrimSpace("Not quite. " + p.fault)
}

func (a *App) playerKey(k host.Key) bool {
	action, e := "", host.Event{}
	switch free := k.In != host.InChoice; {
	case k.Name == "PageDown", k.Name == "ArrowRight" && free:
		action = "next"
	case k.Name == "PageUp", k.Name == "ArrowLeft" && free:
		action = "back"
	case k.Name == "Home" && free:
		action, e.Arg = "seek", "0"
	case k.Name == "End" && free:
		action, e.Arg = "seek", "1000000"
	case k.Name == " " && k.In != host.InButton:
		action = "play"
	default:
		return false
	}
	a.lessonAction(action, e)
	return true
}
