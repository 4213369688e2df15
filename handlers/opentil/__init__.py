"""OpenTIL over HTTP."""
