# The Python package. Nothing here is needed by `make` or `make test`.

.PHONY: test-python test-sage lint-python

# Every build of the package shares this folder, so that its dependencies are compiled once.
PYTHON_TARGET_DIR := $(abspath $(CARGO_TARGET_DIR))/python
WITH_PYTHON_TOOLS := CARGO_TARGET_DIR='$(PYTHON_TARGET_DIR)' scripts/venv.sh ffi/python/requirements.txt

# The wheel, and beside it the package as the wheel installs it.
build/python/site: $(SOURCES) $(HOSTED_SOURCES) $(wildcard $(addprefix ffi/python/,*.toml Cargo.lock src/* python/*/*.py* python/*/*/*.py))
	rm -rf build/python
	$(WITH_PYTHON_TOOLS) maturin build --release --manifest-path ffi/python/Cargo.toml --out build/python
	$(WITH_PYTHON_TOOLS) sh -c 'pip install --quiet --disable-pip-version-check --no-index --target $@ build/python/*.whl'

test-python: build/python/site ## Test the Python package, and installing it in three ways
	PYTHONPATH=$< $(WITH_PYTHON_TOOLS) pytest --quiet -c ffi/python/pyproject.toml --ignore ffi/python/tests/sage \
	    ffi/python/tests $</ladder_invariants docs/python.md
	PYTHONPATH=$< MYPYPATH=$< $(WITH_PYTHON_TOOLS) python -m mypy.stubtest ladder_invariants._native
	tests/languages/python.sh $<
	$(WITH_PYTHON_TOOLS) ffi/python/tests/install.sh build/python/*.whl

test-sage: build/python/site ## Install the wheel into SageMath as the docs say, and test the module for Sage
	ffi/python/tests/sage/run.sh build/python/*.whl

lint: lint-python

lint-python:
	$(CARGO) fmt --manifest-path ffi/python/Cargo.toml --check
	CARGO_TARGET_DIR='$(PYTHON_TARGET_DIR)' $(CARGO) clippy --manifest-path ffi/python/Cargo.toml --locked \
	    -- -D warnings -D clippy::incompatible_msrv
	scripts/venv.sh scripts/lint-requirements.txt sh -c \
	    'cd ffi/python && ruff format --check . && ruff check . && mypy --strict python'
