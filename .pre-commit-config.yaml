# The hooks run the tools that requirements.txt pins. `make lint` installs them into .venv.
repos:
  - repo: local
    hooks:
      - id: ruff-check
        name: ruff check
        entry: .venv/bin/ruff check --fix --force-exclude
        language: system
        types: [python]
      - id: ruff-format
        name: ruff format
        entry: .venv/bin/ruff format --force-exclude
        language: system
        types: [python]
      - id: types-and-layers
        name: mypy and import-linter
        entry: .venv/bin/tox -q -e types,layers
        language: system
        files: \.py$|^pyproject\.toml$
        pass_filenames: false
      - id: drift
        name: generated files match openapi/
        entry: .venv/bin/python -m codegen --check
        language: system
        files: ^(openapi|codegen|models/[^/]+/generated)/
        pass_filenames: false
