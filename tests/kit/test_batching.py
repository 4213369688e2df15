import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.servers import wait_until
from triptych.kit.batching import Batcher


@pytest.mark.parametrize("fails", [False, True])
def test_items_that_come_during_a_call_share_the_next_one(fails):
    batcher, batches, go_on = Batcher(), [], threading.Event()

    def double(items):
        batches.append(sorted(items))
        assert go_on.wait(60)
        if fails and len(items) > 1:
            raise OSError("away")
        return [item * 2 for item in items]

    with ThreadPoolExecutor(4) as pool:
        first = pool.submit(batcher.run, "key", 0, double)
        wait_until(lambda: batches)
        later = [pool.submit(batcher.run, "key", item, double) for item in (1, 2, 3)]
        wait_until(lambda: len(batcher._waiting.get("key", ())) == 3)
        assert batcher.run("another key", 5, lambda items: items) == 5
        go_on.set()
    assert (first.result(), batches) == (0, [[0], [1, 2, 3]])
    outcomes = [str(future.exception() or future.result()) for future in later]
    assert outcomes == (["away"] * 3 if fails else ["2", "4", "6"])
    assert batcher.run("key", 4, double) == 8
