# The page, which docs/web.md describes. Nothing here is needed by `make` or `make test`.

.PHONY: web test-web lint-web screenshot

WEB_TARGET_DIR := $(CARGO_TARGET_DIR)/web
WEB_CARGO := --manifest-path web/Cargo.toml --target-dir '$(WEB_TARGET_DIR)' --locked
WEB_MODULE := build/web-module/ladder_web_bg.wasm
WEB_PAGE := build/web/index.html
WEB_COMPILED := $(WEB_TARGET_DIR)/wasm32-unknown-unknown/release/ladder_web.wasm
WEB_BINDGEN := $(WEB_TARGET_DIR)/debug/ladder-web-bindgen
WEB_TOOLS := web/node_modules/.package-lock.json

# Much of the module's build uses one processor, so the tools are fetched and built beside it.
web: ## Build the page as one file, build/web/index.html
	@$(MAKE) --no-print-directory -q $(WEB_PAGE) || $(MAKE) --no-print-directory -j $(WEB_PAGE)

$(WEB_TOOLS): web/package.json web/package-lock.json
	scripts/require.sh node:nodejs npm:npm
	cd web && npm ci --ignore-scripts --no-audit --no-fund

# Cargo leaves a file alone if it is up to date, so these two rules touch theirs.
$(WEB_COMPILED): Cargo.toml hosted/Cargo.toml $(wildcard web/Cargo.*) $(shell find src hosted/src web/src -type f)
	RUSTFLAGS=-Ctarget-feature=+simd128 BUILD_STD=std,panic_abort CARGO='$(CARGO)' \
	    scripts/cross-cargo.sh wasm32-unknown-unknown $(WEB_CARGO) --release -p ladder-web
	touch '$@'

$(WEB_BINDGEN): $(wildcard web/Cargo.*) $(shell find web/bindgen -type f)
	$(CARGO) build $(WEB_CARGO) -p ladder-web-bindgen
	touch '$@'

$(WEB_MODULE): $(WEB_COMPILED) $(WEB_BINDGEN)
	$(WEB_BINDGEN) $< $(@D)

$(WEB_PAGE): $(WEB_MODULE) $(WEB_TOOLS) $(wildcard web/*.js LICENSE-*) $(shell find web/page -type f)
	node web/build.js $(WEB_MODULE) $@

test-web: web ## Drive the page in Chromium, or in the program that CHROMIUM names
	$(if $(CHROMIUM),,scripts/require.sh chromium:chromium)
	node --test --test-concurrency=2 web/tests/*.test.js

screenshot: web ## Write docs/page.png again
	$(if $(CHROMIUM),,scripts/require.sh chromium:chromium)
	scripts/require.sh pngquant:pngquant
	node web/tests/screenshot.js build/page.png
	pngquant --force --strip --nofs --output docs/page.png 64 build/page.png

lint: lint-web

# The script's types include those that wasm-bindgen writes beside the module.
lint-web: web
	$(CARGO) fmt --manifest-path web/Cargo.toml -p ladder-web -p ladder-web-bindgen --check
	$(CARGO) clippy $(WEB_CARGO) --workspace -- -D warnings -D clippy::incompatible_msrv
	cd web && npx --no-install biome ci --error-on-warnings && npx --no-install tsc
