"""The control API's document and wire models."""
