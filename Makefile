PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin

.PHONY: run test bench generate baseline

run: $(VENV)/installed  ## Serve the demo. Its credentials are public, so it has its own folder.
	$(BIN)/triptych serve --demo --data-dir triptych-demo $(ARGS)

test: $(VENV)/installed  ## On SQLite, or on the PostgreSQL that TRIPTYCH_TEST_POSTGRES_URL names.
	$(BIN)/pytest -n auto $(ARGS)

bench: $(VENV)/installed  ## See docs/performance.md.
	$(BIN)/tox -e bench -- $(ARGS)

generate: $(VENV)/installed  ## Rebuild models/*/generated from openapi/.
	$(BIN)/python -m codegen

baseline: $(VENV)/installed  ## At a release: make today's documents the ones to stay compatible with.
	$(BIN)/python -m codegen.baseline --accept

$(VENV)/installed: requirements.txt pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements.txt -e .
	touch $@
