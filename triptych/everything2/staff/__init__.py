"""The tools of editors, chanops and admins.

It may import `writing`, `talk`, `people` and `core`.
"""
