"""Posts, with their audiences, images and reactions, and the timelines that list them.

It may import every room but `hiring`, and `files`.
"""
