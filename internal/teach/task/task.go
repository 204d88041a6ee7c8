// Package task lists what a student can be asked to do: the exercises and the programs.
// Links and hand-ins hold their names, so a name never changes.
package task

import "slices"

// A Task is an exercise, or a function to write.
type Task struct {
	Name    string // of a program, that of its function
	Title   string
	Chapter string // the name of the chapter that teaches it
	Program bool
}

// The names of the exercises.
const (
	MarkFront     = "mark-front"
	Greedy        = "greedy"
	Witnesses     = "witnesses"
	Matrix        = "matrix"
	Hop           = "hop"
	FarthestFirst = "farthest-first"
)

// The names of the programs.
const (
	Front    = "front"
	Decide   = "decide"
	Solve    = "solve"
	Farthest = "farthest"
)

// All lists the exercises and then the programs, each in the order of the course.
var All = []Task{
	{MarkFront, "Mark the front", "front", false},
	{Greedy, "Place the greedy’s centers", "greedy", false},
	{Witnesses, "Give k + 1 witnesses", "greedy", false},
	{Matrix, "Find λ* in the matrix", "matrix", false},
	{Hop, "Hop from the groups", "next", false},
	{FarthestFirst, "Run farthest-first", "farthest", false},
	{Front, "Write front", "front", true},
	{Decide, "Write decide", "greedy", true},
	{Solve, "Write solve", "matrix", true},
	{Farthest, "Write farthest", "farthest", true},
}

// Find returns the task with a name.
func Find(name string) (Task, bool) {
	i := slices.IndexFunc(All, func(t Task) bool { return t.Name == name })
	if i < 0 {
		return Task{}, false
	}
	return All[i], true
}

// OfChapter returns the tasks that a chapter teaches.
func OfChapter(chapter string) []Task {
	return slices.DeleteFunc(slices.Clone(All), func(t Task) bool { return t.Chapter != chapter })
}

// The pages for lecturers, which a scene names as it does a task.
const (
	SetHomework = "homework"
	Gradebook   = "gradebook"
)
