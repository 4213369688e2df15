import json
import os
import re
from collections import Counter
from functools import partial

import pytest
from prometheus_client.parser import text_string_to_metric_families

from tests.operations.support import Person, accounts, at_once
from tests.support.everything2 import PASSWORD
from tests.support.servers import wait_until
from tests.vutuv.support import picture
from triptych.opentil import sites
from triptych.server import log


def counts(server):
    families = text_string_to_metric_families(server.client().get("/metrics").text)
    samples = (sample for family in families for sample in family.samples)
    return Counter(
        {
            (
                sample.labels["api"],
                sample.labels["operation"],
                sample.labels["status"],
            ): sample.value
            for sample in samples
            if sample.name == "triptych_requests_total"
        }
    )


def entries(output):
    return [json.loads(line) for line in output.splitlines() if line.startswith("{")]


def test_metrics_name_operations_and_never_paths(server, ada):
    before = counts(server)
    for number in range(3):
        ada.opentil.get(f"/entries/{number}")
        ada.vutuv.get(f"/no/such/path/{number}")
    assert counts(server) - before == {
        ("opentil", "get_entry", "404"): 3,
        ("vutuv", "unrouted", "404"): 3,
        ("triptych", "/metrics", "200"): 1,
    }


@pytest.mark.parametrize(
    ("sent", "kept"), [("edge-7f.1", True), ('"}\t{', False), ("x" * 65, False), ("", False)]
)
def test_a_plain_request_id_is_kept_and_any_other_replaced(server, sent, kept):
    given = server.client().get("/", headers={"X-Request-Id": sent}).headers["X-Request-Id"]
    assert given == sent if kept else re.fullmatch("[0-9a-f]{24}", given)


@pytest.mark.slow
def test_two_workers_log_each_request_once_and_add_up_their_metrics(launch, populate):
    populate(accounts("ada"))
    server = launch("--workers", 2)
    secret = Person(server, "ada").send_bytes(picture())[1]
    cookie = Person(server, "ada").everything2.cookies["userpass"]
    path = f"/site?token={secret}"
    answers = at_once(*(partial(Person(server, "ada").opentil.get, path) for _ in range(40)))
    for scraped in at_once(*[partial(counts, server)] * 8):
        assert scraped["opentil", "get_site", "200"] == 40
    assert server.stop() == 0
    lines = [entry for entry in entries(server.output) if entry.get("operation") == "get_site"]
    sent = sorted(answer.headers["X-Request-Id"] for answer in answers)
    assert sorted(line["request_id"] for line in lines) == sent == sorted(set(sent))
    assert lines[0].items() >= {"method": "GET", "status": 200, "address": "127.0.0.1"}.items()
    assert not [text for text in (secret, cookie, PASSWORD, "til_of_ada") if text in server.output]


def test_a_failure_is_one_line_with_its_requests_id(start, monkeypatch, capfd):
    def broken(*_):
        raise RuntimeError("First line\nsecond line")

    server, logged = start(), []
    monkeypatch.setattr(sites, "find", broken)
    answer = server.client(checked=False).get("/@ada")
    assert (answer.status_code, "First line" in answer.text) == (500, False)
    wait_until(lambda: logged.extend(entries(capfd.readouterr().err)) or logged)
    assert logged[0]["request_id"] == answer.headers["X-Request-Id"]
    assert "First line\nsecond line" in logged[0]["message"]


@pytest.mark.parametrize("type", ["multipart/form-data", "multipart/form-data; boundary=b"])
def test_a_broken_form_is_no_error_of_the_servers(ada, caplog, type):
    answer = ada.vutuv.post("/me/post_images", content=b"words", headers={"Content-Type": type})
    assert (answer.status_code, caplog.messages) == (400, [])


def test_a_log_that_nobody_reads_holds_nothing_up(start, monkeypatch):
    reader, writer = os.pipe()
    monkeypatch.setattr(log, "_STDERR", writer)
    client = start(request_log=True).client(headers={"X-Request-Id": "x" * 64})
    assert all(client.get("/healthz").is_success for _ in range(600))  # Twice what a pipe holds.
    os.close(reader)


@pytest.mark.parametrize(
    ("trusted", "left"),
    [
        (None, [59, 58, 57]),
        ("10.0.0.0/8", [59, 58, 57]),
        ("10.0.0.0/8,127.0.0.1/32", [59, 59, 58]),
    ],
)
def test_only_a_trusted_proxy_names_the_client(start, trusted, left):
    client = start(trusted_proxies=trusted).client()
    chains = "192.0.2.1", "192.0.2.2", "made-up, 192.0.2.1, 10.0.0.7"
    answers = [client.get("/api/v1/site", headers={"X-Forwarded-For": chain}) for chain in chains]
    assert [int(answer.headers["X-RateLimit-Remaining"]) for answer in answers] == left
