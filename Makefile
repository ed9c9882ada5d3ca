PYTHON ?= python3
BIN = .venv/bin

.PHONY: demo serve test lint bench setup browser

demo: setup
	$(BIN)/sunproof check specimens/collector/flat-plate

serve: setup
	mkdir -p build/workbench
	$(BIN)/sunproof serve build/workbench

test: lint browser
	$(BIN)/pytest -n auto

browser: setup
	$(BIN)/python tools/browser.py

lint: setup
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/sunproof lint

bench: setup
	$(BIN)/python benchmarks/run.py
	$(BIN)/python benchmarks/workbench.py

setup: .venv/installed

.venv/installed: pyproject.toml constraints.txt
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[dev]"
	$(BIN)/python -m compileall -q core plugins
	touch $@
