"""An API's operations, as the running server describes them."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import reduce
from typing import Any
from urllib.parse import quote, urlencode, urlsplit

from bench.load import Case, Void
from bench.operations.plan import Values

_METHODS = ("get", "post", "put", "patch", "delete")


@dataclass(frozen=True)
class Operation:
    id: str
    method: str
    template: str
    # The example of each required parameter, or None where it has none.
    required: Values
    # Whether it takes no credentials at all.
    is_public: bool

    def path(self, values: Values) -> str:
        path, query = self.template, {}
        for name, value in {**self.required, **values}.items():
            if value is None:
                raise Void(f"there is no value for `{name}`")
            if f"{{{name}}}" in path:
                path = path.replace(f"{{{name}}}", quote(str(value), safe=""))
            else:
                query[name] = value
        return f"{path}?{urlencode(query)}" if query else path


def operations(origin: str, api: str) -> Iterator[Operation]:
    document = Case(f"The document of {api}", f"/openapi/{api}.json").once(origin)
    base = urlsplit(document["servers"][0]["url"].replace("{origin}", origin)).path.rstrip("/")

    def resolved(item: Any) -> Any:
        if "$ref" not in item:
            return item
        return resolved(reduce(lambda node, key: node[key], item["$ref"].split("/")[1:], document))

    for path, item in document["paths"].items():
        for method in filter(item.__contains__, _METHODS):
            declared = item[method]
            parameters = map(
                resolved, [*item.get("parameters", ()), *declared.get("parameters", ())]
            )
            yield Operation(
                declared["operationId"],
                method.upper(),
                base + path,
                {
                    parameter["name"]: parameter.get("example")
                    for parameter in parameters
                    if parameter.get("required")
                },
                not any(declared.get("security", document.get("security", ()))),
            )
