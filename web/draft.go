package web

import (
	"context"
	"errors"
	"io/fs"
	"maps"
	"net"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/paretoscope/paretoscope/internal/output/publish"
)

// A Draft is a site whose page is compiled, and whose other modules may not be yet.
//
// The page must name those modules all the same. So Site holds a placeholder for each, which
// gives it a name from the digest of the source, and the module is served under that name.
type Draft struct {
	Site Site

	builder *builder          // nil if the site is whole
	missing map[string]string // the file name of each module that is yet to be compiled
}

// LoadDraft is Load, but waits only for the page's own module.
func LoadDraft(ctx context.Context, source fs.FS, building func()) (*Draft, error) {
	d := &Draft{missing: map[string]string{}}
	site, err := load(ctx, source, func(b *builder) (Site, error) {
		if compiled, ok := fromCache(b.key); ok {
			return compiled, nil
		}
		building()
		compiled, err := b.compile(ctx, []string{pageModule}, func(string, []byte) {})
		if err != nil {
			return nil, err
		}
		d.builder = b
		for name := range b.programs {
			if file := name + moduleSuffix; name != pageModule {
				compiled[file] = []byte(b.key)
				d.missing[name] = publish.HashedName(file, compiled[file])
			}
		}
		return compiled, nil
	})
	if err != nil {
		return nil, err
	}
	d.Site = site
	return d, nil
}

// Serve is [Site.Serve], and meanwhile compiles the missing modules. A request for one waits
// for it. So does a request for the service worker, which lists the digests of them all.
// If compiling fails, the server stops with that error.
func (d *Draft) Serve(ctx context.Context, l net.Listener) error {
	if d.builder == nil {
		return d.Site.Serve(ctx, l)
	}
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	late := lateFiles{"sw.js": newLateFile()}
	for _, file := range d.missing {
		late[file] = newLateFile()
	}
	var failure error
	var compiling sync.WaitGroup
	compiling.Go(func() {
		if err := d.complete(ctx, late); err != nil && ctx.Err() == nil {
			failure = err
			stop()
		}
	})
	err := serve(ctx, l, d.Site.guard(l.Addr(), late.handler(ctx, d.Site.Handler())))
	stop()
	compiling.Wait()
	return errors.Join(failure, err)
}

// complete compiles the missing modules, and provides each late file as soon as it can.
func (d *Draft) complete(ctx context.Context, late lateFiles) error {
	whole := maps.Clone(d.Site)
	compiled, err := d.builder.compile(ctx, d.builder.modules(), func(name string, module []byte) {
		if file, ok := d.missing[name]; ok {
			whole[file] = module
			late.provide(file, module)
		}
	})
	if err != nil {
		return err
	}
	toCache(d.builder.key, compiled)
	late.provide("sw.js", publish.ServiceWorker(whole))
	return nil
}

// lateFiles are files that do not exist yet when the server starts, by name.
type lateFiles map[string]*lateFile

type lateFile struct {
	ready   chan struct{}
	handler http.Handler // set before ready is closed
}

func newLateFile() *lateFile { return &lateFile{ready: make(chan struct{})} }

func (late lateFiles) provide(name string, data []byte) {
	late[name].handler = Site{name: data}.Handler()
	close(late[name].ready)
}

// handler makes a request for a late file wait for it, until ctx ends, and passes others to next.
func (late lateFiles) handler(ctx context.Context, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		file := late[strings.TrimPrefix(r.URL.Path, "/")]
		if file == nil {
			next.ServeHTTP(w, r)
			return
		}
		select {
		case <-file.ready:
			// The wait does not count as slow writing. A writer without deadlines needs none.
			_ = http.NewResponseController(w).SetWriteDeadline(time.Now().Add(writeTimeout))
			file.handler.ServeHTTP(w, r)
		case <-ctx.Done():
			http.Error(w, "the server is stopping", http.StatusServiceUnavailable)
		case <-r.Context().Done():
		}
	})
}
