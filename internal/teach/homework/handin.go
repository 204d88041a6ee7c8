package homework

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/paretoscope/paretoscope/internal/teach/task"
)

const (
	version = 1
	magic   = "paretoscope-hand-in="

	// Extension ends a hand-in's file name. Mail and course systems let plain text through.
	Extension = ".hand-in.txt"
	// MaxName bounds the characters in a student's name.
	MaxName = 80
	// MaxBytes bounds a hand-in, or a plain program.
	MaxBytes = 1 << 20
)

// A HandIn is a student's work on a set. It holds no marks.
type HandIn struct {
	Set     Set
	Student string
	Answers map[string][]int  // to exercises, by task
	Sources map[string]string // of programs, by task
}

// New returns a hand-in with no work in it.
func New(set Set, student string) *HandIn {
	return &HandIn{set, CleanName(student), map[string][]int{}, map[string]string{}}
}

// CleanName returns a name on one line, with single spaces, and not too long.
func CleanName(name string) string {
	parts := strings.FieldsFunc(name, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	letters := []rune(strings.Join(parts, " "))
	return strings.TrimSpace(string(letters[:min(len(letters), MaxName)]))
}

// FileName returns a name for the hand-in's file that any system takes.
func (h *HandIn) FileName() string {
	parts := strings.FieldsFunc(h.Student, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.Join(append(parts, strconv.Itoa(h.Set.Number)), "-") + Extension
}

// String returns the hand-in as its file holds it.
func (h *HandIn) String() string {
	lines := []string{magic + strconv.Itoa(version), "homework=" + h.Set.String(), "name=" + h.Student}
	for _, t := range h.Set.Tasks {
		if answer := h.Answers[t.Name]; len(answer) > 0 {
			numbers := make([]string, len(answer))
			for i, n := range answer {
				numbers[i] = strconv.Itoa(n)
			}
			lines = append(lines, t.Name+"="+strings.Join(numbers, ","))
		}
		if source, ok := h.Sources[t.Name]; ok {
			lines = append(lines, t.Name+"=", "|"+strings.ReplaceAll(source, "\n", "\n|"))
		}
	}
	return strings.Join(lines, "\n") + "\nend\n"
}

func trim(text string) string { return strings.TrimSpace(strings.TrimPrefix(text, "\ufeff")) }

// IsHandIn reports whether a text claims to be one.
func IsHandIn(text string) bool { return strings.HasPrefix(trim(text), magic) }

// Parse reads what String wrote, with either kind of line end. The hand-in is whole or there is an error.
func Parse(text string) (*HandIn, error) {
	lines := strings.Split(strings.ReplaceAll(trim(text), "\r\n", "\n"), "\n")
	switch v, _ := strconv.Atoi(strings.TrimPrefix(lines[0], magic)); {
	case v > version:
		return nil, fmt.Errorf("it is from a newer Paretoscope (format %d, and this one reads %d)", v, version)
	case v < 1 || !IsHandIn(text):
		return nil, errors.New("it is damaged: it has no version")
	case len(lines) < 4 || lines[len(lines)-1] != "end":
		return nil, errors.New("it is damaged: its end is missing")
	case !utf8.ValidString(text):
		return nil, errors.New("it is damaged: it is not in UTF-8")
	}
	setText, hasSet := strings.CutPrefix(lines[1], "homework=")
	student, hasName := strings.CutPrefix(lines[2], "name=")
	if !hasSet || !hasName || CleanName(student) == "" {
		return nil, errors.New("it is damaged: it must start with its homework and a name")
	}
	set, err := ParseSet(setText)
	if err != nil {
		return nil, fmt.Errorf("its homework cannot be read: %w", err)
	}
	h := New(set, student)
	for at := 3; at < len(lines)-1; {
		used := h.readTask(lines[at : len(lines)-1])
		if used == 0 {
			return nil, fmt.Errorf("it is damaged: line %d is not the work on one of its tasks", at+1)
		}
		at += used
	}
	return h, nil
}

// readTask reads the work on one task, and returns how many lines that took, or 0 if it cannot.
func (h *HandIn) readTask(lines []string) int {
	name, value, _ := strings.Cut(lines[0], "=")
	_, answered := h.Answers[name]
	_, written := h.Sources[name]
	if !h.Set.Has(name) || answered || written {
		return 0
	}
	if t, _ := task.Find(name); t.Program {
		var source []string
		for _, line := range lines[1:] {
			code, ok := strings.CutPrefix(line, "|")
			if !ok {
				break
			}
			source = append(source, code)
		}
		h.Sources[name] = strings.Join(source, "\n")
		return 1 + len(source)
	}
	for number := range strings.SplitSeq(value, ",") {
		n, err := strconv.Atoi(number)
		if err != nil {
			return 0
		}
		h.Answers[name] = append(h.Answers[name], n)
	}
	return 1
}
