"""A server that dies, or fails a request, when it takes too much memory."""

import re
import resource
from pathlib import Path

import pytest

MB = 10**6
needs_linux = pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="needs Linux")


def _bytes(server, measure):
    status = Path(f"/proc/{server.process.pid}/status").read_text()
    return int(re.search(rf"{measure}:\s*(\d+)", status)[1]) * 1024


def cap_memory(server, more):
    """Allows this many bytes beyond what the process has now."""
    cap = _bytes(server, "VmData") + more
    resource.prlimit(server.process.pid, resource.RLIMIT_DATA, (cap, resource.RLIM_INFINITY))


def peak(server):
    return _bytes(server, "VmHWM")


def reset_peak(server):
    Path(f"/proc/{server.process.pid}/clear_refs").write_text("5")
    return peak(server)
