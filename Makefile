# Go and make are all that run, site and dist need.

LINT_VERSION := v2.15.0
LINT := .cache/golangci-lint-$(LINT_VERSION)
WASM := GOOS=js GOARCH=wasm
WASM_EXEC = -exec "$$(go env GOROOT)/lib/wasm/go_js_wasm_exec"
FUZZTIME ?= 3m
RACE_WHOLE := ./internal/base/parallel
RACE_PARTLY := ./algo ./internal/input/reader ./internal/input/table ./internal/model/answer ./internal/cli ./web
RACE_TESTS := Processors|Cores|LargeFile|Signal|ServeStops

.PHONY: run site dist test test-native test-race tools lint fuzz bench bench-plotly bench-duckdb clean

# This server reads no file, so it starts without compiling the libraries for file formats.
run:
	go run -tags nolibraries . serve

site:
	go run . export site

dist:
	rm -rf web/built
	go run . export web/built
	mkdir -p dist
	CGO_ENABLED=0 go build -trimpath -ldflags='-s -w' -tags dist -o dist/paretoscope .
	cd web/built && tar -czf ../../dist/paretoscope-site.tar.gz *
	rm -rf web/built

tools:
	@bash .ci/tools

# One package at a time, because the browser tests want the processors to themselves.
test: tools
	go test -count=1 -p 1 -timeout 30m ./...
	@if command -v node >/dev/null; then set -x; $(WASM) go test $(WASM_EXEC) ./algo ./internal/model/generate ./internal/teach/exercise; fi
	@$(MAKE) --no-print-directory test-race
	@bash .ci/tools --report

# It leaves out the tests that build wasm: the module root's, e2e's and two of web's.
test-native:
	go test $$(go list ./... | grep -Ev '/e2e$$|/paretoscope$$') -skip 'TestLoadBuilds|TestAShrunkProgram'

# Only the tests that run goroutines side by side, as the detector makes a test ten times slower.
test-race:
	@if [ "$$(go env CGO_ENABLED)" = 1 ] && command -v "$$(go env CC)" >/dev/null; then set -x; \
		go test -race -count=1 $(RACE_WHOLE) && go test -race -count=1 -run '$(RACE_TESTS)' $(RACE_PARTLY); \
	else echo "SKIPPED: the race detector, which needs cgo and a C compiler"; fi

$(LINT):
	GOBIN="$(CURDIR)/.cache" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv .cache/golangci-lint $@

lint: $(LINT)
	go build ./... && go vet ./... && $(LINT) run ./...
	$(WASM) go build ./... && $(WASM) go vet ./... && $(WASM) $(LINT) run ./...
	@# The dist tag embeds the exported site, for which any file can stand in.
	mkdir -p web/built && touch web/built/index.html && trap 'rm -rf web/built' EXIT && \
		go vet -tags dist . ./web/... && $(LINT) run --build-tags dist . ./web/...
	go vet -tags nolibraries .
	go mod tidy -diff
	@if [ -x .cache/node_modules/.bin/tsc ]; then set -x; bash .ci/check-js; else echo "SKIPPED: the JavaScript's type check; run make tools"; fi

fuzz:
	go test ./internal/input/reader -run '^$$' -fuzz FuzzRead -fuzztime $(FUZZTIME) -fuzzminimizetime 1s
	go test ./internal/input/table -run '^$$' -fuzz FuzzRich -fuzztime $(FUZZTIME) -fuzzminimizetime 1s
	go test ./internal/input/workbook -run '^$$' -fuzz FuzzSheet -fuzztime $(FUZZTIME) -fuzzminimizetime 1s
	go test ./internal/model/scene -run '^$$' -fuzz FuzzDecode -fuzztime $(FUZZTIME) -fuzzminimizetime 1s

bench:
	go run ./internal/testing/bench
	@if command -v node >/dev/null; then $(WASM) go run $(WASM_EXEC) ./internal/testing/bench; else echo "SKIPPED: the benchmarks in wasm, which need Node"; fi

bench-plotly:
	npm install --prefix .cache --silent plotly.js-dist-min
	$(MAKE) bench

bench-duckdb:
	npm install --prefix .cache --silent @duckdb/node-api
	$(MAKE) bench

clean:
	rm -rf site dist paretoscope .cache
