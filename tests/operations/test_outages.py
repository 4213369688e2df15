"""A database that is away or full."""

import resource
from functools import partial

import psycopg
import pytest

from tests.operations.support import Person, accounts, at_once, statuses
from tests.support.servers import wait_until
from tests.vutuv.support import ok


def writes(person, text):
    """A write to each API. The clients hold every answer to its document, a 503 too."""
    profile = {"node_id": person.everything2.id, "user_doctext": text}
    return [
        person.note(text),
        person.vutuv.post("/posts", json={"body": text[:1000]}),
        person.everything2.post("/user/edit", json=profile),
    ]


def readiness(server):
    answer = server.client().get("/readyz")
    return answer.status_code, answer.json()["status"]


@pytest.fixture
def behind_relay(start, postgres_url, relay):
    link = relay(postgres_url, 5432)
    server = start(database_url=link.url)
    server.seed(**accounts("ada"))
    ada = Person(server, "ada")
    assert statuses(writes(ada, "Before")) == [200, 201, 201]
    return link, server, ada


def test_a_database_that_is_away_gives_503_until_it_is_back(behind_relay):
    link, server, ada = behind_relay
    link.cut()
    assert statuses(writes(ada, "During")) == [503] * 3
    assert server.client().get("/@ada").status_code == 503
    assert readiness(server) == (503, "the database is unreachable")
    assert all(server.client().get(path).is_success for path in ("/healthz", "/metrics"))
    link.mend()
    assert statuses(writes(ada, "After")) == [200, 201, 201]
    assert readiness(server) == (200, "ok")


def test_a_restart_of_the_database_between_requests_goes_unnoticed(behind_relay):
    link, _, ada = behind_relay
    link.cut()
    link.mend()
    assert statuses(writes(ada, "After")) == [200, 201, 201]


def test_a_crowd_does_not_queue_for_a_database_that_never_answers(behind_relay):
    link, server, ada = behind_relay
    link.stall()
    assert statuses(at_once(*[partial(ada.opentil.get, "/site")] * 80)) == [503] * 80
    assert link.accepted_while_stalled < 80
    link.mend()
    wait_until(lambda: readiness(server) == (200, "ok"))


@pytest.mark.parametrize("condition", ["disk_full", "read_only_sql_transaction"])
def test_postgres_that_takes_no_writes_gives_503(start, postgres_url, condition):
    server = start()
    server.seed(**accounts("ada"))
    ada = Person(server, "ada")
    with psycopg.connect(postgres_url, autocommit=True) as admin:
        admin.execute(
            "CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql"
            f" AS 'BEGIN RAISE {condition}; END'"
        )
        for table in ("opentil_entries", "stored_files"):
            admin.execute(f"CREATE TRIGGER t BEFORE INSERT ON {table} EXECUTE FUNCTION refuse()")
        ok(ada.note(), 503)
        assert readiness(server) == (503, "the database takes no writes")
        admin.execute("DROP FUNCTION refuse CASCADE")
    assert readiness(server) == (200, "ok")
    ok(ada.note(), 201)


@pytest.mark.slow
@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="needs Linux")
def test_a_full_disk_gives_503_keeps_reads_going_and_loses_nothing(launch, populate, database_url):
    if database_url:
        pytest.skip("needs SQLite")
    populate(accounts("ada"))
    server = launch()
    ada, kept = Person(server, "ada"), []
    assert statuses(writes(ada, "Before")) == [200, 201, 201]
    before = resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, (3 * 2**20, before[1]))
    while (answer := ada.note(f"{len(kept)} " + "word " * 10_000)).status_code == 201:
        kept.append(answer.json()["id"])
    assert answer.json()["error"]["code"] == "service_unavailable"
    assert readiness(server) == (503, "the database takes no writes")
    ok(ada.opentil.get(f"/entries/{kept[-1]}"))
    resource.prlimit(server.process.pid, resource.RLIMIT_FSIZE, before)
    assert readiness(server) == (200, "ok")
    assert statuses(writes(ada, "After")) == [200, 201, 201]
    assert ok(ada.opentil.get("/entries/drafts"))["meta"]["total_count"] == len(kept) + 2
