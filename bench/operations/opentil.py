"""OpenTIL, as mei."""

from bench.load import Case
from bench.operations.plan import Plan, Write, alike

_MEI = {"Authorization": "Bearer til_de300000000000000000000000000001"}
_NOTE = "A `nil` map panics, so **make** it.\n\n```go\nm := make(map[int]int)\n```\n\n{n}"


def plan(origin: str) -> Plan:
    entries = Case("Entries", "/api/v1/entries?tag=indexes", _MEI).once(origin)["data"]
    new = {"title": "Maps {n}", "content": _NOTE, "published": True, "tag_names": ["go", "maps"]}
    return Plan(
        caller=_MEI,
        values=alike("get_entry update_entry", id=entries[0]["id"]),
        writes=[
            Write("update_site", {"site": {"bio": "Notes from the engine room, {n}"}}, "get_site"),
            Write("update_entry", {"entry": {"content": _NOTE}}, "get_entry"),
            Write("create_entry", {"entry": new}, "list_entries"),
        ],
    )
