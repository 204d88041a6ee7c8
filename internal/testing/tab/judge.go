package tab

import (
	"time"

	"github.com/paretoscope/paretoscope/internal/teach/judge"
	"github.com/paretoscope/paretoscope/internal/teach/program"
)

// Judge implements host.Judge, and takes a moment as a worker does.
func (f fake) Judge(jobs []program.Job, each func(program.Report, error)) func() {
	return f.After(100*time.Millisecond, func() {
		for _, job := range jobs {
			each(judge.Run(job), nil)
		}
	})
}

// Processors implements host.Judge.
func (fake) Processors() int { return 2 }
