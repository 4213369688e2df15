"""Everything2's operations."""
