package scene

import (
	"bytes"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestPackedDataIsJudgedByItsDeclaredSize(t *testing.T) {
	for n := range 12 { // for each way in which base64 can end
		want := []byte("abcdefghijklmnop"[:n])
		if got, err := unpack(pack(want), n); err != nil || !bytes.Equal(got, want) {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	}
	claiming := func(size uint32) []byte {
		packed := fixture.Must(base64.RawURLEncoding.AppendDecode(nil, pack(make([]byte, 50_000))))
		binary.LittleEndian.PutUint32(packed[len(packed)-4:], size)
		return base64.RawURLEncoding.AppendEncode(nil, packed)
	}
	// Had it been unpacked, the false size would have shown as damage.
	if _, err := unpack(claiming(60_000), 55_000); err == nil || !strings.Contains(err.Error(), "more than the limit") {
		t.Errorf("a size over the limit: got %v", err)
	}
	for _, size := range []uint32{10, 49_999, 50_001, 1 << 31} {
		if _, err := unpack(claiming(size), 55_000); !errors.Is(err, errCut) {
			t.Errorf("a false size of %d: got %v", size, err)
		}
	}
}
