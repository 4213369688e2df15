"""Real answers of the demo: a success of every operation, its refusals, and every kind of node."""

from typing import NamedTuple
from urllib.parse import quote

import httpx
from sqlmodel import select

from models.everything2.tables.nodes import Node
from tests.support.servers import CONTROL_TOKEN
from triptych.check import plan
from triptych.check.scene import scene_type
from triptych.check.target import Target
from triptych.kit.db.queries import Query
from triptych.kit.spec import documents

NO_SUCH_ID = 999_999_999
# What provokes a refusal with status 200, where a repeat, a wrong id or a stranger does not.
_REFUSED = {
    "buy_token": {"role": "newcomer"},
    "list_cools": {"query": {"cooluser": "nobody at all"}},
    "list_levels": {"query": {"first_level": 0, "second_level": 500}},
    "list_user_writeups": {"query": {"username": "nobody at all"}},
    "publish_draft": {"body": {"parent_e2node": "$second_e2node.node_id"}},
    "remove_group_members": {"body": ["$me.id"]},
    "republish_draft": {"body": {"e2node_id": "$second_e2node.node_id"}},
    "transfer_usergroup": {"body": {"new_owner_id": "$newcomer.id"}},
    "update_weblog_menu": {"body": {"weblogs": "none"}},
}
_NODES = Query(select(Node))


class Answer(NamedTuple):
    operation: str
    succeeded: bool
    status: int
    media_type: str
    body: object


class Recorder:
    """Sends a document's examples, with the roles and real ids that the fuzzer's plan gives."""

    def __init__(self, server, http, api, document):
        self.answers = []
        self._http, self._plan, self._document = http, plan.load(api), document
        target = Target(origin=server.url, writable=True, control_token=CONTROL_TOKEN)
        self._scene = scene_type(api)(target)
        self._scopes = {
            operation["operationId"]: operation.get("x-scope", "")
            for _, _, operation in documents.operations(documents.shared(api))
        }

    def call(self, method, path, operation):
        """Calls it so that it succeeds, and in ways that it may refuse."""
        name, scene = operation["operationId"], self._scene.anew()
        aim = self._plan.aim(name)
        actor = getattr(scene, aim.role or self._plan.role_for(self._scopes[name]))
        shown = _example(documents.resolve(operation, self._document))
        real = {
            "path": scene.filled(shown["path"], aim.path),
            "query": scene.filled(shown["query"], aim.query),
            "body": scene.filled(shown["body"], aim.body) if aim.body else shown["body"],
        }
        lost = {part: _without_ids(values) for part, values in real.items()}
        bare = real | {"query": {}, "body": {} if isinstance(real["body"], dict) else None}
        attempts = [(actor, shown)] if method == "GET" else []
        if refused := dict(_REFUSED.get(name, {})):
            if "$second_e2node.node_id" in str(refused):
                locked = scene.second_e2node["node_id"]
                scene.call(scene.editor, "set_e2node_lock", locked, action="lock", reason="Full")
            caller = getattr(scene, refused.pop("role")) if "role" in refused else actor
            attempts.append((caller, scene.filled(real, refused)))
        attempts += [(actor, real), (actor, real), (actor, lost), (actor, bare)]
        attempts += [(self._scene.me, real), (scene.guest, real)]
        for caller, request in attempts:
            self._send(method, path, operation, caller, **request)

    def read_nodes(self, server):
        with server.service.database.transaction(write=False) as db:
            ids = {node.type: node.id for node in _NODES.all(db)}
        operation = self._document["paths"]["/nodes/{id}"]["get"]
        for node_id in ids.values():
            self._send("GET", "/nodes/{id}", operation, self._scene.admin, path={"id": node_id})

    def _send(self, method, template, operation, actor, *, path, query=None, body=None):
        url = template.format_map({key: quote(str(value), safe="") for key, value in path.items()})
        media_types = operation.get("requestBody", {}).get("content", {})
        answer = self._http.request(
            method,
            self._document["servers"][0]["url"] + url,
            params=query,
            headers=actor.headers,
            **_content(next(iter(media_types), None), body),
        )
        self._http.cookies.clear()
        media_type = answer.headers.get("content-type", "").partition(";")[0]
        self.answers.append(
            Answer(
                operation["operationId"],
                self._plan.is_success(answer.status_code, answer.content),
                answer.status_code,
                media_type,
                answer.json() if media_type.endswith("json") else None,
            )
        )


def record(server, api, document):
    with httpx.Client(trust_env=False, timeout=60) as http:
        recorder = Recorder(server, http, api, document)
        for method, path, operation in documents.operations(document):
            recorder.call(method, path, operation)
        if api == "everything2":
            recorder.read_nodes(server)
    return recorder.answers


def _example(operation):
    values = {"path": {}, "query": {}, "header": {}}
    for parameter in operation.get("parameters", ()):
        if parameter.get("required"):
            values[parameter["in"]][parameter["name"]] = parameter["example"]
    body = next(iter(operation.get("requestBody", {}).get("content", {}).values()), {})
    example = (body.get("schema", {}) | body).get("example")
    return {"path": values["path"], "query": values["query"], "body": example}


def _without_ids(values):
    if not isinstance(values, dict):
        return values
    return {key: NO_SUCH_ID if type(value) is int else value for key, value in values.items()}


def _content(media_type, body):
    if isinstance(body, bytes):
        return {"content": body}
    if media_type == "multipart/form-data":
        files = {key: ("a.png", value) for key, value in body.items() if isinstance(value, bytes)}
        return {"files": files, "data": {key: body[key] for key in body.keys() - files.keys()}}
    return {"json": body} if media_type == "application/json" else {"data": body}
