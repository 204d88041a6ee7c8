package app

import (
	"io"
	"slices"
	"strings"

	"github.com/paretoscope/paretoscope/internal/export"
	"github.com/paretoscope/paretoscope/internal/plot"
	"github.com/paretoscope/paretoscope/internal/words"
)

// A download is a file that is being written.
type download struct {
	name    string
	written int // bytes, once it has taken long enough to show
	cancel  func()
}

func (a *App) exportAction(action, what string) {
	if action != "cancel" {
		a.export(what)
		return
	}
	for _, d := range a.downloads {
		d.cancel()
	}
	a.downloads = nil
}

// export downloads one of the files that the Export dialog lists.
func (a *App) export(what string) {
	a.settle()
	s, v := a.scene, a.derive()
	stem := "paretoscope"
	if s.Table != nil {
		stem, _, _ = strings.Cut(s.Table.Name, ".")
	}
	set, format, _ := strings.Cut(what, ".")
	name, report := stem+"-"+what, export.Report{Scene: s, Result: v.result}
	switch {
	case what == "scene":
		a.download(stem+".paretoscope", "text/plain", s.WriteFile)
	case v.err != nil:
		a.exportFailed(v.err)
	case what == "radii.csv":
		a.download(name, "text/csv", writing(export.CurveCSV(v.curve)))
	case format == "csv":
		a.download(name, "text/csv", func(w io.Writer) error { return report.CSV(w, export.Set(set)) })
	case format == "json":
		a.download(name, "application/json", func(w io.Writer) error { return report.JSON(w, export.Set(set)) })
	case format == "svg":
		svg := plot.NewSVG(plot.FigureWidth, plot.FigureHeight, titleOf(s), a.host.EncodePNG)
		a.figure(svg, v)
		a.download(name, "image/svg+xml", writing(svg.Bytes()))
	case format == "png":
		a.download(name, "image/png", writing(a.host.RenderPNG(plot.FigureWidth, plot.FigureHeight, 3, func(s plot.Surface) { a.figure(s, v) })))
	}
}

func writing(data []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}

// download lets the user go on while write runs, so write must not read the App.
func (a *App) download(name, mediaType string, write func(io.Writer) error) {
	d := &download{name: name}
	a.downloads = append(a.downloads, d)
	d.cancel = a.host.Download(name, mediaType, write, func(written int) { d.written = written }, func(err error) {
		if a.downloads = slices.DeleteFunc(a.downloads, func(other *download) bool { return other == d }); err != nil {
			a.exportFailed(err)
		}
	})
}

func (a *App) exportFailed(err error) { a.fail("The export failed. " + words.Sentence(err.Error())) }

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
