package cli

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

// population has two variables before two objectives, under the given names.
func population(head string) string {
	return head + "\n0.81,0.12,1.5,9\n0.22,0.73,2.5,6.5\n0.05,0.09,4,7\n0.64,0.48,5.5,3\n0.39,0.95,8,1.5\n"
}

var populationFront = []row{{1, 1.5, 9, ""}, {2, 2.5, 6.5, ""}, {4, 5.5, 3, ""}, {5, 8, 1.5, ""}}

// pasted returns the arguments that a shell makes of what follows marker in a message.
func pasted(t *testing.T, stderr, marker string) []string {
	t.Helper()
	_, flags, ok := strings.Cut(stderr, marker)
	if !ok {
		t.Fatalf("no %q in %q", marker, stderr)
	}
	flags, _, _ = strings.Cut(flags, "\n")
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("no shell to paste into")
	}
	out := fixture.Must(exec.CommandContext(t.Context(), "sh", "-c", `printf '%s\n' `+flags).Output())
	return strings.Split(strings.TrimSuffix(string(out), "\n"), "\n")
}

func TestTheGuessIsKeptAndTheOfferPastes(t *testing.T) {
	for _, head := range []string{
		"var_0,var_1,obj_0,obj_1", "x1,x2,f1,f2", "X0,X1,F0,F1", "x_0,x_1,y_0,y_1", "params_a,params_b,values_0,values_1",
		"Variable 1,Variable 2,Objective 1,Objective 2", "x[0],x[1],f[0],f[1]", "width,size,f1(x),f2(x)", "x1,x2,cost,weight",
		"dv1,dv2,Ann's cost ($),loss & *", "var1,var2,cost,cost", "var1,var2,\"cost\nper run\",-loss",
	} {
		file := population(head)
		if got := runJSON(t, file, "front", "-").Rows; len(got) != 1 || got[0].X != 0.05 {
			t.Errorf("%s: the default gives %v", head, got)
		}
		_, stderr, _ := run(t, file, "front", "-")
		for _, flags := range [][]string{{"--suggest"}, pasted(t, stderr, "add --suggest, or ")} {
			args := append([]string{"front", "-"}, flags...)
			if got := runJSON(t, file, args...).Rows; !slices.Equal(got, populationFront) {
				t.Errorf("%s, %q: got %v", head, flags, got)
			}
			if _, stderr, _ := run(t, file, args...); strings.Contains(stderr, "warning") {
				t.Errorf("%s, %q: got %s", head, flags, stderr)
			}
		}
	}
}

func TestWhenTheGuessDrawsAWarning(t *testing.T) {
	for file, want := range map[string]string{
		"cost,loss\n1,2\n2,1\n":                                    "",
		"1,2\n2,1\n":                                               "",
		"loss,cost,seed\n1,3,5\n2,2,9\n3,1,2\n":                    "",
		"net,Params (M),Speed (ms)\na,2,9\nb,5,6\nc,9,7\n":         "",
		"n,m,cost,loss\n4,7,1,3\n4,7,2,2\n4,7,3,1.5\n":             "--x cost --y loss --goal min,min",
		"n,m,cost,loss\n4,7,1,1\n4,7,2,2\n4,7,3,9\n":               "--x cost --y loss --goal min,min",
		"price,hours\n450,6\n520,8.5\n610,8\n700,11\n":             "--x price --y hours --goal min,max",
		"cost,accuracy\n1,5\n2,7\n3,8\n":                           "higher usually is",
		"trial,at,cost,loss\n0,May 3 2024,1,2\n1,May 4 2024,2,1\n": "add --label trial",
	} {
		if _, stderr, _ := run(t, file, "front", "-"); !strings.Contains(stderr, want) || strings.Count(stderr, "\n") != min(1, len(want)) {
			t.Errorf("%q: got %q, want %q", file, stderr, want)
		}
	}
}

func TestFlagsOverruleTheSuggestion(t *testing.T) {
	const file = "number,start,a,size,accuracy\n0,2024-01-02 10:00,5,1,50\n1,2024-01-02 10:05,3,2,70\n2,2024-01-02 10:09,4,3,75\n3,2024-01-02 10:15,9,900,80\n"
	for flags, want := range map[string]string{
		"front":                        "--x size --y accuracy --goal min,max --log x --label number",
		"columns":                      "--x size --y accuracy --goal min,max --log x --label number",
		"solve -k 2 --log none":        "--x size --y accuracy --goal min,max --label number",
		"front --x accuracy":           "--x accuracy --y size --goal max,min --log y --label number",
		"front --y a --label start":    "--x size --y a --goal min,max --log x",
		"front --goal max,max --log y": "--x size --y accuracy --goal max,max --log y --label number",
	} {
		if _, stderr, _ := run(t, file, append(strings.Fields(flags), "-", "--suggest")...); stderr != "note: --suggest took "+want+"\n" {
			t.Errorf("%s: got %q, want %q", flags, stderr, want)
		}
	}
	if got := runJSON(t, file, "front", "-", "--suggest").Rows[1]; got != (row{2, 2, 70, "1"}) {
		t.Errorf("got %v", got)
	}
	if _, stderr, status := run(t, "cost,loss\n1,1\n2,2\n3,4\n", "front", "-", "--suggest"); status != 0 || !strings.Contains(stderr, "found no two columns") {
		t.Errorf("got %q", stderr)
	}
}

// designs has a last row that dominates the others, and a column with these cells.
func designs(name, good, bad string) string {
	return "design;mass;drag;" + name + "\na;12;0.9;" + good + "\nb;15;0.6;" + good + "\nc;21;0.4;" + good + "\nd;6;0.2;" + bad + "\n"
}

// comparison ends in a row with this label and these numbers.
func comparison(last string) string {
	return "method;mass;drag\nplain;41;12.5\nwide;66;13\nours;36.5;9.5\n" + last + "\n"
}

func TestDoubtfulRowsDrawAWarningWhoseFilterPastes(t *testing.T) {
	files := map[string]string{}
	for _, column := range []string{
		"feasible;True;False", "is_feasible;1;0", "Feasible?;yes;no", "isFeasible;✓;✗", "valid;1.0;0.0", "user_attrs_feasible;TRUE;FALSE",
		"infeasible;0;1", "constraints_ok;y;n", "constraint violated;no;yes", "Feasibility;feasible;infeasible", "status;optimal;INFEASIBLE",
		"solver result;no violation;not feasible", "constraint_violation;0;3.75", "CV;0.0;1e-3", "max_viol;0;0,5", "n_violations;0;2",
		"g1;-0.5;0.25", "G[0];-2;1", "constraint_0;0;4", "Constraint 2;-1;4", "OverallConstraintViolation;0;-2.5", "system_attrs_constraints;[-1.0, 0.0];[-1.0, 0.5]",
	} {
		cells := strings.Split(column, ";")
		files[designs(cells[0], cells[1], cells[2])] = "infeasible"
	}
	for _, last := range []string{
		"Δ;-4.5;-3", "∆ (%);1;2", `$\Delta$;1;2`, "Δ vs. plain;1;2", "Rel. Δ;1;2", "Improvement;1;2", "**Improv.**;1;2", "Improvement over best baseline;1;2",
		"Relative gain;1;2", "Change (%);1;2", "Speed-up;1.1;1.3", "Difference (ours − plain);1;2", "Delta;4.5;3", "Gain;+1;+2", "Diff.;-1;2", "Ours vs. plain;-4.5;-3",
	} {
		files[comparison(last)] = "differences"
	}
	for file, want := range files {
		args := []string{"front", "-", "--x", "mass", "--y", "drag"}
		_, stderr, _ := run(t, file, args...)
		if !strings.Contains(stderr, want) {
			t.Errorf("%q: got %q", file, stderr)
			continue
		}
		if o := runJSON(t, file, append(args, pasted(t, stderr, "To leave such rows out, add")...)...); o.Points != 3 || o.Excluded != 1 {
			t.Errorf("%q: the filter of %q leaves %+v", file, stderr, o)
		}
	}
}

func TestNoFalseAlarms(t *testing.T) {
	files := []string{
		designs("feasible", "False", "True"), designs("cv", "0.2", "0.3"), designs("G1", "0", "12"), designs("valid_loss", "0.5", "0"),
		designs("n_constraints", "0", "3"), designs("fuel_cons", "0", "3"), designs("violation", "0.1", "-0.5"), designs("stress constraint", "200", "150"),
		designs("status", "ok", "no violation"), designs("body_mass_g", "-1", "3"),
	}
	for _, label := range []string{"delta", "Delta Air Lines", "Δ-LoRA", "DiffPool", "Diff pruning", "GAIN", "Δt = 0.1", "Expected improvement", "Finite difference"} {
		files = append(files, comparison(label+";20;5"))
	}
	for _, file := range files {
		if _, stderr, _ := run(t, file, "front", "-", "--x", "mass", "--y", "drag"); stderr != "" {
			t.Errorf("%q: got %q", file, stderr)
		}
	}
	if _, stderr, _ := run(t, designs("violation", "0", "2"), "front", "-", "--x", "mass", "--y", "violation"); stderr != "" {
		t.Errorf("a violation that is plotted: got %q", stderr)
	}
}

func TestNoFalseAlarmsOnRealFiles(t *testing.T) {
	for _, name := range []string{"optuna_hparam_search_log.csv", "r_penguins.csv", "timm_results-imagenet.csv", "vega_gapminder-health-income.csv", "moocore_tpls50x20_1_MWT.csv"} {
		for _, goal := range []string{"min,min", "min,max", "max,min", "max,max"} {
			if _, stderr, status := run(t, "", "front", fixture.Shared(t, name), "--suggest", "--goal", goal); status != 0 || strings.Contains(stderr, "on the front") {
				t.Errorf("%s: got %q", name, stderr)
			}
		}
	}
}
