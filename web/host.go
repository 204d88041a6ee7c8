package web

import (
	"net"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"
)

// guard wraps the handler of a server that listens at addr. On a loopback address
// it keeps a user's scene from requests for other hosts: any site that the user visits
// can point its own name at 127.0.0.1, and the browser then lets it read the answers.
func (s Site) guard(addr net.Addr, handler http.Handler) http.Handler {
	hasScene := slices.ContainsFunc(s.names(), func(name string) bool { return strings.HasPrefix(name, "scene.") })
	if tcp, ok := addr.(*net.TCPAddr); !ok || !tcp.IP.IsLoopback() || !hasScene {
		return handler
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !isLoopbackHost(r.Host) {
			http.Error(w, "This server shows its file only at localhost or a loopback address. To serve other host names, give --addr another address.", http.StatusForbidden)
			return
		}
		handler.ServeHTTP(w, r)
	})
}

// isLoopbackHost reports whether a Host header names this machine whatever DNS says.
func isLoopbackHost(host string) bool {
	name := strings.ToLower((&url.URL{Host: host}).Hostname())
	if ip, err := netip.ParseAddr(name); err == nil {
		return ip.IsLoopback()
	}
	return strings.HasSuffix("."+strings.TrimSuffix(name, "."), ".localhost")
}
