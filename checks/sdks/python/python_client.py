"""Reads each answer with openapi-python-client's SDK and writes it back."""

import json
import sys
from importlib import import_module
from pathlib import Path

import attrs
import httpx
from sdk import Client

MODULES = {
    file.stem: ".".join(file.with_suffix("").parts) for file in Path().glob("sdk/api/*/*.py")
}


def written(parsed):
    """A model keeps the keys that it does not know, which would hide that it is the wrong one."""
    if isinstance(parsed, list):
        return [written(item) for item in parsed]
    if not attrs.has(type(parsed)):
        return parsed
    is_map = len(attrs.fields(type(parsed))) == 1
    unknown = () if is_map else getattr(parsed, "additional_properties", ())
    return {key: value for key, value in parsed.to_dict().items() if key not in unknown}


def round_trip(model, status, value):
    answer = httpx.Response(status, json=value)
    parse = import_module(MODULES[model])._parse_response
    return {"value": written(parse(client=Client(""), response=answer))}


cases = json.loads(Path(sys.argv[1]).read_bytes())
Path(sys.argv[2]).write_text(json.dumps([round_trip(**case) for case in cases]))
