"""The data layer itself, on the real tables and on whichever database the suite runs on."""

from datetime import UTC, datetime
from typing import NamedTuple

import pytest
from sqlalchemy import Nullable, bindparam, delete, func, select, union_all
from sqlalchemy.orm import aliased
from sqlmodel import col

from models.kit.tables import Fault, QueuedMail, RateLimitCounter, ServiceValue
from triptych.kit.db.expressions import LIMIT, OFFSET, Part, matches, one_of, select_by
from triptych.kit.db.queries import Query, Write

NOON = datetime(2026, 3, 2, 12, 0, 0, 250, tzinfo=UTC)


class Due(NamedTuple):
    id: str
    due_at: datetime


@pytest.fixture
def db(server):
    with server.service.database.transaction(write=True) as db:
        yield db
        db.close()


def fault(db, api="vutuv", **others):
    values = {"operation": None, "status": 500, "delay_ms": 0, "times": 1} | others
    return db.insert(Fault, api=api, **values)


def mail(db, id):
    letter = {"recipient": "mei@example.org", "subject": "Hi", "text": "…"}
    return db.insert(QueuedMail, id=id, created_at=NOON, due_at=NOON, **letter)


def test_an_inserted_row_has_its_id_and_defaults_and_equals_the_stored_one(db):
    first, second, queued = fault(db), fault(db), mail(db, "a")
    assert second.id == first.id + 1
    assert isinstance(first, Fault)
    assert (db.get(Fault, first.id), db.get(Fault, second.id + 1)) == (first, None)
    assert (queued.tries, db.get_one(QueuedMail, "a")) == (0, queued)


def test_json_and_times_come_back_as_they_went_in(db):
    db.insert(RateLimitCounter, key="k", buckets=[[1, 2]], expires=0.5)
    mail(db, "a")
    assert db.get_one(RateLimitCounter, "k").buckets == [[1, 2]]
    at = Query(select(func.max(col(QueuedMail.due_at))).where(QueuedMail.due_at <= bindparam("t")))
    assert at.one(db, t=NOON) == NOON
    assert at.one(db, t=NOON.replace(microsecond=0)) is None


def test_a_row_cannot_be_assigned_to(db):
    with pytest.raises(AttributeError, match="read-only"):
        fault(db).times = 2


def test_an_update_writes_only_the_columns_that_it_names(db):
    stale = fault(db)
    db.update(stale, status=503)
    changed = db.update(stale, times=7)
    stored = db.get_one(Fault, stale.id)
    assert (stored.status, stored.times, changed.times, stale.times) == (503, 7, 7, 1)


def test_increments_add_to_what_is_stored(db):
    id = fault(db).id
    db.increment(Fault, id, times=2, delay_ms=True)
    db.increment(Fault, id, times=-1)
    assert (db.get_one(Fault, id).times, db.get_one(Fault, id).delay_ms) == (2, 1)


def test_an_upsert_replaces_and_a_delete_removes(db):
    db.upsert(ServiceValue, name="colour", value="red")
    row = db.upsert(ServiceValue, name="colour", value="blue")
    assert db.get_one(ServiceValue, "colour").value == "blue"
    db.delete(row)
    with pytest.raises(LookupError):
        db.get_one(ServiceValue, "colour")


def test_a_write_says_how_many_rows_it_changed(db):
    for api in ("vutuv", "vutuv", "opentil"):
        fault(db, api)
    clear = Write(delete(Fault).where(*matches(Fault, "api")))
    assert [clear.run(db, api="vutuv"), clear.run(db, api="vutuv")] == [2, 0]


def test_a_row_has_the_shape_of_what_was_selected(db):
    row, other = mail(db, "a"), aliased(QueuedMail)
    assert Query(select(col(QueuedMail.id))).all(db) == ["a"]
    assert Query(select(col(QueuedMail.id), col(QueuedMail.due_at)), Due).one(db).due_at == NOON
    several = select(QueuedMail, col(other.tries), Part(Due, other), other).join(
        other, other.id == QueuedMail.id
    )
    assert Query(several).one(db) == (row, 0, Due("a", NOON), row)
    twice = union_all(*[select(col(QueuedMail.id), col(QueuedMail.due_at))] * 2)
    assert Query(twice, Due).all(db) == [Due("a", NOON)] * 2
    absent = select(Nullable(col(other.due_at))).outerjoin_from(QueuedMail, other, other.id == "b")
    assert Query(absent).all(db) == [None]


def test_a_part_must_agree_with_its_table():
    class Wrong(NamedTuple):
        status: int

    with pytest.raises(TypeError, match="differs from its table in status"):
        Part(Wrong, Fault)


@pytest.mark.parametrize("wanted", [set(), {"o'hara"}, {"a", '"b"', "é", "absent"}])
def test_one_statement_takes_a_collection_of_any_size(db, wanted):
    names = ["a", '"b"', "é", "o'hara"]
    ids = {name: fault(db, name).id for name in names}
    by_name = Query(select(col(Fault.id)).where(one_of(col(Fault.api), "names")))
    others = Query(select(col(Fault.api)).where(~one_of(col(Fault.id), "ids")))
    found = by_name.all(db, names=wanted)
    assert set(found) == {ids[name] for name in wanted & ids.keys()}
    assert set(others.all(db, ids=[*found, 2**40])) == ids.keys() - wanted


def test_constants_and_paging_are_bound_too(db):
    ids = [fault(db, status=status).id for status in (500, 503, 404, 503)]
    chosen = select_by(Fault, "api").where(col(Fault.status).in_([500, 503]))
    page = Query(chosen.order_by(col(Fault.id)).limit(LIMIT).offset(OFFSET))
    assert [row.id for row in page.all(db, api="vutuv", limit=5, offset=1)] == [ids[1], ids[3]]
    assert page.all(db, api="vutuv", limit=5, offset=2**40) == []
