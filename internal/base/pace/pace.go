// Package pace lets long work be sliced without being restructured: the work reports
// how far it is, and whoever started it may pause it there, or end it.
package pace

// A Func hears what share of some work is done, from 0 to 1. It may block, so that the
// page can draw. If it returns an error, the work must stop, keep nothing half made,
// and return that error. A nil Func never pauses, and the work is otherwise the same.
//
// Pass it as a parameter, and keep it in nothing that outlives the work: once its job is
// cancelled, it always fails.
type Func func(done float64) error

// stride is how many rows pass between reports: about a millisecond's parsing in wasm.
const stride = 2048

// At is for a loop to call at each step i of n. Most calls do nothing.
func (f Func) At(i, n int) error {
	if f == nil || i%stride != stride-1 {
		return nil
	}
	return f(float64(i) / float64(n))
}

// Each calls step for 0 to n−1, and reports as At does.
func (f Func) Each(n int, step func(i int)) error {
	for i := range n {
		if err := f.At(i, n); err != nil {
			return err
		}
		step(i)
	}
	return nil
}

// Now reports at once, for a loop whose every step is long.
func (f Func) Now(done float64) error {
	if f == nil {
		return nil
	}
	return f(done)
}

// Part returns the Func of a stage that takes the work from one share to another.
func (f Func) Part(from, to float64) Func {
	if f == nil {
		return nil
	}
	return func(done float64) error { return f(from + done*(to-from)) }
}
