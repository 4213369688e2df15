"""Each expectation is the same on both databases."""

import codecs
import json
import random

import pytest

from tests.operations.calls import calls
from tests.operations.support import Person, accounts, contents
from tests.operations.things import Things
from triptych import APIS

TEXT = "Größe 🙂"
# A client, a path, and a body with a place for one value.
TARGETS = {
    "opentil": ("/entries", '{"entry": {"content": %s}}'),
    "vutuv": ("/posts", '{"body": %s}'),
    "everything2": ("/chatter/create", '{"message": %s}'),
}
JSON = "application/json"
HTTP2_OFFER = {"Connection": "Upgrade, HTTP2-Settings", "Upgrade": "h2c", "HTTP2-Settings": "AAE"}

ACCEPTED = {
    "a byte-order mark": (lambda text: codecs.BOM_UTF8 + text.encode(), {"Content-Type": JSON}),
    "UTF-16 with a mark": (lambda text: text.encode("utf-16"), {"Content-Type": JSON}),
    "a charset": (
        lambda text: text.encode("utf-16-be"),
        {"Content-Type": f"{JSON};charset=UTF-16BE"},
    ),
    "an unknown charset": (str.encode, {"Content-Type": f'{JSON}; charset="zzz"'}),
    "capitals": (str.encode, {"Content-Type": "Application/JSON; CHARSET=UTF-8"}),
    "no type": (str.encode, {}),
    "chunks that split characters": (lambda text: (bytes([b]) for b in text.encode()), {}),
    "an offer of HTTP/2, as from Java": (str.encode, {"Content-Type": JSON} | HTTP2_OFFER),
}
REFUSED = [
    b'"\xff\xfe"',
    b'"\xed\xa0\x80"',
    rb'"\ud800"',
    rb'"a\u0000b"',
    b'"a\0b"',
    b"NaN",
    b"-Infinity",
    b"9" * 5000,
]


@pytest.mark.parametrize("api", TARGETS)
@pytest.mark.parametrize("form", ACCEPTED)
def test_an_unusual_body_is_simply_taken(ada, api, form):
    (path, template), (encode, headers) = TARGETS[api], ACCEPTED[form]
    content = encode(template % json.dumps(TEXT, ensure_ascii=False))
    answer = getattr(ada, api).post(path, content=content, headers=headers)
    assert answer.is_success
    assert TEXT in answer.text


@pytest.mark.parametrize("api", TARGETS)
def test_what_cannot_be_stored_is_a_400_that_changes_nothing(server, ada, api):
    client, (path, template) = getattr(ada, api), TARGETS[api]
    before = contents(server.service)
    for value in REFUSED:
        assert client.post(path, content=template.encode() % value).status_code == 400, value
    assert contents(server.service) == before


# Too long for an entry of a PostgreSQL index, even compressed.
LONG = random.Random(6).randbytes(3000).hex()
ODD_TEXTS = b"\xff", b"a\0", LONG, 10**30
ODD_VALUES = LONG, 2**31, [10**30]


@pytest.mark.slow
@pytest.mark.parametrize("api", APIS)
def test_no_parameter_or_field_of_any_operation_gives_a_500(server, api):
    """The clients fail a 500, and any answer that its document does not declare."""
    server.seed(**accounts("ada", "bob", "eve", roles=["admin", "developer"], level=12, GP=900))
    things, client = Things(server, api), getattr(Person(server, "ada"), api)
    for call in sorted(calls(api), key=lambda call: ("log_out" in call.id, "delete" in call.id)):
        odd = [
            {"values": {parameter["name"]: text}}
            for parameter in call.parameters
            for text in ODD_TEXTS
        ]
        odd += [{"fields": body} for value in ODD_VALUES for body in call.bodies_with(value)]
        for change in odd:
            assert things.send(call, client, **change).status_code < 500, (call.id, change)
