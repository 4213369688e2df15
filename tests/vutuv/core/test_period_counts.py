"""The stored total of a year, month or day equals the number of items that its archive lists."""

from datetime import UTC, datetime, timedelta

import pytest
from sqlalchemy import select

from models.vutuv.tables import Member, PeriodCount, TimelineItem
from tests.support.migrations import run_migration
from tests.vutuv.browsing import logged_in
from tests.vutuv.support import ok, set_state, stored_period_counts, write
from triptych.kit.db.queries import Query
from triptych.vutuv.posts import timelines
from triptych.vutuv.posts.timelines import Period

NEW_YEAR = datetime(2026, 1, 1, tzinfo=UTC)
# Two years, three months and four days, with a boundary between the first two moments.
MOMENTS = [NEW_YEAR + timedelta(minutes=minutes) for minutes in (-1, 0, 1440, 31 * 1440)]


def assert_totals_agree(server):
    """For every viewer, archive and period that has an item in any archive."""
    with server.service.database.transaction() as db:
        members = Query(select(Member)).all(db)
        days = {at.date().isoformat() for at in Query(select(TimelineItem.at)).all(db)}
        periods = {Period.of(*day.split("-")[:depth]) for day in days for depth in (1, 2, 3)}
        assert periods
        for viewer in (None, *members):
            for member in (member for member in members if member.active or member == viewer):
                for period in (None, *periods):
                    listed = timelines.archive(db, viewer, member, period=period)
                    assert timelines.total(db, viewer, member, period) == len(listed)


@pytest.fixture
def posts(server, ada, bob, cyd):
    """Ada writes at each moment, also for her followers. Bob and she repost at the next one."""
    ok(bob.put("/users/ada/follow"), 201)
    written = []
    for moment in MOMENTS:
        server.set_clock(moment.isoformat())
        for client in (ada, bob) if written else ():
            ok(client.put(f"/posts/{written[-1]['id']}/repost"))
        write(ada, denials=[{"wildcard": "non_followers"}])
        write(bob, denials=[{"denied_user_id": cyd.id}])
        written.append(write(ada))
    return written


def test_each_viewer_is_told_their_own_total(server, posts):
    def total(period):
        return ok(server.client().get(f"/ada/posts/{period}.json"))["total"]

    expected = {"2025": 1, "2026": 6, "2026/01": 4, "2026/01/01": 2, "2026/03": 0}
    assert {period: total(period) for period in expected} == expected
    assert "9 in total" in logged_in(server, "bob").get("/ada/posts/2026").text
    assert "6 in total" in logged_in(server, "cyd").get("/ada/posts/2026").text
    assert_totals_agree(server)


def test_the_totals_follow_each_change(server, ada, bob, cyd, posts):
    first, second, _, last = (f"/posts/{post['id']}" for post in posts)
    for client, method, path, fields in [
        (cyd, "POST", f"{first}/replies", {"body": "Hello"}),
        (bob, "DELETE", f"{first}/repost", None),
        (ada, "DELETE", second, None),
        (ada, "PATCH", last, {"denials": [{"wildcard": "everyone"}]}),
        (ada, "PATCH", last, {"denials": [{"wildcard": "logged_out"}]}),
        (ada, "PATCH", last, {"denials": []}),
        (bob, "DELETE", "/users/ada/follow", None),
    ]:
        assert client.request(method, path, json=fields).is_success
        assert_totals_agree(server)


def test_a_hidden_author_counts_only_for_themselves(server, ada, bob, posts):
    set_state(server, "ada", "frozen")
    assert_totals_agree(server)
    ok(ada.delete(f"/posts/{posts[0]['id']}"), 204)
    ok(ada.put(f"/posts/{write(ada)['id']}/repost"))
    ok(ada.put(f"/posts/{write(bob)['id']}/repost"))
    assert_totals_agree(server)
    for slug, state in (("bob", "frozen"), ("ada", "active"), ("bob", "active")):
        set_state(server, slug, state)
        assert_totals_agree(server)


def test_the_migration_counts_as_the_rules_do(server, posts):
    set_state(server, "ada", "frozen")
    with server.service.database.transaction(write=True) as db:
        kept = stored_period_counts(db)
        PeriodCount.__table__.drop(db.connection())
        run_migration(db, "0007")
        assert stored_period_counts(db) == kept


def test_the_demo_has_right_totals(server):
    server.load_demo("vutuv")
    assert_totals_agree(server)


def test_released_data_gets_right_totals(upgraded):
    assert_totals_agree(upgraded)
