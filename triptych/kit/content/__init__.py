"""What users write and upload: text, Markdown, HTML and images, each at a bounded cost.

It imports only the modules at the top of the kit.
"""
