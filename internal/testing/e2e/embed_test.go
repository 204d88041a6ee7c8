//go:build !wasm

package e2e

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
)

// probe runs in the frame, since its parent cannot reach into a sandbox.
const probe = `
const text = () => document.body.innerText, hooks = () => JSON.stringify({...document.querySelector("#summary")?.dataset});
setInterval(() => parent.postMessage(hooks() + text(), "*"), 20);
onmessage = ({data}) => {
	const input = document.querySelector("#file"), chosen = new DataTransfer();
	chosen.items.add(new File([data], "three.csv"));
	input.files = chosen.files;
	input.dispatchEvent(new Event("change", {bubbles: true}));
};`

// framed opens a course's page with the site in a frame. The frame's hooks and text are
// in the parent's variable seen, and a message to it is opened as a file.
func framed(t *testing.T, attributes string, headers map[string]string) *Page {
	a := newAddress(t, func(w http.ResponseWriter, r *http.Request) {
		for name, value := range headers {
			w.Header().Set(name, value)
		}
		switch {
		case r.URL.Path == "/course":
			_, _ = fmt.Fprintf(w, `<!doctype html><link rel="icon" href="data:,"><script src="/listen.js"></script><iframe %s src="/app/" width="1000" height="700"></iframe>`, attributes)
		case r.URL.Path == "/listen.js":
			w.Header().Set("Content-Type", "text/javascript")
			_, _ = fmt.Fprint(w, `onmessage = e => window.seen = e.data`)
		case strings.HasPrefix(r.URL.Path, "/app/wasm_exec."):
			anywhere(appending{w}, r)
			_, _ = fmt.Fprint(w, `;if (self.document) {`+probe+`}`)
		default:
			anywhere(w, r)
		}
	})
	p := blank(t, chromium)
	p.Do(chromedp.Navigate(a.URL + "/course"))
	return p
}

// appending lets more be written after a file.
type appending struct{ http.ResponseWriter }

func (w appending) WriteHeader(status int) {
	w.Header().Del("Content-Length")
	w.ResponseWriter.WriteHeader(status)
}

const threeRows = `frames[0].postMessage("a,b\n1,3\n2,2\n3,1\n", "*")`

func TestASandboxedFrameWorksWithCORS(t *testing.T) {
	p := framed(t, `sandbox="allow-scripts"`, map[string]string{"Access-Control-Allow-Origin": "*"})
	p.Wait(`seen.includes('"centers":"4"')`)
	p.Exec(threeRows)
	p.Wait(`seen.includes('"points":"3"')`)
	p.Problems() // the parent's missing icon
}

func TestASandboxedFrameNamesWhatItLacks(t *testing.T) {
	p := framed(t, `sandbox="allow-scripts"`, nil)
	p.Wait(`seen.includes("sandboxed") && seen.includes("allow-same-origin")`)
	p.Problems() // the refused download

	p = framed(t, `sandbox="allow-scripts"`, map[string]string{"Access-Control-Allow-Origin": "*", "Content-Security-Policy": "worker-src 'self'"})
	p.Wait(`seen.includes('"centers":"4"')`)
	p.Exec(threeRows)
	p.Wait(`seen.includes("sandboxed") && seen.includes('"centers":"4"')`)
	p.Problems() // the refused worker
}

func TestAnEmbedInstallsNothing(t *testing.T) {
	inFrame := framed(t, "", nil)
	inFrame.Wait(`seen.includes('"centers":"4"')`)
	alone := visit(t, "embed=1&n=100&example=convex")
	alone.WaitHook("points", 100)
	for _, p := range []*Page{inFrame, alone} {
		// Registrations of one scope queue up, so this one ends after any that the page began.
		p.Exec(`navigator.serviceWorker.register("missing.js", {scope: document.querySelector("iframe") ? "/app/" : "./"}).catch(() => {})`)
		if n := Eval[int](p, `navigator.serviceWorker.getRegistrations().then(all => all.length)`); n > 0 {
			t.Error("a service worker was installed")
		}
		p.Problems() // the missing script
	}
}
