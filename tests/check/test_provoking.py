"""The provoker, alone: it has to bring about every status, since no fuzzer ran before it."""

import pytest
import schemathesis

from handlers.opentil.dialect import dialect
from tests.support.servers import CONTROL_TOKEN
from triptych.check import settings
from triptych.check.outcome import Outcome, Tally
from triptych.check.provoking import Provoker
from triptych.check.scene import scene_type
from triptych.check.target import Target
from triptych.server.http import Request

TOKEN = "til_0123456789abcdef"


def provoke(server, api, *operations, **deployment):
    access = deployment or {"control_token": CONTROL_TOKEN}
    target = Target(origin=server.url, writable=True, **access)
    chosen = settings.select(api, settings.Effort(1, 1, operations), None)
    tallies = {name: Tally(set(map(int, op["responses"]))) for name, op in chosen.items()}
    outcome = Outcome(api, target.is_sandbox, tallies)
    schema = schemathesis.openapi.from_dict(settings.document(api, server.url))
    Provoker(schema, scene_type(api)(target), outcome, lambda: None).run(spare=None)
    return outcome


def test_real_causes_come_first_and_only_an_outage_is_ordered(server):
    outcome = provoke(server, "opentil", "update_entry")
    tally = outcome.tallies["update_entry"]
    assert tally.provoked.keys() >= {400, 401, 403, 404, 413, 415, 422}
    assert (tally.ordered, tally.unseen - {200}, tally.findings) == ({503}, {429}, [])


def test_a_plan_has_causes_of_its_own(server):
    tallies = provoke(server, "everything2", "echo_version", "log_out").tallies
    assert tallies["echo_version"].provoked[410] == "a version that is gone"
    assert tallies["log_out"].provoked[403] == "a browser's request from another site"
    reply = provoke(server, "vutuv", "create_reply").tallies["create_reply"]
    assert reply.provoked[409] == "a post that is not public"


def test_a_skipped_scope_check_is_a_failure(server, monkeypatch):
    monkeypatch.setattr(dialect, "permits", lambda caller, scope: True)
    (finding,) = provoke(server, "opentil", "get_site").tallies["get_site"].findings
    assert finding.check == "provoked_refusal"
    assert "API accepts a token without the scope" in finding.text
    assert "curl -X GET -H 'Authorization: Bearer til_" in finding.text


def test_a_provoked_answer_is_held_to_the_document(server, monkeypatch):
    finish = dialect.finish

    def spoil(reply, request):
        finish(reply, request)
        reply.body = b"{}" if reply.status == 413 else reply.body

    monkeypatch.setattr(dialect, "finish", spoil)
    (finding,) = provoke(server, "opentil", "update_site").tallies["update_site"].findings
    assert finding.check == "response_schema_conformance"
    assert "head -c 4194305 /dev/zero" in finding.text


@pytest.mark.parametrize("operation", ["get_entry", "update_site"])
def test_a_deployment_gets_only_a_few_reads(server, monkeypatch, operation):
    server.seed(opentil={"sites": [{"username": "mei", "tokens": [{"token": TOKEN}]}]})
    sent = []

    def note(request, scope, original=Request.__init__):
        original(request, scope)
        sent.append(f"{request.method} {request.path}")

    monkeypatch.setattr(Request, "__init__", note)
    tally = provoke(server, "opentil", operation, token=TOKEN).tallies[operation]
    assert tally.provoked.keys() == ({401, 404} if operation == "get_entry" else set())
    assert all(line.startswith("GET /api/v1/entries/") for line in sent)
    assert len(sent) == len(tally.provoked)
