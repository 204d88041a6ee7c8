package scene

import (
	"bytes"
	"compress/gzip"
	"encoding/base64"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"math"

	"github.com/paretoscope/paretoscope/algo"
	"github.com/paretoscope/paretoscope/internal/input/table"
)

// packTo writes the parts as gzip in URL-safe base64. Gzip's checksum is what
// exposes a changed character.
func packTo(w io.Writer, parts ...[]byte) error {
	level := gzip.DefaultCompression
	if len(parts[len(parts)-1]) > MaxStored/16 {
		level = gzip.BestSpeed // no link holds this much, so time matters more
	}
	letters := base64.NewEncoder(base64.RawURLEncoding, w)
	z, _ := gzip.NewWriterLevel(letters, level) // the level is valid
	for _, part := range parts {
		if _, err := z.Write(part); err != nil {
			return err
		}
	}
	return errors.Join(z.Close(), letters.Close())
}

func pack(parts ...[]byte) []byte {
	var text bytes.Buffer
	_ = packTo(&text, parts...) // a Buffer takes every write
	return text.Bytes()
}

var errCut = errors.New("its data is cut short or changed")

func unpack(text []byte, limit int) ([]byte, error) {
	// Gzip ends with the unpacked size. Four letters make three bytes, so the
	// last ones can be decoded alone. Deflate packs at most 1032 to 1.
	end, err := base64.RawURLEncoding.AppendDecode(nil, text[max(0, len(text)/4*4-8):])
	if err != nil || len(end) < 4 {
		return nil, errCut
	}
	size := int64(binary.LittleEndian.Uint32(end[len(end)-4:]))
	if size > 1032*int64(base64.RawURLEncoding.DecodedLen(len(text))) {
		return nil, errCut
	}
	if size > int64(limit) {
		return nil, fmt.Errorf("it unpacks to more than the limit of %d MB, or is cut short", limit/1_000_000)
	}
	z, err := gzip.NewReader(base64.NewDecoder(base64.RawURLEncoding, bytes.NewReader(text)))
	if err != nil {
		return nil, errCut
	}
	data := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if n, err := data.ReadFrom(io.LimitReader(z, size+1)); err != nil || n > size {
		return nil, errCut
	}
	return data.Bytes(), nil
}

func unpackTable(text []byte, limit int) (*table.Table, error) {
	data, err := unpack(text, limit)
	if err != nil {
		return nil, err
	}
	return table.Restore(data)
}

// An edit is stored as a 32-bit id and two 64-bit floats, little-endian. A
// deletion has NaN for both.
const (
	editSize = 20
	maxID    = 2 * table.MaxRows
)

func packEdits(list []Edit) []byte {
	var data []byte
	for _, e := range list {
		if e.Deleted {
			e.To = algo.Point{X: math.NaN(), Y: math.NaN()}
		}
		data = binary.LittleEndian.AppendUint32(data, uint32(e.ID))
		data = binary.LittleEndian.AppendUint64(data, math.Float64bits(e.To.X))
		data = binary.LittleEndian.AppendUint64(data, math.Float64bits(e.To.Y))
	}
	return pack(data)
}

func unpackEdits(text []byte, limit int) ([]Edit, error) {
	data, err := unpack(text, limit)
	if err != nil {
		return nil, err
	}
	var list []Edit
	for ; len(data) >= editSize; data = data[editSize:] {
		id := binary.LittleEndian.Uint32(data)
		x, y := math.Float64frombits(binary.LittleEndian.Uint64(data[4:])), math.Float64frombits(binary.LittleEndian.Uint64(data[12:]))
		e := Edit{ID: int(id), Deleted: math.IsNaN(x) && math.IsNaN(y)}
		if !e.Deleted {
			e.To = algo.Point{X: x, Y: y}
		}
		finite := math.Abs(e.To.X) <= math.MaxFloat64 && math.Abs(e.To.Y) <= math.MaxFloat64
		if !finite || id > maxID || len(list) > 0 && list[len(list)-1].ID >= e.ID {
			break
		}
		list = append(list, e)
	}
	if len(data) > 0 {
		return nil, errors.New("its edits are out of order or not finite")
	}
	return list, nil
}
