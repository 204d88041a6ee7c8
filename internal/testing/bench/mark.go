//go:build !wasm

package main

import (
	"context"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"

	"github.com/paretoscope/paretoscope/internal/cli"
	"github.com/paretoscope/paretoscope/internal/teach/homework"
	"github.com/paretoscope/paretoscope/internal/teach/task"
	"github.com/paretoscope/paretoscope/internal/testing/fixture"
	"github.com/paretoscope/paretoscope/internal/testing/student"
)

func benchMark() {
	dir := fixture.Must(os.MkdirTemp("", "class"))
	defer func() { _ = os.RemoveAll(dir) }()
	files, _ := student.Class(homework.Set{Number: 48213, Tasks: task.All}, 60)
	args := []string{"mark"}
	for name, text := range files {
		args = append(args, filepath.Join(dir, name))
		if err := os.WriteFile(args[len(args)-1], []byte(text), 0o600); err != nil {
			log.Panic(err)
		}
	}
	took := once(func() {
		if cli.Main(context.Background(), cli.Env{Out: io.Discard, Err: os.Stderr}, args) != 0 {
			log.Panic("mark failed")
		}
	})
	fmt.Printf("%.1f s (target: under 60 s)\n", took/1000)
}
