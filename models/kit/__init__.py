"""The tables of the shared kit."""
