package pace

// ended carries a Func's error out of work that cannot return one.
type ended struct{ err error }

// Yielding adapts f to work that has no share to report and no way to stop, as in package algo,
// but calls yield now and then. If f returns an error there, yield panics, and Yielding returns that error.
func Yielding[T any](f Func, work func(yield func()) (T, error)) (_ T, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			end, ours := cause.(ended)
			if !ours {
				panic(cause)
			}
			err = end.err
		}
	}()
	// The length is unknown, so the share only creeps towards 1.
	const halfway = 5000
	calls := 0.0
	return work(func() {
		calls++
		if err := f.Now(calls / (calls + halfway)); err != nil {
			panic(ended{err})
		}
	})
}
