package cli

import (
	"context"
	"fmt"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// hangUp is SIGHUP, which package syscall does not name for wasm.
const hangUp = syscall.Signal(1)

// deferSignals runs work that has temporary files. A signal that would end the process
// ends work's context instead, and then the process once work has returned. One that
// the process ignores, as under nohup, stays ignored.
func deferSignals(ctx context.Context, work func(context.Context) error) error {
	caught := make(chan os.Signal, 1)
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, hangUp} {
		if !signal.Ignored(s) {
			signal.Notify(caught, s)
		}
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	first := make(chan os.Signal)
	go func() {
		s := <-caught
		cancel()
		first <- s
	}()
	err := work(ctx)
	signal.Stop(caught)
	close(caught)
	if s := <-first; s != nil {
		raise(s)
		return fmt.Errorf("stopped by a signal: %v", s)
	}
	return err
}

// raise ends the process by a signal, so that a shell sees why it ended and stops its
// loop too. It returns where a process cannot signal itself.
func raise(s os.Signal) {
	if self, err := os.FindProcess(os.Getpid()); err == nil && self.Signal(s) == nil {
		time.Sleep(5 * time.Second) // another thread may take the signal
	}
}
