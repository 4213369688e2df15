"""The SDK edition of a document: the same operations, in a shape that every generator handles.

Each step takes a bundled document and gives a new one. `x-sdk` holds the choices that no rule can
make, from `openapi/<api>/sdk.yaml`.
"""

from typing import Any

from triptych.kit.spec import sdk_answers, sdk_inputs
from triptych.kit.spec.documents import Json
from triptych.kit.spec.rewriting import SCHEMAS, name_of, rewrite, with_schemas


def derive(document: Json) -> Json:
    for step in (
        sdk_inputs.convert_examples,
        sdk_inputs.choose_one_type,
        sdk_answers.untype_mixed_values,
        sdk_answers.merge_ambiguous_outcomes,
        rename_schemas,
        sdk_answers.discriminate_kinds,
        add_notice,
    ):
        document = step(document)
    return document


def rename_schemas(document: Json) -> Json:
    """Gives other names to the schemas that would collide with something in a language."""
    names = document.get("x-sdk", {}).get("names", {})

    def renamed(node: Json) -> Any:
        old = name_of(node)
        return node | {"$ref": SCHEMAS + names[old]} if old in names else node

    document = rewrite(document, renamed)
    schemas = document["components"]["schemas"]
    return with_schemas(document, {names.get(name, name): schemas[name] for name in schemas})


def add_notice(document: Json) -> Json:
    notice = (
        "This is the SDK edition. It gives each input the one type to send. The server also takes "
        "the other spellings that the descriptions name."
    )
    guide = document["info"]["description"].rstrip()
    return document | {"info": document["info"] | {"description": f"{guide}\n\n{notice}\n"}}
