package store

import (
	"hash/crc32"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/input/table"
	"github.com/paretoscope/paretoscope/internal/model/scene"
	"github.com/paretoscope/paretoscope/internal/model/suggest"
)

// The trade-offs last used are kept on one line under one key, newest first. Each is
// a checksum of the columns and the values of tradeOffSettings, with commas between; spaces separate them.
const (
	tradeOffsKey = "habits" // as released
	maxTradeOffs = 30
)

var tradeOffSettings = []string{"x", "y", "xgoal", "ygoal", "xlog", "ylog"}

// LastTradeOff returns the trade-off that the user last set on a table with the same columns
// as this scene's.
func LastTradeOff(storage host.Storage, s scene.Scene) (suggest.TradeOff, bool) {
	text, _ := storage.Get(tradeOffsKey) // blocked storage holds none
	for entry := range strings.FieldsSeq(text) {
		values := strings.Split(entry, ",")
		if values[0] != signature(s.Table) || len(values) != 1+len(tradeOffSettings) {
			continue
		}
		for i, key := range tradeOffSettings {
			if s.Set(key, values[1+i]) != nil {
				return suggest.TradeOff{}, false
			}
		}
		return suggest.Of(s), s.Check() == nil
	}
	return suggest.TradeOff{}, false
}

// RememberTradeOff remembers a scene's trade-off for its table's columns.
func RememberTradeOff(storage host.Storage, s scene.Scene) {
	entry := signature(s.Table)
	text, _ := storage.Get(tradeOffsKey)
	others := slices.DeleteFunc(strings.Fields(text), func(other string) bool { return strings.HasPrefix(other, entry+",") })
	for _, key := range tradeOffSettings {
		entry += "," + s.Get(key)
	}
	entries := append([]string{entry}, others[:min(len(others), maxTradeOffs-1)]...)
	_ = storage.Set(tradeOffsKey, strings.Join(entries, " ")) // it is only a convenience, and the saver reports full storage
}

func signature(t *table.Table) string {
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(suggest.Signature(t)))), 36)
}
