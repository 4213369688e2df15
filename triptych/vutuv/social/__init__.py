"""What links members: follows, connections, blocks, messages, tags and notifications.

It may import `core`, `members` and `apps`.
"""
