package publish

import (
	"crypto/sha256"
	"encoding/hex"
	"regexp"
	"strings"
)

// Digest returns twelve hex digits that tell the joined parts from other content.
func Digest(parts ...[]byte) string {
	h := sha256.New()
	for _, part := range parts {
		h.Write(part)
	}
	return hex.EncodeToString(h.Sum(nil)[:6])
}

// HashedName returns a file's name with its content's digest before the extension.
func HashedName(name string, content []byte) string {
	stem, extension, _ := strings.Cut(name, ".")
	return stem + "." + Digest(content) + "." + extension
}

var hashed = regexp.MustCompile(`^[\w-]+\.[0-9a-f]{12}\.`)

// IsHashed reports whether a name is from HashedName, so that its file never changes.
func IsHashed(name string) bool { return hashed.MatchString(name) }
