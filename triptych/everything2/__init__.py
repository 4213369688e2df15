"""Everything2's rules and queries.

The rooms, lowest first: `core`, `people`, `talk`, `writing`, and then `economy` and `staff`. The
kit finds `accounts`, `files`, `jobs`, `seed` and `demo.yaml` here by name.
"""
