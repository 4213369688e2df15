"""The control API of a sandbox."""
