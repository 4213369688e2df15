import pytest

from codegen import sdk_lint

TEXT, NUMBER = {"type": "string"}, {"type": "integer"}
SPELLINGS = {"oneOf": [NUMBER, TEXT]}


def ref(name):
    return {"$ref": f"#/components/schemas/{name}"}


def holding(**fields):
    return {"type": "object", "required": list(fields), "properties": fields}


THING = holding(id=NUMBER)
CAT, DOG = (holding(type=TEXT | {"enum": [kind]}) for kind in ("cat", "dog"))
PET = {"oneOf": [ref("Cat"), ref("Dog")]}


def complaints(schemas, choices=None, query=TEXT):
    """`Order` is the body of the one operation."""
    operation = {
        "operationId": "order",
        "parameters": [{"name": "size", "in": "query", "schema": query}],
        "requestBody": {"content": {"application/json": {"schema": ref("Order")}}},
    }
    document = {
        "info": {"description": "A shop."},
        "paths": {"/orders": {"post": operation}},
        "components": {"schemas": {"Order": THING} | schemas},
        "x-sdk": choices or {},
    }
    return "\n".join(sdk_lint.complaints(document))


@pytest.mark.parametrize(
    ("schemas", "complaint", "remedy"),
    [
        ({"NewOrder": THING}, "NewOrder is what Go declares", {"names": {"NewOrder": "Wish"}}),
        ({"NullableOrder": THING}, "is what Go declares", {"names": {"NullableOrder": "Wish"}}),
        ({"Level": THING}, "Level is taken in Java", {"names": {"Level": "Rank"}}),
        ({"Thread": THING}, "Thread is taken in Java", {"names": {"Thread": "Talk"}}),
        ({"Date": TEXT}, "Date is taken in Python", {"names": {"Date": "Day"}}),
        ({"Record": THING}, "Record is taken in TypeScript", {"names": {"Record": "Disc"}}),
        ({"ORDER": THING}, "only by case", {"names": {"ORDER": "Wish"}}),
        (
            {"Order": holding(size=SPELLINGS)},
            "Order.size is a union in a request",
            {"send": {"Order.size": "integer"}},
        ),
        (
            {"Order": {"type": "array", "items": ref("Size")}, "Size": SPELLINGS},
            "Size is a union in a request",
            {"send": {"Size": "string"}},
        ),
    ],
)
def test_a_flaw_is_refused_until_a_choice_mends_it(schemas, complaint, remedy):
    assert complaint in complaints(schemas)
    assert complaints(schemas, remedy) == ""


@pytest.mark.parametrize(
    ("schemas", "complaint"),
    [
        ({"Tea": TEXT | {"enum": ["a-b"]}, "Cup": TEXT | {"enum": ["a_b"]}}, "Go's constant A_B"),
        ({"Pet": PET, "Cat": holding(lives=NUMBER), "Dog": THING}, "tell Cat or Dog apart"),
        ({"Home": holding(pet=PET), "Cat": CAT, "Dog": DOG}, "needs a name"),
        ({"Pet": PET, "Cat": CAT, "Dog": DOG, "CatKind": THING}, "CatKind"),
        ({"Order": PET, "Cat": CAT, "Dog": DOG}, "Order is a union in a request"),
        ({"Order": SPELLINGS | {"x-read-as": "boolean"}}, "Order is a union in a request"),
        ({"Order": SPELLINGS | {"x-read-as": "integer", "example": "many"}}, "'many'"),
        (
            {"Order": {"oneOf": [NUMBER | {"maximum": 5}, TEXT], "x-read-as": "integer"}}
            | {"Cart": holding(order=ref("Order")) | {"example": {"order": "6"}}},
            "an example is bad",
        ),
    ],
)
def test_a_flaw_of_the_source_is_refused(schemas, complaint):
    assert complaint in complaints(schemas)


def test_a_parameter_needs_one_type_too():
    assert "order's input is a union in a request" in complaints({}, query=SPELLINGS)
    assert complaints({}, query=SPELLINGS | {"x-read-as": "integer"}) == ""


@pytest.mark.parametrize(
    ("choices", "complaint"),
    [
        ({"name": {}}, "unknown key name"),
        ({"names": {"Gone": "Here"}}, "Gone, which is no schema"),
        ({"names": {"Order": "Cat"}}, "Cat, which is taken"),
        ({"send": {"Order.id": "string"}}, "none of its types"),
    ],
)
def test_a_choice_must_fit_the_document(choices, complaint):
    assert complaint in complaints({"Cat": CAT}, choices)
