"""vutuv's rules and queries, in rooms.

Lowest first: `core`, `members`, `apps`, `social`, and side by side `posts` and `hiring`.

The kit finds `accounts`, `files`, `jobs`, `seed` and `demo.yaml` by name, so they stand here.
"""
