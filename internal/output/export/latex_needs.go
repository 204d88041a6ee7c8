package export

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/paretoscope/paretoscope/internal/base/words"
)

// The characters beyond ASCII that pdfLaTeX sets, as found by compiling each one that
// LaTeX 2022-11 declares: with no package, and only in the T1 font encoding.
const (
	latexPlain = "\u00a0¡¢£¤¥¦§¨©ª¬\u00ad®¯°±²³´µ¶·¸¹º¼½¾¿ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖ×ØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõö÷øùúûüýÿ" +
		"ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĲĳĴĵĶķĹĺĻļĽľŁłŃńŅņŇňŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰű" +
		"ŴŵŶŷŸŹźŻżŽžƒǄǅǆǇǈǉǊǋǌǍǎǏǐǑǒǓǔǢǣǦǧǨǩǰǴǵȘșȚțȲȳȷˆˇ˘˙˜˝฿ḂḃḍḞḟḠḡḥḰḱḷṃṅṇṛṣṭẎẏẐẑẞỲỳ" +
		"\u200c‐‑‒–—―‖‘’“”†‡•…‰‱※‽⁄⁎⁒₡₤₦₩₫€₱℃№℗℞℠™\u2126℧℮←↑→↓\u2329\u232a␢␣◦◯♪⟨⟩\u3008\u3009ﬀﬁﬂﬃﬄﬅﬆ\ufeff"
	latexT1 = "«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ˛‚„‹›"
)

// latexNeeds says what a document needs to compile a table, and for which characters.
func latexNeeds(t typesetTable) string {
	const booktabs = `Needs \usepackage{booktabs}`
	unusual := map[rune]bool{}
	var t1, foreign []rune
	for _, r := range strings.Join(slices.Concat(t.rows...), "") + t.remark {
		switch {
		case r <= unicode.MaxASCII || unusual[r] || strings.ContainsRune(latexPlain, r):
			continue
		case strings.ContainsRune(latexT1, r):
			t1 = append(t1, r)
		default:
			foreign = append(foreign, r)
		}
		unusual[r] = true
	}
	switch {
	case len(foreign) > 0:
		return booktabs + `, and XeLaTeX or LuaLaTeX with \usepackage{fontspec} and a font that has ` + listRunes(foreign) + "."
	case len(t1) > 0:
		return booktabs + `, and in pdfLaTeX \usepackage[T1]{fontenc} for ` + listRunes(t1) + "."
	}
	return booktabs + "."
}

// listRunes names the first characters with their code points, since some are invisible.
func listRunes(runes []rune) string {
	const most = 5
	var names []string
	for _, r := range runes[:min(most, len(runes))] {
		names = append(names, fmt.Sprintf("%c (%U)", r, r))
	}
	return words.List(names, len(runes))
}
