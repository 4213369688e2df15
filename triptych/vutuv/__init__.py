"""vutuv's rules and queries."""
