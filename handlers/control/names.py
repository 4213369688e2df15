"""The operations that a tester may name."""

from functools import cache

from triptych.kit.spec import documents


@cache
def operation_ids(api: str) -> list[str]:
    """In the document's order."""
    operations = documents.operations(documents.shared(api))
    return [declared["operationId"] for _, _, declared in operations]
