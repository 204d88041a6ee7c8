package host

import "github.com/paretoscope/paretoscope/internal/teach/program"

// A Judge runs students' programs, in workers.
type Judge interface {
	// Judge does jobs one after another, and reports on each. The first call downloads what that
	// takes. Whatever a program does ends in a report; an error says that the rest could not be started.
	Judge(jobs []program.Job, each func(program.Report, error)) (cancel func())
	// Processors returns how many jobs can run at once.
	Processors() int
}
