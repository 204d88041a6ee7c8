//go:build !dist

package web

// prebuilt returns no site: only a binary from `make dist` carries one.
func prebuilt() (Site, error) { return nil, nil }
