// This program does all for which the runtime reads its function table.
package main

import (
	"fmt"
	"reflect"
	"runtime"
	"runtime/debug"
	"strings"
)

type number int

func (n number) String() string { return fmt.Sprint(int(n)) }

// sum grows the stack, and collects garbage while only the stack points at its numbers.
func sum(n int) int {
	box := boxed(n)
	if n == 0 {
		runtime.GC()
		for range 100_000 {
			boxed(-1)
		}
		return 0
	}
	return sum(n-1) + *box
}

//go:noinline
func boxed(n int) *int { return &n }

func recovers(f func()) (did bool) {
	defer func() { did = recover() != nil }()
	f()
	return false
}

var nilNumber fmt.Stringer = (*number)(nil)

func main() {
	var made func(int) int
	reflect.ValueOf(&made).Elem().Set(reflect.MakeFunc(reflect.TypeOf(made), func(in []reflect.Value) []reflect.Value {
		return []reflect.Value{reflect.ValueOf(sum(int(in[0].Int())))}
	}))
	total := make(chan int)
	go func() { total <- made(10_000) }()
	fmt.Println(<-total,
		recovers(func() { _ = []int{}[sum(1)] }),
		recovers(func() { _ = nilNumber.String() }),
		strings.Contains(string(debug.Stack()), "main.go"))
}
