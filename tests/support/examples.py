"""Sends an operation's example as its published document shows it."""

import re
from urllib.parse import quote, urlsplit

from tests.vutuv.support import picture
from triptych import APIS
from triptych.check import plan
from triptych.kit.spec import documents
from triptych.server.dialect import demos

# Everything2 also refuses inside a 200 without a `success`, and for single entries of a list.
PARTLY_REFUSED = re.compile(r'"(error|errortext)":|"(errors|not_found)":\["|"found":0')
OPERATIONS = {
    (api, operation["operationId"]): (method, path, operation)
    for api in APIS
    for method, path, operation in documents.operations(documents.shared(api))
}


class Reader:
    """Has only what the reference offers: the documents and the demo's credentials."""

    def __init__(self, server, reset=lambda: None):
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
        client = self.server.client(urlsplit(document["servers"][0]["url"]).path)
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
            self.reset()  # After a read too, which may leave its caller marked as online.
            self.server.close_clients()

    def shown_answer(self, api, operation_id, status):
        """The example of a JSON answer, or the first of several."""
        method, path, _ = OPERATIONS[api, operation_id]
        document = self.documents[api]
        response = document["paths"][path][method.lower()]["responses"][str(status)]
        body = documents.resolve(response, document)["content"]["application/json"]
        if "examples" in body:
            return next(iter(body["examples"].values()))["value"]
        return body["example"]


def example_body(request_body):
    """httpx's arguments for the first media type. A file's example is its name."""
    if not request_body:
        return {}
    media_type, body = next(iter(request_body["content"].items()))
    schema = body["schema"]
    if schema.get("format") == "binary":
        return {"content": picture(format="JPEG")}
    example = (schema | body)["example"]
    if media_type == "application/json":
        return {"json": example}
    files = {
        key: (name, picture(format="JPEG"))
        for key, name in example.items()
        if schema["properties"][key].get("format") == "binary"
    }
    return {"data": {key: example[key] for key in example.keys() - files.keys()}, "files": files}


def is_success(api, answer):
    if api == "everything2" and PARTLY_REFUSED.search(answer.text):
        return False
    return plan.load(api).is_success(answer.status_code, answer.content)
