"""What users write and upload: text, HTML and images, each at a bounded cost.

It imports no other room.
"""
