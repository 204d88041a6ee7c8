// Package race is the mode that times the algorithms against each other.
package race

import (
	"fmt"

	"github.com/paretoscope/paretoscope/app/document"
	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/teach/race"
)

// Mode is Race.
type Mode struct {
	env ui.Env
	doc *document.Document
	job ui.Job
	run *run // the latest
}

// A run is one start of a race.
type run struct {
	race *race.Race
	laps []race.Lap
}

// New returns the mode for a document.
func New(env ui.Env, doc *document.Document) *Mode { return &Mode{env: env, doc: doc, run: new(run)} }

// Enter implements app.Mode.
func (*Mode) Enter(*scene.View) {}

// Leave implements app.Mode.
func (m *Mode) Leave() { m.job.Stop() }

// Update implements app.Mode. Choosing another race ends the one that is running.
func (m *Mode) Update() {
	if chosen := race.Find(m.doc.Scene().Race); chosen != m.run.race {
		m.job.Stop()
		m.run = &run{race: chosen}
	}
}

// Keys implements app.Mode.
func (*Mode) Keys() []ui.Keymap { return nil }

// Spoken implements app.Mode. Without counts it changes seldom enough to be spoken.
func (m *Mode) Spoken() string {
	if m.job.Running() {
		return "The race is running."
	}
	return m.status()
}

// Exportable implements app.Mode.
func (m *Mode) Exportable() document.Outcome { return m.doc.Outcome() }

func (m *Mode) startOrCancel() {
	if m.job.Running() {
		m.job.Stop()
		return
	}
	r := &run{race: m.run.race}
	m.run = r
	m.job.Begin(m.env.Race(r.race.Name, func(lap race.Lap) { r.laps = append(r.laps, lap) }, func(err error) {
		m.job.End()
		if err != nil {
			m.env.Fail("The race stopped. " + words.Sentence(err.Error()))
		}
	}))
}

func (m *Mode) status() string {
	switch n, all := len(m.run.laps), m.run.race.Laps(); {
	case m.job.Running():
		return fmt.Sprintf("Running: %d of %d done.", n, all)
	case n == all:
		return "Finished."
	case n > 0:
		return fmt.Sprintf("Cancelled after %d of %d.", n, all)
	}
	return "Ready."
}
