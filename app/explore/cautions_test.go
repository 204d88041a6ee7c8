package explore_test

import "testing"

func TestInfeasibleRowsAndDifferencesGoInOneClick(t *testing.T) {
	for last, warning := range map[string]string{"d,6,0.2,3.75": "breaks a constraint", "Δ,-4,-0.3,": "differences between others"} {
		b := opened(t, "design,mass,drag,violation\na,12,0.9,0\nb,15,0.6,0\nc,21,0.4,0\n"+last+"\n")
		b.WantText("", warning)
		b.Click("caution-1")
		b.WantHook("points", "3")
		b.WantNoText("", warning)
	}
}
