// Package drill is the page of one exercise.
package drill

import (
	"slices"
	"strconv"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/practice/taskpage"
	"github.com/paretoscope/paretoscope/app/stage"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/draw/plot"
	"github.com/paretoscope/paretoscope/internal/draw/surface"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/teach/exercise"
	"github.com/paretoscope/paretoscope/internal/teach/sketch"
	"github.com/paretoscope/paretoscope/internal/teach/task"
)

// A Drill is an exercise being worked.
type Drill struct {
	env      ui.Env
	draft    taskpage.Draft
	homework bool // so the answer is not on offer

	attempt  Attempt
	revealed bool
	pointed  int // as in sketch.Attempt
}

// New returns the page of an exercise, with the work that a draft holds.
func New(env ui.Env, e *exercise.Exercise, draft taskpage.Draft, homework bool) *Drill {
	return &Drill{env: env, draft: draft, homework: homework, attempt: Load(e, draft), pointed: exercise.Nobody}
}

// Solved reports whether the student has checked a right answer.
func (d *Drill) Solved() bool { return d.attempt.solved() }

func (d *Drill) set(a Attempt) {
	d.attempt, d.revealed = a, false
	d.draft.Set(a.String())
}

func (d *Drill) shown() Attempt {
	if d.revealed {
		return Attempt{d.attempt.Exercise, d.attempt.Solution(), true}
	}
	return d.attempt
}

func (d *Drill) check() {
	if a := d.attempt; len(a.picks) > 0 {
		d.set(Attempt{a.Exercise, a.picks, true})
	}
}

func (d *Drill) undo() {
	if a := d.attempt; len(a.picks) > 0 {
		d.set(Attempt{a.Exercise, a.picks[:len(a.picks)-1], false})
	}
}

func (d *Drill) startOver() {
	d.pointed = exercise.Nobody
	d.set(Attempt{Exercise: d.attempt.Exercise})
}

// Keys returns the keys of the exercise.
func (d *Drill) Keys() []ui.Keymap {
	if d.attempt.Name == task.Matrix {
		return d.matrixKeys()
	}
	return []ui.Keymap{{Title: "Exercise", Keys: []ui.Key{
		{Label: "←, →", Help: "Visit the points", Names: []string{"ArrowLeft", "ArrowRight"}, When: outsideChoice, Do: d.visit},
		{Label: "Enter", Help: "Pick the point, or take it back"},
		{Label: "Backspace", Help: "Take the last pick back", Names: []string{"Backspace"}, Do: func(host.Key) { d.undo() }},
		{Ctrl: true, Names: []string{"z"}, Do: func(host.Key) { d.undo() }},
		{Label: "C", Help: "Check the answer", Names: []string{"c"}, When: outsideChoice, Do: func(host.Key) { d.check() }},
	}}}
}

func outsideChoice(k host.Key) bool { return k.In != host.InChoice }

func pointID(i int) string { return "point-" + strconv.Itoa(i+1) }

func (d *Drill) visit(k host.Key) {
	count := len(d.attempt.Points)
	next, err := strconv.Atoi(strings.TrimPrefix(k.ID, "point-")) // counted from 1, so the place of the one after
	if err == nil && k.Name == "ArrowLeft" {
		next += count - 2
	}
	d.pointed = next % count
	d.env.Focus(pointID(d.pointed))
}

// Spoken returns the feedback.
func (d *Drill) Spoken() string { return d.feedback().String() }

// Render returns the stage and the panel.
func (d *Drill) Render(f taskpage.Frame) g.Node {
	a, reveal := d.attempt, "Show the answer"
	if d.revealed {
		reveal = "Back to my attempt"
	}
	idle, checkStyle := ui.Unavailable(len(a.picks) == 0), "primary"
	if d.Solved() {
		checkStyle = ""
	}
	prompt, method := instructions(a.Exercise)
	return g.Group{
		stage.Section(f.Bar, ui.Para("asked", prompt), d.board(d.env.Theme(f.View.Present))),
		stage.Panel(f.View,
			g.Iff(a.Name == task.Matrix, d.matrix),
			d.feedback().Render("outcome"),
			ui.Box("buttons",
				g.If(a.Name != task.Matrix, g.Group{
					ui.Button(checkStyle, "Check", ui.Click("check", d.check), idle),
					ui.Button("", "Undo", ui.Click("take-back", d.undo), idle),
				}),
				ui.Button("", "Start over", ui.Click("start-over", d.startOver), idle), f.Next),
			ui.Box("more", ui.Disclosure("method", "How to go about it", ui.Para("idea", method)),
				g.If(!d.homework, ui.Button("link", reveal, ui.Click("reveal", func() { d.revealed = !d.revealed }))), f.Foot),
		),
	}
}

// board is the picture, with a button over each point, which a finger, a key and a screen reader can all use.
func (d *Drill) board(theme plot.Theme) g.Node {
	type key struct {
		theme    plot.Theme
		exercise *exercise.Exercise
		attempt  string
		pointed  int
	}
	a := d.shown()
	picture := sketch.Attempt{Exercise: a.Exercise, Answer: a.picks, Checked: a.checked, Pointed: d.pointed}
	var buttons g.Group
	for i := range a.Points {
		given := a.Name == task.FarthestFirst && slices.Contains(a.WithEnds(nil), i)
		if a.Name != task.Matrix {
			buttons = append(buttons, d.point(i, slices.Contains(a.picks, i) || given, given))
		}
	}
	return h.Div(h.ID("plot"), h.Class("board "+a.Name), h.TabIndex("-1"),
		ui.Canvas("board", "", key{theme, a.Exercise, a.String(), d.pointed}, func(s surface.Surface, w, h, _ float64) { picture.Draw(s, w, h, theme) }),
		ui.Box("square", buttons))
}

func (d *Drill) point(i int, picked, given bool) g.Node {
	e := d.attempt.Exercise
	x, y := sketch.Place(e.Points[i])
	label := "Point " + strconv.Itoa(i+1) + " at " + strconv.Itoa(int(e.Points[i].X)) + ", " + strconv.Itoa(int(e.Points[i].Y))
	hover := func(over bool) {
		d.pointed = exercise.Nobody
		if over {
			d.pointed = i
		}
	}
	return ui.Button("spot", "", ui.Click(pointID(i), func() { d.set(d.attempt.with(i)) }), ui.Hover(pointID(i), hover),
		h.Aria("label", label), ui.State("pressed", picked), ui.Unavailable(given),
		h.Style("left:"+strconv.FormatFloat(100*x, 'f', 2, 64)+"%;top:"+strconv.FormatFloat(100*y, 'f', 2, 64)+"%"))
}
