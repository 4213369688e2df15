"""Markdown at a bounded cost: the parts from which an API makes its dialect, and GitHub's in full.

It imports only `content`.
"""
