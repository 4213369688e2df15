"""What only a sandbox can do: go back to its start, move its clock, and fail on demand.

It may import the kit, and names no API.
"""
