package app

import (
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/export"
	"github.com/paretoscope/paretoscope/internal/host"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/scene"
	"github.com/paretoscope/paretoscope/internal/words"
)

// hideable lists what a link's hide setting can name.
var hideable = []option{
	{"tools", "Plot tools"}, {"axes", "Axis settings"}, {"k", "k slider"}, {"lambda", "λ slider"},
	{"chart", "Chart of radii"}, {"table", "Table of centers"}, {"options", "More settings"},
	{"lessons", "Choice of lesson"}, {"code", "Pseudo-code"}, {"panel", "Whole side panel"},
}

func hides(v scene.View, part string) bool { return slices.Contains(strings.Split(v.Hide, ","), part) }

// link returns the address of the scene with the share dialog's options.
func (a *App) link() (string, error) {
	s := a.scene
	s.View = a.sharing
	fragment, err := a.saver.encoder.Link(s)
	return a.host.Address() + "#" + fragment, err
}

func (a *App) shareAction(action string, e host.Event) {
	v, on := &a.sharing, e.Value == "1"
	switch action {
	case "present":
		v.Present = on
	case "lock":
		v.Lock = on
	case "embed":
		if v.Embed = on; !on {
			v.Hide = ""
		}
	case "hide":
		var parts []string
		for _, part := range hideable {
			if part.value == e.Arg && on || part.value != e.Arg && hides(*v, part.value) {
				parts = append(parts, part.value)
			}
		}
		v.Hide = strings.Join(parts, ",")
	case "copy":
		text, err := a.link()
		if err != nil {
			return // the dialog offers no button then
		}
		if v.Embed {
			text = iframe(text)
		}
		a.host.Copy(text, func(err error) {
			if err != nil {
				a.fail("The browser would not copy it. Select the text and copy it by hand.")
			} else {
				a.inform("Copied.")
			}
		})
	}
}

// export downloads one of the files that the Export dialog lists.
func (a *App) export(what string) {
	a.settle()
	whole := a.scene
	stem := "paretoscope"
	if whole.Table != nil {
		stem, _, _ = strings.Cut(whole.Table.Name, ".")
	}
	set, format, _ := strings.Cut(what, ".")
	name := stem + "-" + what
	v := a.derive()
	report := export.Report{Scene: whole, Result: v.result}
	err := v.err
	switch {
	case what == "scene":
		err = a.host.Download(stem+".paretoscope", "text/plain", a.saver.encoder.File(whole))
	case err != nil:
	case what == "radii.csv":
		err = a.host.Download(name, "text/csv", export.CurveCSV(v.curve))
	case format == "csv":
		err = a.host.Download(name, "text/csv", report.CSV(export.Set(set)))
	case format == "json":
		err = a.host.Download(name, "application/json", report.JSON(export.Set(set)))
	case format == "svg":
		svg := plot.NewSVG(plot.FigureWidth, plot.FigureHeight, titleOf(whole), a.host.EncodePNG)
		a.figure(svg, v)
		err = a.host.Download(name, "image/svg+xml", svg.Bytes())
	case format == "png":
		err = a.host.DownloadPNG(name, plot.FigureWidth, plot.FigureHeight, 3, func(s plot.Surface) { a.figure(s, v) })
	}
	if err != nil {
		a.fail("The export failed. " + words.Sentence(err.Error()))
	}
}

func (a *App) figure(s plot.Surface, v shown) {
	finding, _ := v.result.Summary()
	measure := metricNames[a.scene.Metric] + " distance"
	if a.scene.Range {
		measure += ", axes scaled to the front's range"
	}
	o := a.overlay(v)
	o.Focus = 0
	plot.Figure(s, a.camera, o, finding, measure+".")
}
