import pytest

from triptych.kit.errors import SetupError
from triptych.kit.spec import documents
from triptych.server.app import App


@pytest.fixture
def start_with(server, monkeypatch):
    def start_with(api, document, load=documents.load):
        monkeypatch.setattr(documents, "load", lambda name: document if name == api else load(name))
        App(server.service)

    return start_with


def test_an_operation_without_a_handler_stops_the_start(start_with):
    document = documents.load("opentil")
    document["paths"]["/site"]["get"]["operationId"] = "admire_site"
    with pytest.raises(SetupError, match="GET /site has no handler"):
        start_with("opentil", document)


def test_a_handler_that_takes_an_undeclared_parameter_stops_the_start(start_with):
    document = documents.load("opentil")
    document["paths"]["/tags"]["get"]["parameters"].pop()
    with pytest.raises(SetupError, match="list_tags takes"):
        start_with("opentil", document)


def test_head_is_a_get_without_the_body(server):
    answer = server.client().head("/")
    assert (answer.status_code, answer.content) == (200, b"")


def test_a_bug_is_a_500_in_the_apis_format_and_its_writes_are_undone(server, monkeypatch):
    token = server.seed(opentil={"sites": [{"username": "mei", "tokens": [{}]}]})["minted_tokens"][
        0
    ]
    mei = server.client("/api/v1", token=token["token"], checked=False)
    monkeypatch.setattr("handlers.opentil.present.entry", lambda *_: 1 / 0)
    answer = mei.post("/entries", json={"entry": {"content": "Hi"}})
    assert (answer.status_code, answer.json()["error"]["code"]) == (500, "internal_error")
    assert mei.get("/entries").json()["data"] == []
