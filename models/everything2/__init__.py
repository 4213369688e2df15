"""Everything2's tables and generated wire models."""
