"""vutuv's handlers."""
