"""Work outside requests: jobs that fall due, and the outboxes of mail and webhooks.

It may import the service and all that the service is made of.
"""
