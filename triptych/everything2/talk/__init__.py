"""Private messages, chatter and its commands, chat rooms and notifications.

It may import `people` and `core`.
"""
