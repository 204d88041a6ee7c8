package latex

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/input/parts"
)

// symbols are the commands that print something.
var symbols = pairs(`
	pm ± mp ± textpm ± times × texttimes × cdot · sim ~ thicksim ~ textasciitilde ~ approx ≈ simeq ≈ sqrt √ circ ° degree ° textdegree ° celsius ℃
	dagger † dag † textdagger † ddagger ‡ ddag ‡ textdaggerdbl ‡ ast * star * textasteriskcentered * S § P ¶ textsection §
	diamond ◇ diamondsuit ♢ clubsuit ♣ spadesuit ♠ heartsuit ♡ bigstar ★ bullet ● triangle △ blacktriangle ▲ blacktriangledown ▼
	uparrow ↑ downarrow ↓ textuparrow ↑ textdownarrow ↓ infty ∞ checkmark ✓ cmark ✓ xmark ✗
	le ≤ leq ≤ ge ≥ geq ≥ ll ≪ gg ≫ lt < gt > textless < textgreater > textminus - textendash – textemdash —
	alpha α beta β gamma γ delta δ Delta Δ epsilon ε varepsilon ε eta η theta θ kappa κ lambda λ mu µ textmu µ pi π rho ρ sigma σ tau τ phi φ omega ω ell ℓ
	pico p nano n micro µ milli m centi c kilo k mega M giga G tera T kibi Ki mebi Mi gibi Gi
	second s minute min hour h byte B metre m meter m gram g hertz Hz watt W joule J percent % per / euro € pounds £ textdollar $
	% % & & $ $ # # _ _ { { } } * *`,
	map[string]string{
		",": " ", ";": " ", ":": " ", " ": " ", "\n": " ", "thinspace": " ", "space": " ",
		"quad": "\n", "qquad": "\n", "enspace": "\n", "hfill": "\n", "newline": "\n", "par": "\n",
	})

// pairs adds to a map the keys and values that alternate in a list of words.
func pairs(list string, m map[string]string) map[string]string {
	for pair := range slices.Chunk(strings.Fields(list), 2) {
		m[pair[0]] = pair[1]
	}
	return m
}

// byName turns lists of commands around, so that each name gives its list's key.
func byName[T comparable](lists map[T]string) map[string]T {
	m := map[string]T{}
	for value, list := range lists {
		for name := range strings.FieldsSeq(list) {
			m[name] = value
		}
	}
	return m
}

// styles are the commands that set their argument as a part of its own.
var styles = byName(map[parts.Style]string{
	parts.Raised: "textsuperscript sp",
	parts.Small:  "textsubscript sb textsmaller",
	parts.Struck: "sout st xout cancel bcancel xcancel deleted strikeout strikethrough DIFdel DIFdelFL",
	parts.Hidden: "phantom hphantom vphantom",
})

// unprinted says how many of a command's first arguments are not part of the text.
// Any further one is printed as it is.
var unprinted = byName(map[int]string{
	0: `textbf textit textsl textsc textsf texttt textrm textup textmd textnormal text emph underline uline uuline ul hl
		mathbf mathit mathrm mathsf mathtt mathcal mathbb boldsymbol bm pmb ensuremath mbox hbox fbox boxed makebox llap rlap smash
		makecell thead shortstack num numprint tablenum url footnotemark
		bf it em rm sf tt sc sl B bfseries mdseries itshape upshape slshape scshape rmfamily sffamily ttfamily normalfont selectfont
		boldmath unboldmath normalsize large Large LARGE huge displaystyle textstyle left right big Big
		centering raggedright raggedleft arraybackslash noindent relax protect xspace hfil null`,
	1: `cite citep citet citealp citeyear parencite autocite ref eqref cref Cref autoref label footnote tablefootnote tnote tablenotemark thanks todo comment
		color textcolor cellcolor rowcolor colorbox href hyperlink hspace vspace raisebox rotatebox scalebox adjustbox parbox ding includegraphics SetCell end`,
	2: "rule fontsize multicolumn multirow resizebox fcolorbox setlength",
})

// isSilent guesses from its name that an author's own command only sets a font, a colour, a line or a space.
func isSilent(name string) bool {
	name = strings.ToLower(name)
	return slices.ContainsFunc(silentWords, func(word string) bool { return strings.Contains(name, word) })
}

var silentWords = strings.Fields("bold best font color colour gray grey shade rule hline strut")

// isSpread tells from its name that an author's own command sets a mean and its spread.
func isSpread(name string) bool { return slices.Contains(spreadNames, strings.ToLower(name)) }

var spreadNames = strings.Fields("ms msd mstd meanstd meansd meanse meanstdev meanerr meanpm avgstd valstd valerr valpm pmval pmstd plusminus")

// environments are those that hold a table, with the number of their arguments.
var environments = byName(map[int]string{
	1: "tabular longtable longtable* supertabular tabu tblr longtblr NiceTabular array deluxetable",
	2: "tabular* tabularx tabulary xltabular",
})

func environmentArguments(name string) int {
	if name == "minipage" {
		return 1
	}
	return environments[name]
}
