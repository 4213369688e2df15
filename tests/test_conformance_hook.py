"""The hook that checks every other test's answers must itself be able to fail."""

import httpx
import pytest

from tests.support import conformance

HEADERS = {f"X-RateLimit-{name}": "1" for name in ("Limit", "Remaining", "Reset")}
USER = {"id": "1", "nickname": "mei"}


@pytest.mark.parametrize(
    ("status", "body", "headers", "complaint"),
    [
        (200, USER | {"age": 30}, HEADERS, "'age' was unexpected"),
        (200, {"id": "1"}, HEADERS, '"nickname" is a required'),
        (418, USER, HEADERS, "does not declare"),
        (200, USER, {}, "without X-RateLimit"),
    ],
)
def test_an_answer_unlike_its_document_fails(status, body, headers, complaint):
    request = httpx.Request("GET", "http://127.0.0.1/api/v1/users/me")
    with pytest.raises(AssertionError, match=complaint):
        conformance.check(httpx.Response(status, json=body, headers=headers, request=request))
