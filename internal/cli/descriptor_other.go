//go:build !unix

package cli

import "os"

// openDescriptor returns nil, as no path names a file descriptor here.
func openDescriptor(string) (*os.File, error) { return nil, nil }
