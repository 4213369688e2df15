from collections import Counter
from contextlib import suppress
from functools import partial

import httpx
import pytest

from tests.operations.support import at_once
from tests.sandbox.support import MEI, TOKEN, journal

pytestmark = pytest.mark.slow
CALLERS, EACH = 6, 10


def test_the_workers_share_the_journal_coverage_faults_clock_and_snapshots(launch):
    server = launch("--sandbox", "--workers", 2, "--clock", "2031-03-01T09:00:00Z")
    server.seed(opentil={"sites": [MEI]})
    server.controller().put("/snapshots/empty")
    server.control(
        "/faults", {"api": "opentil", "skip": 5, "times": 7, "drop": True, "after": True}
    )
    server.advance(60)

    def write(caller):
        """Each call has a connection of its own, which any worker may take."""
        once = {"Connection": "close"}
        mei, control = server.client("/api/v1", token=TOKEN, headers=once), server.controller()
        control.headers.update(once)
        for number in range(EACH):
            mark = f"{caller}-{number}"
            note = {"entry": {"content": mark}}
            with suppress(httpx.TransportError):
                mei.post("/entries", json=note)
            assert f'\\"{mark}\\"' in control.get("/requests").text

    at_once(*(partial(write, caller) for caller in range(CALLERS)))
    calls, total = journal(server), CALLERS * EACH
    assert [call["id"] for call in calls] == list(range(1, total + 1))
    assert Counter(call["status"] for call in calls) == {201: total - 7, None: 7}
    assert {call["at"] for call in calls} == {"2031-03-01T09:01:00Z"}
    coverage = server.controller().get("/coverage").json()["apis"]["opentil"]
    assert coverage["called"] == {"create_entry": total}

    def stored():
        return len(server.client(token=TOKEN).get("/api/v1/entries?per_page=100").json()["data"])

    assert stored() == total
    server.control("/snapshots/empty/restore")
    assert at_once(*[stored] * CALLERS) == [0] * CALLERS
    assert '"level":"error"' not in server.output
