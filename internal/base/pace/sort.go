package pace

import (
	"math/bits"
	"slices"
)

// Sort is slices.SortFunc with reports. After an error the order is arbitrary.
func Sort[T any](list []T, report Func, compare func(a, b T) int) error {
	var err error
	made, expected := 0, len(list)*bits.Len(uint(len(list)))
	slices.SortFunc(list, func(a, b T) int {
		if err != nil {
			return 0 // among equals the sort ends at once
		}
		made++
		expected = max(expected, made)
		err = report.At(made, expected)
		return compare(a, b)
	})
	return err
}
