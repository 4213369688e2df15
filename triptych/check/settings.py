"""The document and the configuration that schemathesis gets, in our own runs and in an export."""

from collections.abc import Collection
from dataclasses import dataclass

from triptych.check import plan
from triptych.check.checks import undeclared_keys
from triptych.check.scene import TIMEOUT
from triptych.check.target import Target
from triptych.kit.errors import SetupError
from triptych.kit.spec import documents
from triptych.kit.spec.documents import Json


@dataclass(frozen=True)
class Effort:
    seed: int
    max_examples: int
    # Without any, all operations are tested.
    operations: Collection[str] = ()


def select(api: str, effort: Effort, deployment: Target | None) -> dict[str, Json]:
    writable = deployment is None or deployment.writable
    spared = plan.load(api).sandbox_only if deployment else ()
    return {
        operation["operationId"]: operation
        for method, _, operation in documents.operations(documents.shared(api))
        if (writable or not documents.writes(method, operation))
        and operation["operationId"] not in spared
        and (not effort.operations or operation["operationId"] in effort.operations)
    }


def narrow(apis: list[str], effort: Effort, deployment: Target | None) -> list[str]:
    """The APIs that have something to test."""
    chosen = {api: select(api, effort, deployment) for api in apis}
    for operation in effort.operations:
        if not any(operation in operations for operations in chosen.values()):
            limit = " that this run may call" if deployment else ""
            raise SetupError(f"There is no operation {operation!r} in {', '.join(apis)}{limit}")
    return [api for api in apis if chosen[api]]


def document(api: str, origin: str) -> Json:
    served = documents.served_from(documents.load(api), origin)
    schemas, known = served["components"]["schemas"], plan.load(api)
    for name, keys in known.withheld.items():
        for key in keys:
            del schemas[name]["properties"][key]
    for schema in schemas.values():
        for field in schema.get("properties", {}).values():
            if field.get("format") in known.formats:
                # The format implies these. From them schemathesis would make up text that lacks it.
                for key in field.keys() & {"maxLength", "pattern", documents.CHECKED_PATTERN}:
                    del field[key]
    return served


def configuration(api: str, effort: Effort, deployment: Target | None) -> Json:
    """As in `schemathesis.toml`."""
    settings: Json = {
        "seed": effort.seed,
        "continue-on-failure": True,
        "max-redirects": 0,
        "request-timeout": TIMEOUT,
        "suppress-health-check": ["all"],
        "cache": {"enabled": False},
        # A sandbox's credentials are worthless, and make the curl lines work as they are.
        "output": {"sanitization": {"enabled": deployment is not None}},
        "generation": {
            "max-examples": effort.max_examples,
            "database": "none",
            "no-shrink": True,
            "with-security-parameters": False,
        },
    }
    if deployment:
        # It may be newer than our documents, and the APIs promise additive change.
        settings["checks"] = {undeclared_keys.__name__: {"enabled": False}}
    if deployment and not deployment.writable:
        settings["phases"] = {"coverage": {"unexpected-methods": []}}
    if deployment or effort.operations:
        chosen = list(select(api, effort, deployment))
        settings["operations"] = [{"exclude-operation-id": chosen, "enabled": False}]
    return settings
