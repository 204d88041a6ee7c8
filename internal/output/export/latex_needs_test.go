package export

import (
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestLaTeXSaysWhatItsCharactersNeed(t *testing.T) {
	for label, want := range map[string]string{
		"Łódź ± 5 € λ": `.`,
		"«Dąb» ą":      `, and in pdfLaTeX \usepackage[T1]{fontenc} for « (U+00AB), ą (U+0105) and » (U+00BB).`,
		"ą 風":          `, and XeLaTeX or LuaLaTeX with \usepackage{fontspec} and a font that has 風 (U+98A8).`,
	} {
		comment, _, _ := strings.Cut(typesetAs(t, Report.LaTeX, labelled([]string{label, "b"}), Centers), "\n")
		if comment != `% Needs \usepackage{booktabs}`+want {
			t.Errorf("%s: %s", label, comment)
		}
	}
}

func TestPdfLaTeXSetsEveryCharacterThatIsPromised(t *testing.T) {
	plain := slices.Concat([]rune(latexPlain), slices.Collect(maps.Keys(latexSymbols)))
	for r := '!'; r <= '~'; r++ {
		plain = append(plain, r)
	}
	for preamble, runes := range map[string][]rune{"": plain, `\usepackage[T1]{fontenc}`: slices.Concat(plain, []rune(latexT1))} {
		var labels []string
		for some := range slices.Chunk(runes, 20) {
			labels = append(labels, string(some))
		}
		source := typesetAs(t, Report.LaTeX, labelled(labels), Front)
		if strings.Contains(source, "XeLaTeX") || strings.Contains(source, "fontenc") != (preamble != "") {
			t.Errorf("with %q it says %.200s", preamble, source)
		}
		compile(t, preamble, source)
	}
}

// compile runs pdfLaTeX on a table, or skips the test. Plain rules stand in for a missing booktabs.
func compile(t *testing.T, preamble, source string) {
	t.Helper()
	if _, err := exec.LookPath("pdflatex"); err != nil {
		t.Skip("SKIPPED: pdflatex is not installed, so the table was not compiled")
	}
	cmd := exec.CommandContext(t.Context(), "pdflatex", "-interaction=nonstopmode", "-draftmode", "t.tex")
	cmd.Dir = t.TempDir()
	document := `\documentclass{article}\tracinglostchars=3 ` + preamble +
		`\IfFileExists{booktabs.sty}{\usepackage{booktabs}}{\let\toprule\hline\let\midrule\hline\let\bottomrule\hline}` +
		`\begin{document}` + "\n" + source + `\end{document}`
	if err := os.WriteFile(filepath.Join(cmd.Dir, "t.tex"), []byte(document), 0o600); err != nil {
		t.Fatal(err)
	}
	if log, err := cmd.Output(); err != nil {
		t.Errorf("%v: %s", err, log)
	}
}
