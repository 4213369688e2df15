"""Seeded sandboxes give the same bodies, whichever process or worker answers."""

from functools import partial

import pytest

from tests.operations.support import at_once
from tests.sandbox.support import journal
from tests.support import databases
from tests.support.examples import OPERATIONS, Reader, is_success
from tests.vutuv.support import upload
from triptych.kit import threads
from triptych.kit.spec import documents

CLOCK = "2031-03-01T09:00:00+00:00"
ORIGIN = "http://sandbox.example"
ADA = "vutuv_pat_demo_ada"


def draws(server):
    """An answer for each kind of chance, and a cookie and a cursor."""
    ada = server.client("/api/2.0", token=ADA)
    marlow = server.client("/api")
    login = marlow.post("/sessions/create", json={"username": "marlow", "passwd": "correct-horse"})
    marlow.post("/chatter/create", json={"message": "/roll 100d1000"})
    member = {"slug": "ines", "first_name": "Ines", "password": "correct-horse", "tokens": [{}]}
    form = server.client().get("/device")
    return {
        "cookie": login.headers["Set-Cookie"],
        "dice": marlow.get("/chatter").text,
        "post": ada.post("/posts", json={"body": "Hello"}).text,
        "cursor": ada.get("/feed?limit=1").json()["next_cursor"],
        "image": upload(ada).text,
        "device": server.client().post("/api/v1/oauth/device/code").text,
        "seed": server.seed(vutuv={"members": [member]}),
        "form": form.text,
        "order": [marlow.get("/user_search?username=marlow&orderby=random").text for _ in range(9)],
    }


def transcript(server):
    """Reads come first and deletions last, so that most examples find what they need."""

    def place(key):
        method, _, operation = OPERATIONS[key]
        return documents.writes(method, operation), method == "DELETE"

    reader = Reader(server)
    reads = [key for key in OPERATIONS if not place(key)[0]]
    keys = sorted(OPERATIONS, key=place) + reads
    drawn, answers = draws(server), [(key, reader.send_example(*key)) for key in keys]
    assert len({key for key, answer in answers if is_success(key[0], answer)}) > 0.8 * len(
        OPERATIONS
    )
    return drawn, [(key, answer.content) for key, answer in answers]


@pytest.mark.slow
def test_every_operation_repeats_in_another_sandbox_and_after_a_reset(launch, start, tmp_path):
    first = start(demo=True, clock=CLOCK, random_seed=7, public_url=ORIGIN, rate_limits=False)
    expected = transcript(first)
    assert [call for call in journal(first, limit=1000) if call["problems"]] == []
    first.control("/reset")
    assert transcript(first) == expected
    with databases.fresh_database() as url:
        other = launch(
            *("--sandbox", "--demo", "--clock", CLOCK, "--random-seed", 7, "--workers", 2),
            *("--no-rate-limits", "--data-dir", tmp_path / "other", "--public-url", "auto"),
            *(("--database-url", url) if url else ()),
        )
        other.client = partial(other.client, headers={"Host": ORIGIN.removeprefix("http://")})
        assert transcript(other) == expected
        other.stop()


def test_another_seed_or_none_draws_otherwise(start, tmp_path):
    def sandbox(name, seed):
        data = {"database_url": f"sqlite:///{tmp_path / name}", "public_url": ORIGIN}
        return draws(start(demo=True, clock=CLOCK, random_seed=seed, **data))

    first = sandbox("a", 0)
    for other in (sandbox("b", 1), sandbox("c", None)):
        assert [kind for kind in first if first[kind] == other[kind]] == []


def test_draws_repeat_from_a_snapshot_however_often_the_work_starts_again(start, monkeypatch):
    server = start(demo=True, clock=CLOCK, random_seed=7)
    server.client(token=ADA).post("/api/2.0/posts", json={"body": "Before"})
    server.controller().put("/snapshots/ready")
    expected = draws(server)
    server.control("/snapshots/ready/restore")
    monkeypatch.setattr(threads, "LOOP_SECONDS", 0)
    assert draws(server) == expected


def test_ids_rise_and_never_collide_among_rivals_or_after_a_restart(start):
    def post(server):
        answer = server.client(token=ADA).post("/api/2.0/posts", json={"body": "Hello"})
        return answer.json()["id"]

    first = start(demo=True, clock=CLOCK, random_seed=7)
    rivals = at_once(*[lambda: post(first)] * 6)
    again = start(clock=CLOCK, random_seed=7)
    later = [post(again) for _ in range(3)]
    assert len(set(rivals)) == 6
    assert sorted(rivals + later)[-3:] == later
    assert again.client(token=ADA).get("/api/2.0/feed").json()["posts"][0]["id"] == later[-1]


def test_a_plain_server_on_the_same_data_inherits_no_seed(start):
    seeded = start(demo=True, random_seed=7)
    cookie = draws(seeded)["cookie"].partition(";")[0]
    for server, is_known in ((seeded, True), (start(sandbox=False), False)):
        session = server.client(headers={"Cookie": cookie}).get("/api/sessions")
        assert ("marlow" in session.text) is is_known


def test_each_browser_gets_a_form_token_of_its_own(start):
    server = start(random_seed=7)
    assert server.client().get("/device").text != server.client().get("/device").text
