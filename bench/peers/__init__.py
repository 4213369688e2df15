"""OpenTIL's read one, list and create, written for other stacks on the same database."""
