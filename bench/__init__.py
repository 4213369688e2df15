"""Measures speed, memory and growth on loopback. `docs/performance.md` has the method."""
