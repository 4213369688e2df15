import pytest

from codegen import descriptions

NAMED = {
    "Id": {"type": "string", "description": "A UUID."},
    "Flag": {"description": "A boolean, or text.", "oneOf": [{"type": "boolean"}, {"enum": ["1"]}]},
    "Mode": {"type": "string", "description": "The colours of the pages.", "enum": ["dark"]},
    "Slug": {"type": "string", "description": "The username, as paths take it."},
    "Paging": {"type": "object", "description": "Where a page lies in its list.", "properties": {}},
    "Person": {"type": "object", "properties": {}},
}
# With these, fields of two names share each of the schemas.
OTHER_USES = {
    name.lower(): {"$ref": f"#/components/schemas/{name}", "description": "Set on each save."}
    for name in NAMED.keys() - {"Slug"}
}


def named(name, **notes):
    return {"$ref": f"#/components/schemas/{name}", **notes}


def complaints(properties=None, **parts):
    post = {"type": "object", "properties": OTHER_USES | (properties or {})}
    schemas = NAMED | {"BlogPost": post}
    document = {"paths": {}, "components": {"schemas": schemas}} | parts
    return list(descriptions.complaints(document))


@pytest.mark.parametrize(
    "field",
    [
        {"type": "string"},
        {"type": "string", "description": " "},
        {"type": "array", "items": named("Paging")},
        named("Id"),
        named("Flag"),
        named("Person"),
    ],
)
def test_a_property_needs_a_description(field):
    assert complaints({"owner": field}) == ["BlogPost.owner has no description"]


@pytest.mark.parametrize(
    "field",
    [named("Paging"), named("Mode"), named("Slug"), named("Id", description="Who may change it.")],
)
def test_a_description_may_stand_beside_a_reference_or_on_a_schema_that_is_not_generic(field):
    assert complaints({"owner": field}) == []


@pytest.mark.parametrize(
    ("name", "description"),
    [
        ("title", "The title."),
        ("title", "The blog post's title."),
        ("author_id", "The id of the author."),
        ("viewCount", "Its view count"),
        ("hidden?", "Whether it is hidden."),
        ("tags", "A list of `tags`."),
        ("title", "..."),
    ],
)
def test_a_description_must_add_to_the_name(name, description):
    (complaint,) = complaints({name: {"type": "string", "description": description}})
    assert complaint.startswith(f"BlogPost.{name} has a description that only repeats its name")


@pytest.mark.parametrize("place", ["paths", "x-webhooks"])
def test_parameters_are_held_to_the_same(place):
    parameters = [
        {"name": "page"},
        {"name": "X-Delivery", "description": "The delivery."},
        {"name": "limit", "description": "Items on a page."},
    ]
    assert complaints(**{place: {"/posts": {"post": {"parameters": parameters}}}}) == [
        "POST /posts: parameter page has no description",
        "POST /posts: parameter X-Delivery has a description that only repeats its name",
    ]
