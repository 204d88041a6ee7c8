// Package isolate judges programs in child processes, so that one that exhausts memory or
// never ends takes only itself down. The child is the running executable, started anew.
package isolate

import (
	"context"
	"encoding/gob"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"runtime/debug"
	"sync"
	"time"

	"github.com/paretoscope/paretoscope/internal/teach/judge"
	"github.com/paretoscope/paretoscope/internal/teach/program"
)

// childMark is the environment variable that makes a process a child.
const childMark = "PARETOSCOPE_JUDGE"

// maxMemory bounds a child's bytes, where the system lets it. The sandbox stops most programs well before.
const maxMemory = 1 << 30

// A child takes over here and not in main, so that any executable with this package can be
// one, a test's included.
func init() {
	if os.Getenv(childMark) != "" {
		serve(os.Stdin, os.Stdout)
		os.Exit(0)
	}
}

// serve answers jobs until its parent closes the pipe.
func serve(in io.Reader, out io.Writer) {
	limitMemory(maxMemory)
	debug.SetMaxStack(maxMemory / 8)
	debug.SetGCPercent(400) // the heap is tiny, and most of it garbage
	debug.SetMemoryLimit(maxMemory / 3)
	jobs, reports := gob.NewDecoder(in), gob.NewEncoder(out)
	for {
		var job program.Job
		if jobs.Decode(&job) != nil {
			return
		}
		orphaned := time.AfterFunc(2*program.Timeout, func() { os.Exit(1) }) // a living parent ends it sooner
		if reports.Encode(judge.Run(job)) != nil {
			return
		}
		orphaned.Stop()
	}
}

// Run returns the jobs' reports, in their order, using all processors. It ends a job that lasts
// longer than the timeout. It fails only if no child can be started, or ctx ends.
func Run(ctx context.Context, jobs []program.Job, timeout time.Duration) ([]program.Report, error) {
	ctx, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	queue := make(chan int, len(jobs))
	for i := range jobs {
		queue <- i
	}
	close(queue)
	reports := make([]program.Report, len(jobs))
	var lanes sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), 8) {
		lanes.Go(func() {
			var c child
			defer c.end()
			for i := range queue {
				if err := c.start(ctx); err != nil {
					fail(fmt.Errorf("no process can be started to run the programs in: %w", err))
					return
				}
				reports[i] = c.run(jobs[i], timeout)
			}
		})
	}
	lanes.Wait()
	return reports, context.Cause(ctx)
}

// A child is a process that does one job after another. The zero value has yet to start.
type child struct {
	command *exec.Cmd
	jobs    *gob.Encoder
	reports *gob.Decoder
}

// start starts the process, unless it is running.
func (c *child) start(ctx context.Context) error {
	if c.command != nil {
		return nil
	}
	self, err := os.Executable()
	if err != nil {
		return err
	}
	command := exec.CommandContext(ctx, self)
	command.Env = append(os.Environ(), childMark+"=1", "GOMAXPROCS=2")
	in, err := command.StdinPipe()
	if err != nil {
		return err
	}
	out, err := command.StdoutPipe()
	if err != nil {
		return err
	}
	if err := command.Start(); err != nil {
		return err
	}
	*c = child{command, gob.NewEncoder(in), gob.NewDecoder(out)}
	return nil
}

func (c *child) run(job program.Job, timeout time.Duration) (r program.Report) {
	process := c.command.Process
	timer := time.AfterFunc(timeout, func() { _ = process.Kill() })
	answered := c.jobs.Encode(job) == nil && c.reports.Decode(&r) == nil
	inTime := timer.Stop()
	if !answered || !inTime {
		c.end()
	}
	switch {
	case answered:
		return r
	case inTime:
		return program.OutOfMemory
	}
	return program.OutOfTime
}

func (c *child) end() {
	if c.command != nil {
		_ = c.command.Process.Kill() // it may have ended by itself
		_ = c.command.Wait()         // which reports the kill
		*c = child{}
	}
}
