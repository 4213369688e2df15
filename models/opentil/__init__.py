"""OpenTIL's document, wire models and tables."""
