"""The files with which stock schemathesis tests a sandbox, where Triptych is not installed."""

import json
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from pprint import pformat
from typing import Any

from triptych import CONTROL
from triptych.check import hooks, settings, sources
from triptych.check.linker import Linker
from triptych.check.scene import scene_type
from triptych.kit.errors import SetupError
from triptych.kit.settings import Settings
from triptych.kit.spec import documents
from triptych.kit.spec.documents import Json

_HOOKS = '''\
"""Schemathesis hooks for {api}, written by `triptych check --export`.

They make accounts and resources in the sandbox, give generated requests real ids, and excuse
the failures that the plan lists under `relaxations`, each for the reason given there.
"""

{imports}

# Each of these gives what is known of an API, by its name.
plan_source = {{
{plans}
}}.get

base_path = {base_paths}.get

routes = {routes}.get


{definitions}


install({scene})
'''


def write(folder: Path, api: str, effort: settings.Effort, *, seeded: bool) -> str:
    """Gives the command to run in the folder. Unless `seeded`, each run picks its own seed."""
    document = settings.document(api, Settings.public_url)
    command = f"schemathesis run openapi.json --url {document['servers'][0]['url']}"
    configuration: Json = {"hooks": "hooks.py"} | settings.configuration(api, effort, None)
    if not seeded:
        del configuration["seed"]
    if effort.operations and not _are_linked(settings.select(api, effort, None)):
        configuration["phases"] = {"stateful": {"enabled": False}}  # It would be an error.
    # The control token is the one credential that outlasts a run.
    configuration["output"]["sanitization"]["enabled"] = api == CONTROL
    heading = f"# With TRIPTYCH_CONTROL_TOKEN set: {command}"
    files = {
        "openapi.json": documents.dump(document, "json"),
        "schemathesis.toml": "\n".join([heading, *_toml(configuration), ""]),
        "hooks.py": _hooks(api),
    }
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, text in files.items():
            (folder / name).write_text(text, encoding="utf-8")
    except OSError as error:
        raise SetupError(f"Cannot write {error.filename}: {error.strerror}") from error
    return command


def _are_linked(operations: dict[str, Json]) -> bool:
    return any(
        link["operationId"] in operations
        for operation in operations.values()
        for response in operation["responses"].values()
        for link in response.get("links", {}).values()
    )


def _hooks(api: str) -> str:
    """The very code that `triptych check` runs, with its sources' results in their place."""
    scene, linker = scene_type(api), Linker(left_out=[sources.__name__])
    linker.add(scene.__module__, scene.__name__)
    linker.add(hooks.__name__, hooks.install.__name__)
    # One API's scene may draw on another's, and all are seeded through the control API.
    played = (name.rpartition(".apis.")[2] for name in linker.modules if ".apis." in name)
    apis = list(dict.fromkeys([api, *played, CONTROL]))
    return _HOOKS.format(
        api=api,
        imports=linker.imports,
        plans="\n".join(f"{name!r}: {_verbatim(sources.plan_source(name))}," for name in apis),
        base_paths=_table(sources.base_path, apis),
        routes=_table(sources.routes, apis),
        definitions=linker.definitions,
        scene=scene.__name__,
    )


def _verbatim(text: str) -> str:
    return repr(text) if '"""' in text else f'r"""\n{text}\n"""'


def _table(source: Callable[[str], Any], apis: Iterable[str]) -> str:
    return pformat({api: source(api) for api in apis}, width=140, sort_dicts=False)


def _toml(table: Json, prefix: str = "") -> Iterator[str]:
    """A line for each value, with a dotted key."""
    for key, value in table.items():
        if isinstance(value, dict):
            yield from _toml(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key} = {_toml_value(value)}"


def _toml_value(value: Any) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(_toml(value))}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(_toml_value, value))}]"
    return json.dumps(value)
