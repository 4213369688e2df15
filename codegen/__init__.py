"""Bundle, validate and generate: `python -m codegen`."""
