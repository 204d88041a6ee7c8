package cli

import (
	"context"
	"io"
	"testing"
)

func BenchmarkBig(b *testing.B) {
	for b.Loop() {
		Main(context.Background(), Env{Out: io.Discard, Err: io.Discard}, []string{"solve", "/tmp/w/shots/reader/big.csv", "-k", "10"})
	}
}
