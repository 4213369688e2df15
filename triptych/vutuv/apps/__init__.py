"""Third-party apps: their registration, OAuth, and the webhooks that tell them of events.

It may import `core` and `members`.
"""
