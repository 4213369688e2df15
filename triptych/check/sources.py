"""All that a scene reads from the installed package. An export holds the results instead."""

import re
from functools import cache
from importlib.resources import files

from triptych.kit.spec import documents


def plan_source(api: str) -> str:
    return files("triptych.check.apis").joinpath(f"{api}.yaml").read_text(encoding="utf-8")


def base_path(api: str) -> str:
    return documents.base_path(documents.shared(api))


@cache
def routes(api: str) -> dict[str, tuple[str, str, bool]]:
    """Each operation's method, its path as a format string, and whether it writes."""
    return {
        operation["operationId"]: (
            method,
            re.sub("{[^}]+}", "{}", path),
            documents.writes(method, operation),
        )
        for method, path, operation in documents.operations(documents.shared(api))
    }
