package surface

import (
	"reflect"
	"testing"
)

// A recording crosses to a worker as bytes, where a pointer would lead nowhere.
func TestWhatCrossesToAWorkerHoldsNoPointers(t *testing.T) {
	var check func(reflect.Type)
	check = func(part reflect.Type) {
		if part.Kind() == reflect.Struct {
			for field := range part.Fields() {
				check(field.Type)
			}
		} else if part.Kind() > reflect.Float64 {
			t.Errorf("a recording holds a %v", part)
		}
	}
	check(reflect.TypeFor[Call]())
	check(reflect.TypeFor[Command]())
}
