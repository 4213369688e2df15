"""The other checks are only as good as the samples and the comparison."""

from typing import get_args

import pytest

from checks.sdks.samples import losses
from models.everything2.tables.nodes import NodeType
from triptych.kit.spec import documents
from triptych.kit.spec.rewriting import branches, rewrite


def test_every_operation_succeeded(api):
    succeeded = {answer.operation for answer in api.answers if answer.succeeded}
    assert succeeded == {op["operationId"] for _, _, op in documents.operations(api.document)}


def test_every_answer_fits_the_sdk_edition(api):
    # Our validator reads a reference with notes as the source has it, without the `allOf`.
    document = rewrite(api.document, lambda node: node.get("allOf", [node])[0])
    for sample in api.samples:
        schema = documents.resolve(sample.schema, document)
        documents.validator(schema, closed=True).validate(sample.body)


def test_every_refusal_with_status_200_was_met(api):
    exact, missed = documents.shared(api.name), set()
    for _, _, operation in documents.operations(exact):
        name = operation["operationId"]
        answer = documents.resolve(operation["responses"].get("200", {}), exact)
        schema = answer.get("content", {}).get("application/json", {}).get("schema", {})
        bodies = [sample.body for sample in api.samples if sample[:2] == (name, 200)]
        for branch in branches(schema):
            refusal = "error" in branch["properties"]
            if refusal and not any(map(documents.validator(branch).is_valid, bodies)):
                missed.add(name)
    assert missed == set()


def test_every_kind_of_node_was_read(api):
    kinds = {sample.body["type"] for sample in api.samples if sample[:2] == ("get_node", 200)}
    # No superdoc is built in, and nothing creates one.
    assert kinds == (set(get_args(NodeType)) - {"superdoc"} if api.name == "everything2" else set())


@pytest.mark.parametrize(
    "back", [{}, {"list": []}, {"list": [{}]}, {"list": [{"id": "1"}]}, {"list": [{"id": True}]}]
)
def test_a_lost_or_altered_value_is_noticed(back):
    assert losses({"list": [{"id": 1}]}, back)
