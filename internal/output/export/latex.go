package export

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// LaTeX writes a set's rows as a tabular with booktabs' rules. A comment above it says what it
// needs and what they guarantee, escaped so that it can be moved into a caption.
func (r Report) LaTeX(w io.Writer, set Set) error {
	t := r.typeset(set, latexText, latexNumber)
	out := bufio.NewWriter(w) // a failed write sticks, and Flush reports it
	line := func(text string) { _, _ = out.WriteString(text + "\n") }
	line("% " + latexNeeds(t))
	if t.remark != "" {
		line("% " + t.remark)
	}
	alignments := ""
	for _, c := range t.columns {
		if c.numeric {
			alignments += "r"
		} else {
			alignments += "l"
		}
	}
	line(`\begin{tabular}{` + alignments + `}`)
	line(`\toprule`)
	for i, row := range t.rows {
		// The first cell is never a user's text, so no [ or * can follow a rule or a \\.
		line(strings.Join(row, " & ") + ` \\`)
		if i == 0 {
			line(`\midrule`)
		}
	}
	line(`\bottomrule`)
	line(`\end{tabular}`)
	return out.Flush()
}

// latexNumber gives a number a true minus sign and a power of ten.
func latexNumber(n words.Numeral) string {
	switch {
	case n.Power != 0:
		return fmt.Sprintf(`$%s \times 10^{%d}$`, words.Numeral{Negative: n.Negative, Digits: n.Digits}, n.Power)
	case n.Negative:
		return "$-$" + n.Digits
	}
	return n.Digits
}

// latexSigns holds the characters that TeX obeys, or that its default encoding prints as others.
var latexSigns = map[rune]string{
	'#': `\#`, '$': `\$`, '%': `\%`, '&': `\&`, '_': `\_`, '{': `\{`, '}': `\}`,
	'\\': `\textbackslash{}`, '~': `\textasciitilde{}`, '^': `\textasciicircum{}`, '`': `\textasciigrave{}`,
	'<': `\textless{}`, '>': `\textgreater{}`, '|': `\textbar{}`, '"': `\texttt{\char34}`,
}

// latexSymbols holds the Greek letters and the signs that pdfLaTeX has in mathematics only.
var latexSymbols = map[rune]string{
	'α': `\alpha`, 'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ε': `\varepsilon`, 'ζ': `\zeta`, 'η': `\eta`, 'θ': `\theta`,
	'ι': `\iota`, 'κ': `\kappa`, 'λ': `\lambda`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`, 'ο': `o`, 'π': `\pi`, 'ρ': `\rho`,
	'ς': `\varsigma`, 'σ': `\sigma`, 'τ': `\tau`, 'υ': `\upsilon`, 'φ': `\varphi`, 'χ': `\chi`, 'ψ': `\psi`, 'ω': `\omega`,
	'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Λ': `\Lambda`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`, 'Υ': `\Upsilon`,
	'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`, '≤': `\leq`, '≥': `\geq`, '≠': `\neq`, '≈': `\approx`, '∞': `\infty`, '−': `-`,
}

func latexText(text string) string {
	var b strings.Builder
	var previous rune
	for _, r := range text {
		if r == previous && strings.ContainsRune("-',", r) {
			b.WriteString("{}") // two in a row would become a dash or a quotation mark
		}
		if sign, ok := latexSigns[r]; ok {
			b.WriteString(sign)
		} else if symbol, ok := latexSymbols[r]; ok {
			b.WriteString(`\ensuremath{` + symbol + `}`)
		} else {
			b.WriteRune(r)
		}
		previous = r
	}
	return b.String()
}
