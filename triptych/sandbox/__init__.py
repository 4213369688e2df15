"""What only a sandbox can do: keep and restore states, fail on demand, repeat itself, and record.

It may import the kit, and names no API.
"""
