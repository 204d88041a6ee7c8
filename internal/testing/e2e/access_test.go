//go:build !wasm

package e2e

import (
	"os"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/paretoscope/paretoscope/internal/testing/fixture"
)

func TestAxeFindsNoViolation(t *testing.T) {
	axe, err := os.ReadFile(fixture.Path(".cache/node_modules/axe-core/axe.min.js"))
	if err != nil {
		missing(t, "axe-core, which `make test` installs with npm,")
	}
	for scheme, width := range map[string][]int64{"light": {1280}, "dark": {1280, 375}} {
		for _, width := range width {
			p := visit(t, "")
			p.Do(chromedp.EmulateViewport(width, 800))
			Call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: []*emulation.MediaFeature{{Name: "prefers-color-scheme", Value: scheme}}})
			p.Exec("%s", axe)
			check := func(where string) {
				p.Frame()
				// Preloading would fetch the style sheet again, which changes nothing here.
				for _, v := range Eval[[]string](p, `axe.run({preload: false}).then(r => r.violations.map(v => v.id + " " + v.nodes.map(n => n.target)))`) {
					t.Errorf("%s, %s, %d px: %s", where, scheme, width, v)
				}
			}
			for _, dialog := range []string{"#examples", "#share", "#export", "#help", "#open"} {
				p.Click(dialog)
				check(dialog)
				p.Keys(kb.Escape)
			}
			p.Upload(awkward("holes.csv"))
			p.WaitHook("points", 3)
			p.typeInto("#k-value", "1")
			for _, control := range []string{"#why", "#skipped summary", "#settings summary"} {
				p.Click(control)
			}
			check("a file")
			p.Choose("#color", "1")
			p.Choose("#filter", "1")
			for _, control := range []string{"#show-rows", "#row-1", "#pin", "#ask-within"} {
				p.Click(control)
			}
			check("a table's tools")
			p.Click("#compare")
			check("the comparison")
			p.Click("#compare-close")
			p.Click("#ask-k")
			p.typeInto("#lambda-value", "0.1")
			p.typeInto("#k-value", "0")
			check("a failure")
			p.Click("#notice .icon")
			for _, control := range []string{"#learn", "#predict", "#next", "#next", "#practice", "#reveal", "#race"} {
				p.Click(control)
				check(control)
			}
			p.Open(siteURL + "#paretoscope=1&present=1&embed=1&n=30&example=convex")
			p.Exec("%s", axe)
			check("an embed")
		}
	}
}
