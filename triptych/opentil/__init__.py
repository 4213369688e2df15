"""OpenTIL's rules and queries."""
