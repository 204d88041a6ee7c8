package host

import "github.com/paretoscope/paretoscope/internal/teach/program"

// A Judge runs students' programs, each in a worker of its own.
type Judge interface {
	// Judge does a job. The first call downloads what that takes. Whatever the program does ends
	// in a report; an error says that it could not be started.
	Judge(job program.Job, done func(program.Report, error)) (cancel func())
	// Processors returns how many jobs can run at once.
	Processors() int
}
