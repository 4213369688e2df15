"""A method that a known path does not have is a 405, which names those that it has."""

import re

import pytest

from tests.support.servers import CONTROL_TOKEN
from triptych import DOCUMENTS
from triptych.kit.spec import documents

VUTUV_TOKEN = "vutuv_pat_0123456789abcdef"


@pytest.mark.parametrize("api", DOCUMENTS)
def test_every_path_names_its_methods(server, api):
    server.seed(vutuv={"members": [{"slug": "ada", "tokens": [{"token": VUTUV_TOKEN}]}]})
    document = documents.shared(api)
    token = VUTUV_TOKEN if api == "vutuv" else CONTROL_TOKEN
    client = server.client(documents.base_path(document), token=token)
    for template, item in document["paths"].items():
        answer = client.request("TRACE", re.sub("{[^}]+}", "1234", template))
        assert answer.status_code == 405, template
        assert set(answer.headers["Allow"].split(", ")) >= set(map(str.upper, item)), template
        assert "html" not in answer.headers.get("Content-Type", ""), template
