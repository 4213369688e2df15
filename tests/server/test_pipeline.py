import threading

import pytest
from sqlalchemy import select

from models.opentil.tables import Site
from triptych.kit import threads
from triptych.kit.db.queries import Query
from triptych.opentil import sites

TOKEN = "til_token_of_mei"


@pytest.fixture
def mei(server):
    server.seed(opentil={"sites": [{"username": "mei", "tokens": [{"token": TOKEN}]}]})
    return server.client("/api/v1", token=TOKEN, checked=False)


def test_a_read_that_takes_long_leaves_the_event_loop_and_is_counted_once(server, mei, monkeypatch):
    if not server.service.database.is_sqlite:
        pytest.skip("only SQLite is read on the event loop")
    activity, places, is_slow = sites.activity, [], False

    def noting(*arguments):
        places.append(threading.current_thread().name.partition("_")[0])
        if is_slow:
            threads._placement.get().deadline = 0
        return activity(*arguments)

    monkeypatch.setattr(sites, "activity", noting)
    monkeypatch.setattr(threads, "LOOP_SECONDS", 60)
    quick = mei.get("/site")
    is_slow = True
    slow = mei.get("/site")
    assert places == ["requests", "requests", "request-ordinary"]
    assert slow.json() == quick.json()
    assert [answer.headers["X-RateLimit-Remaining"] for answer in (quick, slow)] == ["4999", "4998"]


def test_the_tests_notice_a_statement_that_a_request_builds(mei, monkeypatch):
    activity = sites.activity

    def building(db, *arguments):
        Query(select(Site)).all(db)
        return activity(db, *arguments)

    assert mei.get("/site").status_code == 200
    monkeypatch.setattr(sites, "activity", building)
    assert mei.get("/site").status_code == 500
