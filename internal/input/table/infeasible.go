package table

import (
	"slices"
	"strings"
)

var (
	// A flag's name has one word of the first two lists, and otherwise only those of the third.
	passWords   = strings.Fields("feasible feas feasibility valid validity admissible satisfied satisfies meets met ok pass passed fulfilled")
	failWords   = strings.Fields("infeasible infeas unfeasible invalid inadmissible violated violates unsatisfied broken")
	flagFillers = strings.Fields(`is was all any has flag check design solution point user system attrs attr metric metrics result results
		constraint constraints`)

	constraintWords = strings.Fields("constraint constraints constr cstr ineq ieq")
	violationWords  = strings.Fields("violation violations viol constrviolation maxcv infeasibility")
	// Beside these, a constraint's column is something other than its value.
	notValueWords = strings.Fields("n num number count id index name type limit bound threshold budget weight tolerance tol slack margin max min time active")
	verdictWords  = strings.Fields("state status outcome result verdict termination exit flag note notes remark remarks comment comments")

	noCells  = strings.Fields("false f no n 0 0.0 ✗ ✘ × ❌ fail failed falsch faux")
	yesCells = strings.Fields("true t yes y 1 1.0 ✓ ✔ ✅ x wahr vrai")
)

// A role is what a column has to do with feasibility.
type role int

const (
	noRole     role = iota
	passFlag        // says no where a row is infeasible
	failFlag        // says yes there
	violation       // is 0 for a feasible row
	constraint      // is at most 0 for a feasible row
	verdict         // may say "infeasible" among other things
)

func roleOf(name string) role {
	var parts []string
	for _, word := range NameWords(name) {
		if stem := strings.TrimRight(word, "0123456789"); stem != "" {
			parts = append(parts, stem)
		}
	}
	has := func(list ...string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return slices.Contains(list, part) })
	}
	own := slices.DeleteFunc(slices.Clone(parts), func(part string) bool { return slices.Contains(flagFillers, part) })
	only := func(list ...string) bool { return len(own) == 1 && slices.Contains(list, own[0]) }
	endsIn := func(list ...string) bool {
		return len(own) == 2 && slices.Contains(list, own[1]) && !has(notValueWords...) && !has("frac", "pct")
	}
	switch {
	case only(failWords...), endsIn("infeasible", "violated") && !has("not"), endsIn("feasible", "valid") && own[0] == "not":
		return failFlag
	case only("ok", "pass", "passed", "met") && !has(constraintWords...):
		return noRole
	case only(passWords...), endsIn("feasible"):
		return passFlag
	case has(violationWords...) && !has("limit", "threshold", "tolerance", "tol", "weight", "id", "code"), only("cv"):
		return violation
	case has(constraintWords...) && !has(notValueWords...), only("g", "con", "cons"):
		return constraint
	case has(verdictWords...):
		return verdict
	}
	return noRole
}

// IsConstraintName reports whether a column's name says that it tells feasible rows from infeasible ones.
func IsConstraintName(name string) bool {
	r := roleOf(name)
	return r != noRole && r != verdict
}

// feasibilityCheck returns the check of a column that tells infeasible rows, or else the zero value.
func (t *Table) feasibilityCheck(column int) check {
	c := t.Columns[column]
	marked := func(cells []string) check {
		fails := func(_ int, cell string) bool {
			return slices.Contains(cells, strings.ToLower(strings.Trim(cell, "[]*\ufe0f "))) || saysInfeasible(cell)
		}
		return check{fails: fails, one: "is marked infeasible", many: "are marked infeasible"}
	}
	switch r := roleOf(c.Name); {
	case r == noRole, r == verdict && c.Numeric():
		return check{}
	case r == verdict:
		return marked(nil)
	case c.Numeric() && (r == violation || r == constraint || hasWord(c.Name, "violated") && r == failFlag):
		return t.boundCheck(column, r)
	case r == passFlag && c.Numeric() && hasWord(c.Name, "feasibility"): // some solvers mean the violation by it
		return check{}
	case r == passFlag:
		return marked(noCells)
	case r == constraint: // a list of values, as Optuna writes it
		return breaking(func(_ int, cell string) bool { return listsPositive(cell) || saysInfeasible(cell) }, "")
	}
	return marked(yesCells)
}

func breaking(fails func(int, string) bool, keepZero string) check {
	return check{fails, "breaks a constraint and is infeasible", "break a constraint and are infeasible", keepZero}
}

// boundCheck returns the check of a column of numbers that feasible rows keep at or under 0.
// A short name such as cv or g1 means many things, so its cells must also look the part.
func (t *Table) boundCheck(column int, r role) check {
	const sampled = 1000
	var signs [3]int // negative, zero, positive
	for row := 0; row < t.Len(); row += 1 + t.Len()/sampled {
		if v := t.Grammar.Parse(t.Cell(row, column)); v.IsNumber() {
			signs[1+sign(v)]++
		}
	}
	name := t.Columns[column].Name
	short := !hasWord(name, violationWords...) && len(strings.Trim(name, "0123456789_.[]() x")) <= len("cons")
	broken, keep := 1, "<="
	switch {
	case r == violation && short && (signs[1] == 0 || signs[0] > 0), // a coefficient of variation, or a validation score
		r == constraint && signs[0] == 0 && (short || signs[1] == 0): // a grade, or a quantity whose limit is not 0
		return check{}
	case r == violation && signs[2] == 0 && hasWord(name, "overall"): // jMetal counts it downward
		broken, keep = -1, ">="
	}
	return breaking(func(_ int, cell string) bool { return sign(t.Grammar.Parse(cell)) == broken }, keep)
}

// sign returns −1, 0 or 1, and 0 for what is no number.
func sign(v Value) int {
	switch x := v.Under(DecimalPoint); {
	case x > 0:
		return 1
	case x < 0:
		return -1
	}
	return 0
}

func listsPositive(cell string) bool {
	items := strings.Trim(cell, "[]()")
	return items != cell && slices.ContainsFunc(strings.Fields(strings.ReplaceAll(items, ",", " ")), func(item string) bool { return sign(Parse(item)) > 0 })
}

func saysInfeasible(cell string) bool {
	parts := NameWords(cell)
	denied := slices.ContainsFunc(parts, func(part string) bool { return part == "no" || part == "not" || part == "non" })
	if denied {
		return hasWord(cell, "feasible", "valid", "satisfied")
	}
	return hasWord(cell, "infeasible", "unfeasible", "invalid", "violated", "violates", "violation")
}
