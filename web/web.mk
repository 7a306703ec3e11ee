# The page, which docs/web.md describes. Nothing here is needed by `make` or `make test`.

.PHONY: web test-web lint-web screenshot

WEB_TARGET_DIR := $(abspath $(CARGO_TARGET_DIR))/web
WEB_CARGO := --manifest-path web/Cargo.toml --target-dir '$(WEB_TARGET_DIR)' --locked
WEB_MODULE := build/web-module/ladder_web_bg.wasm
WEB_TOOLS := web/node_modules/.package-lock.json

web: build/web/index.html ## Build the page as one file, build/web/index.html

$(WEB_TOOLS): web/package.json web/package-lock.json
	scripts/require.sh node:nodejs npm:npm
	cd web && npm ci --ignore-scripts --no-audit --no-fund

$(WEB_MODULE): Cargo.toml hosted/Cargo.toml $(wildcard web/Cargo.*) $(shell find src hosted/src web/src web/bindgen -type f)
	RUSTFLAGS=-Ctarget-feature=+simd128 BUILD_STD=std,panic_abort CARGO='$(CARGO)' \
	    scripts/cross-cargo.sh wasm32-unknown-unknown $(WEB_CARGO) --release -p ladder-web
	$(CARGO) run $(WEB_CARGO) -p ladder-web-bindgen -- '$(WEB_TARGET_DIR)/wasm32-unknown-unknown/release/ladder_web.wasm' $(@D)

build/web/index.html: $(WEB_MODULE) $(WEB_TOOLS) $(wildcard web/*.js LICENSE-*) $(shell find web/page -type f)
	node web/build.js $(WEB_MODULE) $@

test-web: web ## Drive the page in Chromium, or in the program that CHROMIUM names
	$(if $(CHROMIUM),,scripts/require.sh chromium:chromium)
	node --test web/tests/*.test.js

screenshot: web ## Write docs/page.png again
	$(if $(CHROMIUM),,scripts/require.sh chromium:chromium)
	scripts/require.sh pngquant:pngquant
	node web/tests/screenshot.js build/page.png
	pngquant --force --strip --nofs --output docs/page.png 64 build/page.png

lint: lint-web

# The script's types include those that wasm-bindgen writes beside the module.
lint-web: $(WEB_MODULE) $(WEB_TOOLS)
	$(CARGO) fmt --manifest-path web/Cargo.toml -p ladder-web -p ladder-web-bindgen --check
	$(CARGO) clippy $(WEB_CARGO) --workspace -- -D warnings -D clippy::incompatible_msrv
	cd web && npx --no-install biome ci --error-on-warnings && npx --no-install tsc
