"""Calls each operation of openapi-generator's Python SDK, and gives what it would have sent."""

import inspect
import json
import re
import sys
from pathlib import Path
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlsplit

import openapi_client

SENT = {}


def keep(method, url, body=None, **_):
    SENT.update(query=dict(parse_qsl(urlsplit(url).query)), body=body)
    return SimpleNamespace(response=None)


CLIENT = openapi_client.ApiClient()
CLIENT.rest_client.request = keep
APIS = [api(CLIENT) for name, api in vars(openapi_client).items() if re.fullmatch(r"\w+Api", name)]


def call(model, value, arguments):
    name = f"{model}_without_preload_content"
    method = next(getattr(api, name) for api in APIS if hasattr(api, name))
    given = {re.sub("[^a-z0-9]", "", key.lower()): item for key, item in arguments.items()}
    keywords = {}
    for key in inspect.signature(method).parameters:
        if (squeezed := key.removeprefix("var_").replace("_", "")) in given:
            keywords[key] = given[squeezed]
    if "body" in value:  # It is the one parameter that is named after no input.
        others = [key for key in inspect.signature(method).parameters if key not in keywords]
        keywords[others[0]] = value["body"]
    try:
        method(**keywords)
    except ValueError as error:
        return {"error": str(error)}
    return {"value": dict(SENT)}


cases = json.loads(Path(sys.argv[1]).read_bytes())
Path(sys.argv[2]).write_text(json.dumps([call(**case) for case in cases], default=repr))
