package sandbox

import (
	"math/bits"
	"slices"

	"go.starlark.net/starlark"
	"go.starlark.net/syntax"
)

// builtins returns those that insertCharges calls, and stand-ins that charge for Starlark's own.
func (m *meter) builtins() starlark.StringDict {
	all := starlark.StringDict{}
	define := func(name string, do func(args starlark.Tuple) (starlark.Value, error)) {
		all[name] = starlark.NewBuiltin(name, func(_ *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, _ []starlark.Tuple) (starlark.Value, error) {
			return do(args)
		})
	}
	define(copied, func(args starlark.Tuple) (starlark.Value, error) { return args[0], m.create(size(args[0])) })
	define(method, func(args starlark.Tuple) (starlark.Value, error) { return m.charging(args[0]), nil })
	for _, op := range costlyOperators {
		define(operate+op.String(), func(args starlark.Tuple) (starlark.Value, error) {
			if err := m.chargeOperator(op, args[0], args[1]); err != nil {
				return nil, err
			}
			return starlark.Binary(op, args[0], args[1])
		})
		define(prepare+op.String(), func(args starlark.Tuple) (starlark.Value, error) {
			if kind := args[0].Type(); op == syntax.PLUS && kind == "list" || op == syntax.PIPE && kind == "dict" {
				return args[1], m.create(size(args[1])) // these grow in place
			}
			return args[1], m.chargeOperator(op, args[0], args[1])
		})
	}
	for _, name := range []string{
		"all", "any", "bytes", "dict", "enumerate", "fail", "getattr", "list", "max", "min", "print", "repr", "reversed", "set", "sorted", "str", "tuple", "zip",
	} {
		all[name] = m.charging(starlark.Universe[name])
	}
	return all
}

// charging returns a built-in function or method that first charges for its work, and any other value as it is.
func (m *meter) charging(v starlark.Value) starlark.Value {
	builtin, ok := v.(*starlark.Builtin)
	if !ok {
		return v
	}
	return starlark.NewBuiltin(builtin.Name(), func(thread *starlark.Thread, _ *starlark.Builtin, args starlark.Tuple, named []starlark.Tuple) (starlark.Value, error) {
		var err error
		if receiver := builtin.Receiver(); receiver != nil {
			err = m.chargeMethod(receiver, builtin.Name(), args, named)
		} else {
			err = m.chargeFunction(builtin.Name(), args, named)
		}
		if err != nil {
			return nil, err
		}
		result, err := builtin.CallInternal(thread, args, named)
		if builtin.Name() == "getattr" {
			result = m.charging(result)
		}
		return result, err
	})
}

func (m *meter) chargeOperator(op syntax.Token, x, y starlark.Value) error {
	switch op {
	case syntax.IN, syntax.NOT_IN:
		return m.spend(searched(y, x))
	case syntax.STAR:
		return m.create(product(x, y))
	case syntax.PERCENT:
		if _, formats := x.(starlark.String); formats {
			return m.create(written(starlark.Tuple{x, y}, nil))
		}
	}
	return m.create(size(x) + size(y))
}

// product returns the size of x * y, or for large integers its cost.
func product(x, y starlark.Value) int {
	if size(x) == 0 {
		x, y = y, x
	}
	if starlark.Len(x) < 0 {
		return size(x) * max(1, size(y))
	}
	times, _ := starlark.AsFloat(y)
	return int(max(0, min(float64(size(x))*times, maxItems+1)))
}

// searched returns how many items are looked at to find one in a collection.
func searched(collection, wanted starlark.Value) int {
	switch collection := collection.(type) {
	case *starlark.List, starlark.Tuple:
		items := collection.(starlark.Indexable)
		for i := range items.Len() {
			if equal, err := starlark.Equal(items.Index(i), wanted); equal || err != nil {
				return i + 1
			}
		}
		return items.Len()
	case starlark.String, starlark.Bytes:
		return size(collection)
	}
	return 0
}

// written returns about how long the arguments of a call are as text.
func written(args starlark.Tuple, named []starlark.Tuple) int {
	return deepSize(slices.Concat(args, slices.Concat(named...)), maxItems, 0)
}

func sizes(args starlark.Tuple) []int {
	list := make([]int, max(1, len(args)))
	for i, arg := range args {
		list[i] = min(size(arg), 1<<40) // so that sums and products cannot overflow
	}
	return list
}

func (m *meter) chargeFunction(name string, args starlark.Tuple, named []starlark.Tuple) error {
	for _, arg := range named {
		if arg[0] == starlark.String("iterable") {
			args = arg[1:]
		}
	}
	n := sizes(args)[0]
	switch name {
	case "getattr":
		return nil
	case "bytes", "fail", "print", "repr", "str":
		return m.create(written(args, named))
	case "min", "max", "all", "any":
		if len(args) > 1 {
			return nil
		}
		return m.spend(n)
	case "zip":
		return m.create(slices.Min(sizes(args)) * len(args))
	case "sorted":
		if err := m.create(n); err != nil {
			return err
		}
		return m.spend(n * bits.Len(uint(n)))
	}
	return m.create(n)
}

func (m *meter) chargeMethod(receiver starlark.Value, name string, args starlark.Tuple, named []starlark.Tuple) error {
	n, given := size(receiver), 0
	for _, items := range sizes(args) {
		given += items
	}
	switch receiver.(type) {
	case starlark.String:
		switch name {
		case "join":
			return m.create(n*given + written(args, nil))
		case "replace", "format":
			return m.create(n * (1 + written(args, named)))
		}
		return m.spend(n + given)
	case *starlark.List:
		switch {
		case len(args) == 0:
			return nil
		case name == "insert" || name == "pop": // the items after it move
			at, _ := starlark.AsInt32(args[0])
			if at < 0 {
				at += n
			}
			return m.spend(n - max(0, at))
		case name == "index" && len(args) == 1:
			return m.spend(searched(receiver, args[0]))
		case name == "index":
			from, _ := starlark.AsInt32(args[1])
			return m.spend(searched(receiver, args[0]) - max(0, from))
		case name == "remove":
			return m.spend(n)
		}
		return m.create(given)
	}
	switch name { // of a dict or a set
	case "add", "clear", "discard", "get", "pop", "popitem", "remove", "setdefault":
		return nil
	case "update":
		return m.create(given)
	}
	return m.create(n + given)
}
