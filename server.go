// Paretoscope picks the k points that best represent a Pareto front. With no
// arguments it serves its page; `paretoscope help` lists the other commands.
package main

import (
	"context"
	"embed"
	"os"

	"github.com/paretoscope/paretoscope/internal/cli"
)

// source lets the command build the page wherever it is installed.
//
//go:embed go.mod go.sum algo app internal wasm
var source embed.FS

func main() {
	os.Exit(cli.Main(context.Background(), cli.Env{In: os.Stdin, Out: os.Stdout, Err: os.Stderr, Source: source}, os.Args[1:]))
}
