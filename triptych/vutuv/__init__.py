"""vutuv's rules and queries, in rooms. Lowest first: `core`, `members`, `apps`, `social`, `posts`.

The kit finds `accounts`, `files`, `jobs`, `seed` and `demo.yaml` by name, so they stand here.
"""
