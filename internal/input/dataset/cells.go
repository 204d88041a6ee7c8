package dataset

import (
	"encoding/binary"
	"encoding/hex"
	"math/big"
	"strconv"
	"time"
	"unicode/utf8"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/format"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

const (
	secondsPerDay = 86_400
	julianEpoch   = 2_440_588 // the Julian day of 1 January 1970
)

// text writes a value as a cell. Dates are stored as numbers, and must not pass for them.
func (l leaf) text(v parquet.Value) string {
	if v.IsNull() {
		return ""
	}
	switch logical := l.logical.(type) {
	case *format.DecimalType:
		return decimalText(v, int(logical.Scale))
	case *format.DateType:
		return time.Unix(int64(v.Int32())*secondsPerDay, 0).UTC().Format(time.DateOnly)
	case *format.TimestampType:
		return timeOf(v.Int64(), logical.Unit).Format(dateAndTime)
	case *format.TimeType:
		return timeOf(v.Int64(), logical.Unit).Format("15:04:05.999999999")
	case *format.Float16Type:
		return halfText(binary.LittleEndian.Uint16(v.ByteArray()))
	case *format.IntType:
		if !logical.IsSigned && v.Kind() == parquet.Int32 {
			return strconv.FormatUint(uint64(v.Uint32()), 10)
		} else if !logical.IsSigned {
			return strconv.FormatUint(v.Uint64(), 10)
		}
	}
	switch v.Kind() {
	case parquet.Float:
		return singleText(v.Float())
	case parquet.Double:
		return words.Exact(v.Double())
	case parquet.Int96: // Impala's and Spark's timestamp
		parts := v.Int96()
		return time.Unix((int64(parts[2])-julianEpoch)*secondsPerDay, int64(parts[1])<<32|int64(parts[0])).UTC().Format(dateAndTime)
	case parquet.ByteArray, parquet.FixedLenByteArray:
		return bytesText(v.ByteArray())
	default:
		return v.String()
	}
}

const dateAndTime = "2006-01-02 15:04:05.999999999"

func timeOf(ticks int64, unit format.TimeUnit) time.Time {
	switch unit.Value.(type) {
	case *format.MilliSeconds:
		return time.UnixMilli(ticks).UTC()
	case *format.MicroSeconds:
		return time.UnixMicro(ticks).UTC()
	}
	return time.Unix(0, ticks).UTC()
}

// bytesText returns text as it is, and the start of anything else in hexadecimal.
func bytesText(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	return "0x" + hex.EncodeToString(data[:min(len(data), 16)])
}

// decimalText writes an integer, or big-endian two's complement, over 10^scale.
func decimalText(v parquet.Value, scale int) string {
	n := new(big.Int)
	if v.Kind() == parquet.Int32 || v.Kind() == parquet.Int64 {
		n.SetInt64(v.Int64())
	} else if data := v.ByteArray(); len(data) > 0 {
		n.SetBytes(data)
		if data[0] >= 0x80 {
			n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(8*len(data))))
		}
	}
	x, _ := strconv.ParseFloat(n.String()+"e"+strconv.Itoa(-scale), 64) // infinite if out of range
	return words.Exact(x)
}
