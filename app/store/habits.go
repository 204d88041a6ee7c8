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

// Habits are kept on one line under one key, newest first. Each is a checksum of
// the columns and the values of habitKeys, with commas between; spaces part them.
const (
	habitsKey = "habits"
	maxHabits = 30
)

var habitKeys = []string{"x", "y", "xgoal", "ygoal", "xlog", "ylog"}

// Habit returns the trade-off that the user last set on a table with the same columns
// as this scene's.
func Habit(storage host.Storage, s scene.Scene) (suggest.TradeOff, bool) {
	text, _ := storage.Get(habitsKey) // blocked storage holds none
	for habit := range strings.FieldsSeq(text) {
		values := strings.Split(habit, ",")
		if values[0] != signature(s.Table) || len(values) != 1+len(habitKeys) {
			continue
		}
		for i, key := range habitKeys {
			if s.Set(key, values[1+i]) != nil {
				return suggest.TradeOff{}, false
			}
		}
		return suggest.Of(s), s.Check() == nil
	}
	return suggest.TradeOff{}, false
}

// NoteHabit remembers a scene's trade-off for its table's columns.
func NoteHabit(storage host.Storage, s scene.Scene) {
	habit := signature(s.Table)
	text, _ := storage.Get(habitsKey)
	others := slices.DeleteFunc(strings.Fields(text), func(other string) bool { return strings.HasPrefix(other, habit+",") })
	for _, key := range habitKeys {
		habit += "," + s.Get(key)
	}
	habits := append([]string{habit}, others[:min(len(others), maxHabits-1)]...)
	_ = storage.Set(habitsKey, strings.Join(habits, " ")) // it is only a convenience, and the saver reports full storage
}

func signature(t *table.Table) string {
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE([]byte(suggest.Signature(t)))), 36)
}
