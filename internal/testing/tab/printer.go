package tab

import (
	"errors"
	"time"

	"github.com/paretoscope/paretoscope/internal/draw/encode"
	"github.com/paretoscope/paretoscope/internal/draw/paper"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// PrintTime is how long a figure's file takes. Its preview takes WorkTime.
const PrintTime = 500 * time.Millisecond

// Printing implements host.Printer. The scene crosses as it does to a worker.
func (f fake) Printing() host.PrintFunc {
	return func(j paper.Job, format string, done func(*paper.Figure, []byte, error)) func() {
		delay := PrintTime
		if format == "" {
			delay = WorkTime
		}
		return f.After(delay, func() {
			if f.Offline {
				done(nil, nil, errors.New("the part of Paretoscope that does this could not be downloaded; go online and try again"))
				return
			}
			j.Scene = fixture.Must(scene.Attach(j.Scene.Detached(), j.Scene.Table))
			done(encode.Print(j, format))
		})
	}
}
