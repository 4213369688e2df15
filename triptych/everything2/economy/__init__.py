"""What members spend and win: votes, C!s, the gift shop and the wheel.

It may import `writing`, `talk`, `people` and `core`.
"""
