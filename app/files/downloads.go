package files

import (
	"io"
	"path"
	"slices"
	"strings"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"github.com/paretoscope/paretoscope/app/ui"
	"github.com/paretoscope/paretoscope/internal/base/words"
	"github.com/paretoscope/paretoscope/internal/model/scene"
)

// Downloads writes files for the user to keep.
type Downloads struct {
	env     ui.Env
	kept    func(scene.Scene)
	running []*download
}

type download struct {
	name    string
	written int // bytes, once it has taken long enough to show
	cancel  func()
}

// NewDownloads returns downloads that call kept for each scene file once it is written.
func NewDownloads(env ui.Env, kept func(scene.Scene)) *Downloads {
	return &Downloads{env: env, kept: kept}
}

// Stem returns the name that a scene's exports start with: its file's, without the ending.
func Stem(s scene.Scene) string {
	if s.Table == nil {
		return "paretoscope"
	}
	name := strings.TrimSuffix(s.Table.Name, ".gz")
	ending := strings.TrimPrefix(path.Ext(name), ".")
	// What follows the dot in v1.2 or v1.2-results is no ending.
	isWord := strings.Trim(strings.ToLower(ending), "abcdefghijklmnopqrstuvwxyz") == ""
	if stem := strings.TrimSuffix(name, "."+ending); isWord && stem != "" {
		return stem
	}
	return name
}

// Start writes a file. The user goes on meanwhile, so write must read nothing that changes.
func (ds *Downloads) Start(name, mediaType string, write func(io.Writer) error) {
	ds.start(name, mediaType, write, func() {})
}

// Bytes is Start for a file that is ready.
func (ds *Downloads) Bytes(name, mediaType string, data []byte) {
	ds.Start(name, mediaType, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// SceneFile writes a scene's file.
func (ds *Downloads) SceneFile(s scene.Scene) {
	ds.start(Stem(s)+".paretoscope", "text/plain", s.WriteFile, func() { ds.kept(s) })
}

// Failed tells the user why there is no file.
func (ds *Downloads) Failed(err error) {
	ds.env.Fail("The export failed. " + words.Sentence(err.Error()))
}

func (ds *Downloads) start(name, mediaType string, write func(io.Writer) error, written func()) {
	d := &download{name: name}
	ds.running = append(ds.running, d)
	d.cancel = ds.env.Download(name, mediaType, write, func(n int) { d.written = n }, func(err error) {
		ds.running = slices.DeleteFunc(ds.running, func(other *download) bool { return other == d })
		if err != nil {
			ds.Failed(err)
		} else {
			written()
		}
	})
}

func (ds *Downloads) cancel() {
	for _, d := range ds.running {
		d.cancel()
	}
	ds.running = nil
}

// Render shows the progress of files that take a while.
func (ds *Downloads) Render() g.Node {
	var lines g.Group
	for _, d := range ds.running {
		if d.written > 0 {
			lines = append(lines, ui.Para("", "Writing "+d.name+": "+words.Int(d.written/1_000_000)+" MB so far…"))
		}
	}
	return g.If(len(lines) > 0, h.Div(h.ID("writing"), h.Class("notice"), lines, ui.Button("", "Cancel", ui.Click("writing-cancel", ds.cancel))))
}
