package scene

import (
	"errors"
	"fmt"
	"hash/crc32"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/table"
)

// maxCopy is the largest table of a site that every autosave keeps a copy of.
const maxCopy = 1_000_000

// A Site is the table that a published site carries. Links and autosaves made there
// refer to it, and so stay short at any size. The zero value is a site without one.
type Site struct {
	Table  *table.Table
	Digest string // twelve hex digits, of the table's stored form
}

// holds reports whether the scene's table is the site's.
func (site Site) holds(s Scene) bool { return s.Table != nil && s.Table == site.Table }

// reference names the table, and then its columns, which may outlast its rows.
func (site Site) reference() string { return site.Digest + "-" + columnsSum(site.Table.Names()) }

const referenceLength = 12 + len("-") + 8

// is reports whether a reference is to the site's table as it is.
func (site Site) is(reference string) bool { return site.Table != nil && reference == site.reference() }

func columnsSum(names []string) string {
	return fmt.Sprintf("%08x", crc32.ChecksumIEEE(table.AppendRow(nil, names)))
}

// namesRows reports whether the scene says anything of rows by their numbers.
func (s Scene) namesRows() bool { return s != s.WithoutRows() }

// resolve gives a scene the table that it refers to. The scene has one already if
// it came with a copy. The note is for the user, if the site's table is another.
func (site Site) resolve(s *Scene, reference string) (note string, err error) {
	_, columns, _ := strings.Cut(reference, "-")
	switch {
	case site.is(reference):
		s.Table = site.Table
		return "", nil
	case s.Table != nil:
		return "The site’s table has changed since this scene was saved. This is the earlier table.", nil
	case site.Table == nil:
		return "", errors.New("it refers to a table that was published on a site, and that table is not here")
	case !site.startsWith(columns):
		return "", errors.New("the site’s table has changed since it was made, and has other columns")
	}
	s.Table = site.Table
	note = "The site’s table has changed since this scene was made. These are its settings on the current table"
	if !s.namesRows() {
		return note + ".", nil
	}
	*s = s.WithoutRows()
	return note + ", without its pinned, excluded, edited or baseline rows, whose numbers may mean other rows.", nil
}

// startsWith reports whether the table's first columns have this sum, so that settings
// that count columns still mean the same ones.
func (site Site) startsWith(sum string) bool {
	for names := site.Table.Names(); len(names) > 0; names = names[:len(names)-1] {
		if columnsSum(names) == sum {
			return true
		}
	}
	return false
}
