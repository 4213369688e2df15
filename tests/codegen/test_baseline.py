import json

import pytest

from codegen import baseline
from codegen.breaks import breaks
from codegen.inputs import WITHOUT_NUL
from triptych import DOCUMENTS
from triptych.kit.spec import documents

GONE = object()
LIST = "paths,/entries,get"
CREATE = "paths,/entries,post"
ENTRY = "components,schemas,Entry"
PRESIGN = "components,schemas,PresignRequest"
STATUS = f"{LIST},parameters,0"
QUERY = f"{LIST},parameters,1"
FILENAME = f"{PRESIGN},properties,filename"
ZONE = "components,schemas,SiteChanges,properties,timezone"
UPLOAD = "paths,/uploads/{signed_id}/content,put"
BYTES = "requestBody,content,application/octet-stream,schema"
NO_NUL = {"pattern": WITHOUT_NUL[""]}
TEXT, NUMBER = {"type": "string"}, {"type": "integer"}


def changed(place, value):
    """OpenTIL's document, with `value` at a comma-separated `place`."""
    node = document = documents.load("opentil")
    *parents, last = (int(key) if len(key) == 1 else key for key in place.split(","))
    for key in parents:
        node = node[key]
    if value is GONE:
        del node[last]
    else:
        node[last] = value
    return document


def found(old, new):
    return list(breaks(json.loads(baseline.baseline(old)), new))


@pytest.mark.parametrize(
    ("place", "value", "complaint"),
    [
        ("servers,0,url", "{origin}/api/v2", "the base path changed"),
        ("components,securitySchemes,token,scheme", "basic", "the security scheme token changed"),
        (LIST, GONE, "GET /entries: removed"),
        (f"{LIST},operationId", "index", "GET /entries: operationId changed"),
        (f"{LIST},x-scope", "write:entries", "GET /entries: needs another scope"),
        ("paths,/oauth/device/code,post,security", GONE, "code: needs other credentials"),
        (f"{CREATE},responses,409", GONE, "POST /entries answer 409: removed"),
        (f"{CREATE},responses,201,content", {}, "answer 201 application/json: removed"),
        (f"{CREATE},responses,201,headers", GONE, "header X-RateLimit-Limit: removed"),
        ("components,headers,RateLimitLimit,required", False, "Limit: no longer always sent"),
        (f"{ENTRY},properties,slug", GONE, "answer 201 application/json .slug: removed"),
        (f"{ENTRY},properties,summary", GONE, ".summary: removed"),
        (f"{ENTRY},properties,slug", NUMBER, ".slug: type changed"),
        (f"{ENTRY},properties,slug", {"oneOf": [TEXT, NUMBER]}, ".slug: type changed"),
        (f"{ENTRY},properties,slug", TEXT | {"nullable": True}, ".slug: may now be null"),
        (f"{ENTRY},properties,tag_names,items", NUMBER, ".tag_names[]: type changed"),
        (f"{ENTRY},required", ["id"], ".slug: no longer always sent"),
        (STATUS, GONE, "query status: removed"),
        (f"{STATUS},required", True, "query status: now required"),
        (f"{STATUS},schema,enum", ["draft"], "query status: enum narrowed"),
        (f"{QUERY},schema,enum", ["a"], "query q: enum narrowed"),
        (f"{QUERY},schema,maxLength", 9, "query q: maxLength narrowed"),
        (f"{QUERY},schema,pattern", "^a", "query q: pattern narrowed"),
        (f"{QUERY},schema,pattern", WITHOUT_NUL[r"\S"], "query q: pattern narrowed"),
        (f"{QUERY},schema", NUMBER, "query q: type changed"),
        ("components,parameters,Page,schema,minimum", 2, "query page: minimum narrowed"),
        ("components,parameters,Page,allowEmptyValue", GONE, "query page: may no longer be empty"),
        (f"{CREATE},requestBody", GONE, "POST /entries body: removed"),
        (f"{PRESIGN},properties,filename", GONE, ".filename: removed"),
        (f"{PRESIGN},required", ["alt"], ".alt: now required"),
        (f"{PRESIGN},additionalProperties", False, ": additionalProperties narrowed"),
    ],
)
def test_a_planted_break_is_found(place, value, complaint):
    complaints = found(documents.load("opentil"), changed(place, value))
    assert any(found.endswith(complaint) for found in complaints), complaints


@pytest.mark.parametrize(
    ("place", "value"),
    [
        ("paths,/notes", {"get": {"responses": {}}}),
        (f"{LIST},x-aliases", ["GET /notes"]),
        (f"{LIST},security", []),
        (f"{LIST},responses,418", {"description": "A teapot."}),
        (f"{ENTRY},properties,mood", TEXT),
        (f"{PRESIGN},properties,alt", TEXT),
        (f"{PRESIGN},required", []),
        (f"{STATUS},schema,enum", GONE),
        (f"{QUERY},schema,nullable", True),
        (f"{QUERY},schema", {"oneOf": [NUMBER, TEXT]}),
    ],
)
def test_an_addition_passes_and_taking_it_back_does_not(place, value):
    assert found(documents.load("opentil"), changed(place, value)) == []
    assert found(changed(place, value), documents.load("opentil"))


@pytest.mark.parametrize(
    ("place", "old", "new", "passes"),
    [
        (f"{QUERY},schema", {}, NO_NUL, True),
        (FILENAME, {"pattern": r"\S"}, {"pattern": WITHOUT_NUL[r"\S"]}, True),
        (FILENAME, {}, {"pattern": WITHOUT_NUL[r"\S"]}, False),
        (FILENAME, {"pattern": "^a"}, NO_NUL, False),
        (FILENAME, {"pattern": "^a"}, {"pattern": "^a|^b"}, True),
        (FILENAME, {"pattern": "^a|^b"}, {"pattern": "^a"}, False),
        (FILENAME, {"pattern": "^a"}, {"pattern": "^ab|^b"}, False),
        (f"{UPLOAD},parameters,0,schema", {}, NO_NUL, False),
        (f"{UPLOAD},{BYTES}", {"format": "binary"}, NO_NUL, False),
        (ZONE, {}, {"format": "time-zone"}, True),
        (ZONE, {}, {"pattern": "^[A-Z][A-Za-z/]*$"}, False),
        (FILENAME, {}, {"format": "time-zone"}, False),
    ],
)
def test_a_limit_may_be_stated_only_where_the_release_had_it(place, old, new, passes):
    assert (found(changed(place, TEXT | old), changed(place, TEXT | old | new)) == []) is passes


def test_a_pattern_may_give_way_only_to_a_known_wider_one():
    narrow, wide = (changed(FILENAME, TEXT | {"pattern": p}) for p in ("^[!-~]+$", r"^[^\s\x00]+$"))
    assert found(narrow, wide) == []
    assert found(wide, narrow) != []
    assert found(narrow, changed(FILENAME, TEXT | {"pattern": "^[a-z]+$"})) != []


def test_the_command_needs_baselines_accepts_them_and_then_guards_them(tmp_path, capsys):
    root = ["--root", str(tmp_path)]
    for name in DOCUMENTS:
        (tmp_path / "openapi" / name).mkdir(parents=True)
    assert baseline.main(root) == 1
    missing = capsys.readouterr().err
    assert "opentil has no baseline" in missing
    assert "opentil (SDK edition) has no baseline" in missing
    assert baseline.main([*root, "--accept"]) == baseline.main(root) == 0

    released = changed(f"{LIST},responses,418", {"description": "A teapot."})
    (tmp_path / "openapi/opentil/baseline.json").write_text(baseline.baseline(released))
    sdk = tmp_path / "openapi/opentil/baseline.sdk.json"
    sdk.write_text(sdk.read_text().replace("EntryToCreate", "FreshEntry"))
    assert baseline.main(root) == 1
    assert capsys.readouterr().err.splitlines() == [
        "opentil: GET /entries answer 418: removed",
        "opentil (SDK edition): schema FreshEntry: removed",
    ]


@pytest.mark.parametrize(
    ("place", "value", "complaint"),
    [
        ("components,schemas,Id", GONE, "schema Id: removed"),
        (
            f"{ENTRY},properties,category",
            {"$ref": "#/components/schemas/SeriesRef"},
            "components schemas Entry properties category: no longer a CategoryRef",
        ),
    ],
)
def test_a_schema_keeps_its_name_and_its_uses(place, value, complaint):
    assert list(baseline.renames(documents.load("opentil"), changed(place, value))) == [complaint]
