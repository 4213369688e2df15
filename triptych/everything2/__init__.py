"""Everything2's rules and queries."""
