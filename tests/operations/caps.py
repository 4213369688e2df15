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


def thread_heaps(server):
    """Counts them in the server and its workers.

    glibc reserves 64 MiB, aligned, for a thread's heap, and bars the part that is not in use.
    """
    pid = server.process.pid
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    maps = "".join(Path(f"/proc/{each}/maps").read_text() for each in (pid, *children))
    spans = re.findall(r"^(\w+)-\w+ rw-p .*\n\w+-(\w+) ---p ", maps, re.MULTILINE)
    return sum(int(a, 16) % 2**26 == 0 and int(b, 16) - int(a, 16) == 2**26 for a, b in spans)
