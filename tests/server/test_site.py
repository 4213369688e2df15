import html
import re

import pytest

from triptych import APIS, DOCUMENTS
from triptych.kit.spec import documents
from triptych.server.dialect import demos


def keys(node):
    if isinstance(node, dict):
        yield from node
        node = list(node.values())
    if isinstance(node, list):
        for item in node:
            yield from keys(item)


def test_home_leads_to_each_api_and_every_link_opens(server):
    client = server.client()
    links = set(re.findall(r'(?:href|src)="([^"]+)"', client.get("/").text))
    assert {f"/docs/{name}" for name in DOCUMENTS} <= links
    assert {link: client.get(link).status_code for link in links} == dict.fromkeys(links, 200)


@pytest.mark.parametrize("name", APIS)
def test_a_reference_opens_with_a_guide_and_loads_only_from_this_server(server, name):
    client = server.client()
    page = client.get(f"/docs/{name}").text
    headings = set(re.findall("<h2>(.+)</h2>", page))
    assert {"Authentication", "Errors", "Paging", "Limits"} <= headings
    for link in re.findall(r'(?:href|src)="([^"#]+)"', page):
        assert link.startswith("/")
        assert client.get(link).status_code == 200


@pytest.mark.parametrize(
    "path", ["/docs/myspace", "/docs/static/site.py", "/openapi/x.json", "/openapi/opentil.xml"]
)
def test_what_does_not_exist_is_a_404(server, path):
    assert server.client().get(path).status_code == 404


def test_the_demo_is_offered_only_under_its_flag(start):
    for flag in (True, False):  # The second server finds the demo in its database.
        server = start(demo=flag)
        home = html.unescape(server.client().get("/").text)
        for name, demo in demos(server.url).items():
            page = server.client().get(f"/docs/{name}").text
            assert (demo.curl in home) == flag
            assert (demo.logins[0][1] in page) == flag
            assert demo.token is None or (demo.token in page) == flag


def test_a_demo_that_was_not_loaded_is_not_offered(start):
    start().seed(opentil={"sites": [{"username": "ines"}]})
    assert "correct-horse" not in start(demo=True).client().get("/docs/opentil").text


@pytest.mark.parametrize("name", DOCUMENTS)
def test_a_served_document_stands_alone_and_has_nothing_internal(server, name):
    answer = server.client().get(f"/openapi/{name}.json")
    assert {key for key in keys(answer.json()) if key.startswith("x-")} <= {
        "x-webhooks",
        "x-tagGroups",
    }
    assert set(re.findall(r'"\$ref": "(.)', answer.text)) == {"#"}
    assert not re.search(r"\bhandlers[./]|\btriptych\.", answer.text)


@pytest.mark.parametrize("name", APIS)
def test_a_served_document_keeps_each_scope(server, name):
    served = server.client().get(f"/openapi/{name}.json").json()
    for method, path, source in documents.operations(documents.shared(name)):
        if scope := source.get("x-scope"):
            operation = served["paths"][path][method.lower()]
            assert f"`{scope}`" in operation["description"]
            assert all(
                requirement.get("oauth", [scope]) == [scope]
                for requirement in operation.get("security", ())
            )


def test_a_link_that_fills_a_body_is_served_as_prose(server):
    paths = server.client().get("/openapi/opentil.json").json()["paths"]
    assert paths["/uploads/presign"]["post"]["responses"]["201"]["links"]["CreateImage"] == {
        "operationId": "create_image",
        "description": "Send `signed_id` = `$response.body#/signed_id`.",
    }
