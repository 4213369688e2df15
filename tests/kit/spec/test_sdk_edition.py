import copy
from functools import cache

import pytest

from triptych import DOCUMENTS
from triptych.kit.spec import documents, sdk_answers, sdk_edition, sdk_inputs
from triptych.kit.spec.rewriting import branches

TEXT, NUMBER = {"type": "string"}, {"type": "integer"}
PROBES = [None, True, False, -1, 0, 1, 2, 7, 100, 2024, 2**53, 1.5, "", "0", "1", "a", "a\0"]
PROBES += [[], ["a"], [1], {}, {"a": 1}]


def ref(name, **notes):
    return {"$ref": f"#/components/schemas/{name}", **notes}


def holding(**fields):
    return {"type": "object", "required": list(fields), "properties": fields}


def after(step, choices=None, **schemas):
    document = {"x-sdk": choices or {}, "components": {"schemas": schemas}}
    before = copy.deepcopy(document)
    result = step(document)
    assert document == before
    return result["components"]["schemas"]


def test_an_input_keeps_the_type_that_handlers_read_and_its_notes():
    spellings = [TEXT | {"nullable": True}, NUMBER | {"maximum": 9}]
    schemas = after(
        sdk_inputs.choose_one_type,
        Size={"x-read-as": "integer", "oneOf": spellings, "description": "Any.", "example": 1},
        Order=holding(size=ref("Size", description="In cups.")),
    )
    size = NUMBER | {"maximum": 9, "nullable": True, "description": "In cups.", "example": 1}
    assert schemas == {"Order": holding(size=size)}


def test_a_choice_settles_a_union_that_handlers_see_whole():
    tags = {"type": "array", "items": TEXT}
    schemas = after(
        sdk_inputs.choose_one_type,
        {"send": {"Post.tags": "array", "Amount": "integer"}},
        Amount={"oneOf": [{"type": "number"}, TEXT]},
        Post=holding(tags={"oneOf": [TEXT, tags]}, amount=ref("Amount")),
    )
    assert schemas == {"Post": holding(tags=tags, amount=NUMBER)}


@pytest.mark.parametrize(
    ("kept", "written", "sent"),
    [
        ("boolean", "0", False),
        ("boolean", 1, True),
        ("boolean", "true", True),
        ("integer", "12", 12),
        ("integer", None, None),
        ("string", 12, "12"),
        ("array", "go, sql", ["go", "sql"]),
    ],
)
def test_an_example_is_written_in_the_kept_type(kept, written, sent):
    values = {"type": "array", "items": ref("Value")}
    schemas = after(
        sdk_inputs.convert_examples,
        Value={"x-read-as": kept},
        Order=holding(values=values) | {"example": {"values": [written]}},
    )
    assert repr(schemas["Order"]["example"]) == repr({"values": [sent]})


def test_a_value_of_several_plain_types_gets_none():
    schemas = after(
        sdk_answers.untype_mixed_values,
        Quota={"oneOf": [NUMBER, TEXT], "description": "A count, or `NONE`."},
        Rank=holding(votes=ref("Quota")),
    )
    assert schemas == {"Rank": holding(votes={"description": "A count, or `NONE`."})}


def outcomes(yes, no):
    return {
        "Done": holding(success=yes, id=NUMBER | {"description": "The new one."}),
        "Failed": holding(success=no, error=TEXT),
        "Page": holding(outcome={"oneOf": [ref("Done"), ref("Failed")]}),
    }


def test_outcomes_that_differ_by_a_boolean_become_one_object():
    yes, no = ({"type": "boolean", "enum": [value]} for value in (True, False))
    schemas = after(sdk_answers.merge_ambiguous_outcomes, **outcomes(yes, no))
    assert schemas.keys() == {"DoneResult", "Page"}
    assert schemas["Page"] == holding(outcome=ref("DoneResult"))
    assert schemas["DoneResult"]["required"] == ["success"]
    assert schemas["DoneResult"]["properties"] == {
        "success": {"type": "boolean"},
        "id": NUMBER | {"description": "The new one. Only in a success."},
        "error": TEXT | {"description": "Only in a failure."},
    }


def test_outcomes_that_differ_by_a_number_stay_a_union():
    schemas = outcomes(NUMBER | {"enum": [1]}, NUMBER | {"enum": [0]})
    assert after(sdk_answers.merge_ambiguous_outcomes, **schemas) == schemas


def test_kinds_get_a_discriminator_and_named_enums():
    schemas = after(
        sdk_answers.discriminate_kinds,
        Pet={"oneOf": [ref("Cat"), ref("Bird")]},
        Cat=holding(type=TEXT | {"enum": ["cat"]}),
        Bird=holding(type=TEXT | {"enum": ["owl", "hen"]}),
    )
    cat, bird = ref("Cat")["$ref"], ref("Bird")["$ref"]
    mapping = {"cat": cat, "owl": bird, "hen": bird}
    assert schemas["Pet"]["discriminator"] == {"propertyName": "type", "mapping": mapping}
    assert schemas["Bird"] == holding(type=ref("BirdKind"))
    assert schemas["BirdKind"] == TEXT | {"enum": ["owl", "hen"]}


def test_a_renamed_schema_takes_its_references_along_but_no_data():
    page = holding(example=ref("Error")) | {"example": {"example": ref("Error")}}
    schemas = after(sdk_edition.rename_schemas, {"names": {"Error": "Oops"}}, Error=TEXT, Page=page)
    assert schemas == {"Oops": TEXT, "Page": page | holding(example=ref("Oops"))}


@cache
def editions(name):
    """For each operation, what the SDK edition and the exact one say."""
    exact = documents.shared(name)
    sdk = sdk_edition.derive(exact)
    assert (sdk["servers"], sdk["tags"]) == (exact["servers"], exact["tags"])
    pairs = zip(documents.operations(sdk), documents.operations(exact), strict=True)
    return [
        (documents.resolve(list(ours), sdk), documents.resolve(list(theirs), exact))
        for ours, theirs in pairs
    ]


@pytest.mark.parametrize("name", DOCUMENTS)
def test_both_editions_have_the_same_operations(name):
    for ours, theirs in editions(name):
        assert ours[:2] == theirs[:2]
        for key in ("operationId", "tags", "security"):
            assert ours[2].get(key) == theirs[2].get(key)
        assert ours[2]["responses"].keys() == theirs[2]["responses"].keys()


def inputs(operation):
    bodies = operation.get("requestBody", {}).get("content", {}).values()
    return [holder["schema"] for holder in (*operation.get("parameters", ()), *bodies)]


def rules(schema):
    inner = ("properties", "items", "additionalProperties", "description", "example")
    return {key: value for key, value in schema.items() if key not in inner}


def assert_narrower(ours, theirs):
    """It is the same schema, but that one branch stands in place of each union."""
    assert not branches(ours)
    if branches(theirs):
        allowed, exact = documents.validator(ours), documents.validator(theirs)
        bounds = [ours[key] for key in ("minimum", "maximum") if key in ours]
        sent = list(filter(allowed.is_valid, [*PROBES, *bounds, *ours.get("enum", ())]))
        assert sent
        assert list(filter(exact.is_valid, sent)) == sent
        return
    assert rules(ours) == rules(theirs)
    assert ours.get("properties", {}).keys() == theirs.get("properties", {}).keys()
    for pair in zip(documents.subschemas(ours), documents.subschemas(theirs), strict=True):
        assert_narrower(*pair)


@pytest.mark.parametrize("name", DOCUMENTS)
def test_the_exact_edition_allows_whatever_the_sdk_edition_lets_a_client_send(name):
    for ours, theirs in editions(name):
        for pair in zip(inputs(ours[2]), inputs(theirs[2]), strict=True):
            assert_narrower(*pair)
