"""Sends each operation's example, as its published document shows it, to a fresh demo."""

import io
import re
import sqlite3
from contextlib import closing, contextmanager
from urllib.parse import quote

import pytest
from PIL import Image

from tests.support import databases, servers
from triptych import APIS
from triptych.check import plan
from triptych.kit.spec import documents
from triptych.server.dialect import demos

# No document can hold what these take, since an earlier call hands it out and it soon expires.
NEED_A_FRESH_SECRET = {
    ("opentil", "poll_device_token"),
    ("opentil", "upload_content"),
    ("opentil", "create_image"),
    ("vutuv", "exchange_token"),
}
# Everything2 also refuses inside a 200 without a `success`, and for single entries of a list.
PARTLY_REFUSED = re.compile(r'"(error|errortext)":|"(errors|not_found)":\["|"found":0')
OPERATIONS = {
    (api, operation["operationId"]): (method, path, operation)
    for api in APIS
    for method, path, operation in documents.operations(documents.shared(api))
}


class Reader:
    """Has only what the reference offers: the documents and the demo's credentials."""

    def __init__(self, server, reset):
        self.server, self.reset = server, reset
        self.demos = demos(server.url)
        self.documents = {api: server.client().get(f"/openapi/{api}.json").json() for api in APIS}
        # A reset keeps a cookie valid, and checking a password for each example would be slow.
        self.cookies = {}

    def log_in(self, client, demo, name):
        name = name or demo.logins[0][0]
        if demo.tokens:
            client.headers["Authorization"] = f"Bearer {demo.tokens[name]}"
            return
        if name not in self.cookies:
            login = {"username": name, "passwd": dict(demo.logins)[name]}
            answer = client.post("/sessions/create", json=login).raise_for_status()
            self.cookies[name] = answer.cookies
        client.cookies = self.cookies[name]

    def send_example(self, api, operation_id):
        method, path, source = OPERATIONS[api, operation_id]
        document = self.documents[api]
        operation = document["paths"][path][method.lower()]
        client = self.server.client(document["servers"][0]["url"].removeprefix(self.server.url))
        if operation.get("security", document.get("security")):
            self.log_in(client, self.demos[api], source.get("x-example-login"))
        values = {"path": {}, "query": {}, "header": {}}
        for parameter in documents.resolve(operation.get("parameters", []), document):
            if "example" in (shown := parameter["schema"] | parameter):
                values[parameter["in"]][parameter["name"]] = shown["example"]
        try:
            return client.request(
                method,
                path.format_map({key: quote(str(text)) for key, text in values["path"].items()}),
                params=values["query"],
                headers={name: str(value) for name, value in values["header"].items()},
                **example_body(documents.resolve(operation.get("requestBody", {}), document)),
            )
        finally:
            if documents.writes(method, source):
                self.reset()
            self.server.close_clients()


def example_body(request_body):
    """httpx's arguments for the first media type. A file's example is its name."""
    if not request_body:
        return {}
    media_type, body = next(iter(request_body["content"].items()))
    schema = body["schema"]
    if schema.get("format") == "binary":
        return {"content": picture()}
    example = (schema | body)["example"]
    if media_type == "application/json":
        return {"json": example}
    files = {
        key: (name, picture())
        for key, name in example.items()
        if schema["properties"][key].get("format") == "binary"
    }
    return {"data": {key: example[key] for key in example.keys() - files.keys()}, "files": files}


def picture():
    file = io.BytesIO()
    Image.new("RGB", (8, 8)).save(file, "JPEG")
    return file.getvalue()


def is_success(api, answer):
    if api == "everything2" and PARTLY_REFUSED.search(answer.text):
        return False
    return plan.load(api).is_success(answer.status_code, answer.content)


@contextmanager
def resetter(server):
    """Gives a function that brings the demo back. Copying SQLite's pages is the quickest way."""
    database = server.service.database
    if not database.is_sqlite:
        yield lambda: server.control("/reset")
        return
    with (
        closing(sqlite3.connect(database.engine.url.database)) as live,
        closing(sqlite3.connect(":memory:")) as fresh,
    ):
        live.execute("PRAGMA synchronous = OFF")
        live.backup(fresh)
        yield lambda: fresh.backup(live)


@pytest.fixture(scope="module")
def reader(tmp_path_factory):
    with (
        databases.fresh_database() as url,
        servers.on_thread(tmp_path_factory.mktemp("demo"), database_url=url, demo=True) as server,
        resetter(server) as reset,
    ):
        yield Reader(server, reset)


@pytest.mark.parametrize(("api", "operation_id"), sorted(OPERATIONS.keys() - NEED_A_FRESH_SECRET))
def test_the_example_succeeds(reader, api, operation_id):
    answer = reader.send_example(api, operation_id)
    assert is_success(api, answer), f"{answer.url}: {answer.status_code} {answer.text}"


@pytest.mark.parametrize(("api", "operation_id"), sorted(NEED_A_FRESH_SECRET))
def test_an_exempt_example_is_refused_for_its_stale_secret(reader, api, operation_id):
    answer = reader.send_example(api, operation_id)
    assert answer.status_code == 400
    assert "invalid_grant" in answer.text or "invalid_signed_id" in answer.text


def test_each_example_login_is_one_that_the_reference_offers(reader):
    named = {
        (api, operation["x-example-login"])
        for (api, _), (_, _, operation) in OPERATIONS.items()
        if "x-example-login" in operation
    }
    offered = {
        (api, name)
        for api, demo in reader.demos.items()
        for name in demo.tokens or dict(demo.logins)
    }
    assert named <= offered
