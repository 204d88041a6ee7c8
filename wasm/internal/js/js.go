//go:build js && wasm

// Package js is the one user of safejs. It lets calls be chained, by raising
// safejs's errors to the nearest [Try]. A caller that expects a failure, as from
// storage, has a Try of its own, and every callback runs inside one.
package js

import (
	"fmt"
	"unsafe"

	"github.com/hack-pad/safejs"
)

// A Value is a JavaScript value. The zero value is undefined.
type Value struct{ v safejs.Value }

// An Object is the argument that becomes a plain JavaScript object.
type Object = map[string]any

// Try runs f, and returns the error or the panic that ended it.
func Try(f func()) (err error) {
	defer func() {
		if p := recover(); p != nil {
			if err, _ = p.(error); err == nil {
				err = fmt.Errorf("%v", p)
			}
		}
	}()
	f()
	return nil
}

func raise(err error) {
	if err != nil {
		panic(err)
	}
}

func must[T any](v T, err error) T {
	raise(err)
	return v
}

func unwrap(arg any) any {
	switch arg := arg.(type) {
	case Value:
		return arg.v
	case Func:
		return arg.f
	case []any:
		for i := range arg {
			arg[i] = unwrap(arg[i])
		}
	case Object:
		for key := range arg {
			arg[key] = unwrap(arg[key])
		}
	}
	return arg
}

// Global returns globalThis.
func Global() Value { return Value{safejs.Global()} }

var classes = map[string]safejs.Value{}

// New calls a global constructor.
func New(class string, args ...any) Value {
	constructor, ok := classes[class]
	if !ok {
		constructor = Global().Get(class).v
		classes[class] = constructor
	}
	unwrap(args)
	return Value{must(constructor.New(args...))}
}

// Get returns a property whose getter cannot throw. Go catches exceptions only in
// calls, and one from a getter would end the program.
func (v Value) Get(name string) Value { return Value{must(v.v.Get(name))} }

// GetRisky returns a property whose getter may throw.
func (v Value) GetRisky(name string) Value { return Global().Get("Reflect").Call("get", v, name) }

// Set sets a property.
func (v Value) Set(name string, x any) { raise(v.v.Set(name, unwrap(x))) }

// Call calls a method.
func (v Value) Call(method string, args ...any) Value {
	unwrap(args)
	return Value{must(v.v.Call(method, args...))}
}

// Exists reports whether v is neither null nor undefined.
func (v Value) Exists() bool { return !v.v.IsNull() && !v.v.IsUndefined() }

// Is reports whether v === w.
func (v Value) Is(w Value) bool { return v.v.Equal(w.v) }

// Bool returns whether v is truthy.
func (v Value) Bool() bool { return must(v.v.Truthy()) }

// Float returns a number.
func (v Value) Float() float64 { return must(v.v.Float()) }

// Int returns a number, truncated.
func (v Value) Int() int { return must(v.v.Int()) }

// String returns a string, or "" for null and undefined.
func (v Value) String() string {
	if !v.Exists() {
		return ""
	}
	return must(v.v.String())
}

// Items returns the elements of an array or list.
func (v Value) Items() []Value {
	items := make([]Value, must(v.v.Length()))
	for i := range items {
		items[i] = Value{must(v.v.Index(i))}
	}
	return items
}

// Pack copies a slice's memory into a new Uint8Array. T must hold no pointers.
func Pack[T any](items []T) Value {
	data := memory(items)
	array := New("Uint8Array", len(data))
	must(safejs.CopyBytesToJS(array.v, data))
	return array
}

// Unpack is the inverse of Pack.
func Unpack[T any](array Value) []T {
	var item T
	items := make([]T, array.Get("length").Int()/int(unsafe.Sizeof(item)))
	array.CopyTo(memory(items))
	return items
}

// CopyTo copies a Uint8Array into data, and returns how many bytes that was.
func (v Value) CopyTo(data []byte) int { return must(safejs.CopyBytesToGo(data, v.v)) }

func memory[T any](items []T) []byte {
	var item T
	return unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(items))), len(items)*int(unsafe.Sizeof(item)))
}

// A Func is a Go function that JavaScript can call, until it is released.
type Func struct{ f safejs.Func }

// OnError hears of whatever ends a callback early.
var OnError = func(error) {}

// Guard runs f, and tells OnError if it ends early.
func Guard(f func()) {
	if err := Try(f); err != nil {
		OnError(err)
	}
}

// FuncOf wraps f, which gets the first argument.
func FuncOf(f func(Value)) Func {
	return Func{must(safejs.FuncOf(func(_ safejs.Value, args []safejs.Value) any {
		var arg Value
		if len(args) > 0 {
			arg.v = args[0]
		}
		Guard(func() { f(arg) })
		return nil
	}))}
}

// Release frees f. It must not be called from JavaScript afterwards.
func (f Func) Release() { f.f.Release() }

// Listen adds a listener for the life of the page. It listens while the event
// descends, so that it also hears those that do not bubble, and may prevent it.
func (v Value) Listen(event string, f func(Value)) {
	v.Call("addEventListener", event, FuncOf(f), Object{"capture": true, "passive": false})
}

// Await calls done once a promise has settled.
func (v Value) Await(done func(result Value, err error)) {
	var resolved, rejected Func
	finish := func(result Value, err error) {
		resolved.Release()
		rejected.Release()
		done(result, err)
	}
	resolved = FuncOf(func(result Value) { finish(result, nil) })
	rejected = FuncOf(func(reason Value) { finish(Value{}, fmt.Errorf("%s", Global().Call("String", reason))) })
	v.Call("then", resolved, rejected)
}
