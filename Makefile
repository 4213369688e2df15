PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin

.DEFAULT_GOAL := run
.PHONY: help run test lint format bench generate baseline

help:  ## List these targets.
	@awk -F ':.*## ' '/^[a-z]+:.*## / {printf "%-10s%s\n", $$1, $$2}' $(MAKEFILE_LIST)

run: $(VENV)/installed  ## Serve the demo. Its credentials are public, so it has its own folder.
	$(BIN)/triptych serve --demo --data-dir triptych-demo $(ARGS)

test: $(VENV)/installed  ## Test on SQLite, or on the PostgreSQL that TRIPTYCH_TEST_POSTGRES_URL names.
	$(BIN)/pytest -n auto $(ARGS)

lint: $(VENV)/installed  ## Check style, formatting, types and the direction of imports.
	$(BIN)/tox -e lint,types,layers

format: $(VENV)/installed  ## Sort the imports and format the code.
	$(BIN)/ruff check --select I --fix .
	$(BIN)/ruff format .

bench: $(VENV)/installed  ## Measure speed, memory and growth. See docs/performance.md.
	$(BIN)/tox -e bench -- $(ARGS)

generate: $(VENV)/installed  ## Rebuild models/*/generated from openapi/.
	$(BIN)/python -m codegen

baseline: $(VENV)/installed  ## At a release: make today's documents the ones to stay compatible with.
	$(BIN)/python -m codegen.baseline --accept

$(VENV)/installed: requirements.txt pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements.txt -e .
	touch $@
