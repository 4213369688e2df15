"""vutuv's wire models and tables."""
