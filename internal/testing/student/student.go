// Package student has what students hand in, right and wrong, for tests and benchmarks.
package student

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/teach/homework"
	"github.com/paretoscope/paretoscope/internal/teach/program"
)

//go:embed programs.txt
var programs string

// A Program is one with its due.
type Program struct {
	program.Job
	Title    string
	Verdict  program.Verdict
	Smallest int // the points in its smallest failing case
}

// Programs returns those in programs.txt.
func Programs() (all []Program) {
	var helpers []string
	for _, part := range strings.Split(programs, "\n== ")[1:] {
		head, source, _ := strings.Cut(part, "\n")
		head, title, _ := strings.Cut(head, ": ")
		words := strings.Fields(head)
		if words[0] == "helper" {
			helpers = append(helpers, "#use "+words[1]+"\n", source+"\n")
			continue
		}
		smallest, _ := strconv.Atoi(words[2])
		job := program.Job{Function: words[0], Source: strings.NewReplacer(helpers...).Replace(source)}
		all = append(all, Program{job, title, program.Verdict(words[1]), smallest})
	}
	return all
}

// Source returns the first program for a function that gets a verdict.
func Source(function string, verdict program.Verdict) string {
	all := Programs()
	return all[slices.IndexFunc(all, func(p Program) bool { return p.Function == function && p.Verdict == verdict })].Source
}

// Class returns the hand-ins of some students for a set, by file name, with the verdicts that
// they are due. Most of the work is right, and the rest takes its turn among the other programs.
func Class(set homework.Set, students int) (files map[string]string, due map[string][]program.Verdict) {
	files, due = map[string]string{}, map[string][]program.Verdict{}
	all := Programs()
	for i := range students {
		h := homework.New(set, "Student "+strconv.Itoa(i+1))
		var verdicts []program.Verdict
		for place, t := range set.Tasks {
			right := (i+place)%3 > 0
			if t.Program {
				some := slices.DeleteFunc(slices.Clone(all), func(p Program) bool { return p.Function != t.Name || (p.Verdict == program.Right) != right })
				p := some[i/3%len(some)]
				h.Sources[t.Name] = "# " + h.Student + "\n" + p.Source
				verdicts = append(verdicts, p.Verdict)
				continue
			}
			answer, verdict := set.Exercise(h.Student, t.Name).Solution(), program.Right
			if !right {
				answer, verdict = answer[:0], program.Wrong
			}
			h.Answers[t.Name] = answer
			verdicts = append(verdicts, verdict)
		}
		files[h.FileName()], due[h.FileName()] = h.String(), verdicts
	}
	return files, due
}
