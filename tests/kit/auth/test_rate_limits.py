"""Rate limits that several servers share."""

from functools import partial

import pytest
from redis import Redis

from tests.operations.support import at_once, statuses
from tests.support.servers import wait_until
from triptych.kit.stores import redis

LIMIT = 60  # OpenTIL's, for an address without a token.


def knock(server):
    return server.client().get("/api/v1/site")


def remaining(answer):
    return int(answer.headers["X-RateLimit-Remaining"])


@pytest.mark.parametrize("kept_in", ["database", "redis"])
def test_two_servers_give_out_each_request_of_a_rate_limit_once(start, request, kept_in):
    url = request.getfixturevalue("redis_url") if kept_in == "redis" else None
    servers = [start(redis_url=url, workers=2) for _ in range(2)]
    answers = at_once(*(partial(knock, server) for server in servers * 40))
    assert statuses(answers) == [401] * LIMIT + [429] * 20
    assert sorted(remaining(answer) for answer in answers if answer.status_code == 401) == list(
        range(LIMIT)
    )
    servers[0].advance(3600)
    assert remaining(knock(servers[1])) == LIMIT - 1
    servers[0].control("/reset")
    assert remaining(knock(servers[1])) == LIMIT - 1


def test_redis_keys_expire_by_themselves_whatever_the_clock_says(start, redis_url):
    server = start(redis_url=redis_url)
    server.set_clock("2001-01-01T00:00:00Z")
    assert [remaining(knock(server)) for _ in range(2)] == [59, 58]
    with Redis.from_url(redis_url) as client:
        (key,) = client.scan_iter(f"{server.service.limiter.store.prefix}*")
        assert 0 < client.ttl(key) <= 3600
        server.control("/reset")
        assert not client.exists(key)


@pytest.mark.parametrize("outage", ["cut", "stall"])
def test_while_redis_is_away_the_database_counts(start, redis_url, relay, monkeypatch, outage):
    monkeypatch.setattr(redis, "PAUSE_SECONDS", 0)
    link = relay(redis_url, 6379)
    server = start(redis_url=link.url)
    assert [remaining(knock(server)) for _ in range(5)][-1] == 55
    getattr(link, outage)()
    assert [remaining(knock(server)) for _ in range(2)] == [59, 58]
    assert server.client().get("/readyz").is_success
    link.mend()
    wait_until(lambda: remaining(knock(server)) == 54)
    server.control("/reset")


def test_a_server_starts_without_its_redis(start, redis_url, relay):
    link = relay(redis_url, 6379)
    link.cut()
    assert remaining(knock(start(redis_url=link.url))) == 59
