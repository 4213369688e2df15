import html
import re

import pytest

from tests.support import reference
from triptych import APIS, DOCUMENTS
from triptych.kit.spec import documents
from triptych.server.dialect import demos

TAGS = {"opentil": "/sites", "vutuv": "/tags", "everything2": "/votes"}


def keys(node):
    if isinstance(node, dict):
        yield from node
        node = list(node.values())
    if isinstance(node, list):
        for item in node:
            yield from keys(item)


def links_of(page):
    return set(re.findall(r'(?:href|src)="([^"]+)"', page))


def test_home_leads_to_each_api_and_every_link_opens(server):
    client = server.client()
    links = links_of(client.get("/").text)
    assert {f"/docs/{name}" for name in DOCUMENTS} <= links
    assert {link: client.get(link).status_code for link in links} == dict.fromkeys(links, 200)


def test_only_a_sandbox_links_to_the_inspector(server, start):
    for path in ("/", "/docs/control"):
        assert "/_control/inspector" in links_of(server.client().get(path).text)
    assert "inspector" not in start(sandbox=False, control_token=None).client().get("/").text


@pytest.mark.parametrize("path", ["/", "/docs/opentil"])
def test_the_sdk_edition_is_offered_before_the_exact_one(server, path):
    page = server.client().get(path).text
    assert page.index("/openapi/opentil.sdk.yaml") < page.index("/openapi/opentil.yaml")


@pytest.mark.parametrize("name", APIS)
def test_a_reference_opens_with_a_guide(server, name):
    headings = set(re.findall("<h2>(.+)</h2>", server.client().get(f"/docs/{name}").text))
    assert {"Authentication", "Errors", "Paging", "Limits"} <= headings


@pytest.mark.parametrize("name", DOCUMENTS)
def test_the_contents_and_the_search_lead_to_every_operation(server, name):
    client, home = server.client(), f"/docs/{name}"
    document = documents.shared(name)
    expected = {
        f"{home}/{operation['tags'][0]}#{operation['operationId']}"
        for _, _, operation in documents.operations(document)
    }
    listed = {link for link in links_of(client.get(home).text) if link.startswith(home)}
    searched = {home + place["href"] for place in client.get(f"{home}/search.json").json()}
    assert expected <= listed & searched
    places = [link.partition("#") for link in listed | searched]
    pages = {path: client.get(path).raise_for_status().text for path in {p for p, _, _ in places}}
    for path, _, fragment in places:
        assert not fragment or pages[path].count(f' id="{fragment}"') == 1, fragment


@pytest.mark.parametrize("path", ["/docs/opentil/entries", "/_control/inspector"])
def test_a_page_loads_only_from_this_server(server, path):
    client = server.client()
    answer = client.get(path)
    assert "unsafe" not in answer.headers["Content-Security-Policy"]
    loaded = re.findall(r'<(?:link|script|img)\b[^>]*(?:href|src)="([^"]+)"', answer.text)
    assert {client.get(link).status_code for link in loaded} == {200}
    assert all(link.startswith("/docs/") for link in loaded)


@pytest.mark.parametrize(
    ("place", "words"),
    [
        ("opentil/entries#list_entries", "status string"),
        ("opentil/entries#list_entries", "one of published draft scheduled"),
        ("opentil/entries#list_entries", "default 20"),
        ("opentil/entries#create_entry", "also taken as string"),
        ("opentil/entries#get_entry", "id string required"),
        ("vutuv/posts#create_post", "denials Denial[] or null"),
        ("vutuv/posts#create_post", "at most 20,000 characters"),
        ("vutuv/images#upload_post_image", "image file required"),
        ("vutuv/webhooks#receive_event", "X-Vutuv-Signature string required"),
        ("vutuv/webhooks#receive_event", '"event": "follower.created"'),
        ("everything2/nodes#get_node", "Or Usergroup"),
    ],
)
def test_an_operation_shows_what_its_document_says(server, place, words):
    assert words in " ".join(reference.text(reference.operation(server, place)).split())


def test_a_cached_page_names_the_host_that_each_caller_asked_for(start):
    client = start(follows_host=True).client()
    for host in ("one.example:81", "two.example"):
        page = client.get("/docs/opentil/sites", headers={"Host": host}).text
        assert f"curl 'http://{host}/api/v1/site'" in reference.text(page)


def test_the_code_challenge_is_that_of_rfc_7636(server):
    headers = {"Code-Verifier": "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk"}
    answer = server.client().get("/docs/vutuv/code-challenge.json", headers=headers)
    assert answer.json() == "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM"


@pytest.mark.parametrize(
    "path",
    [
        "/docs/myspace",
        "/docs/myspace/search.json",
        "/docs/opentil/polls",
        "/docs/static/site.py",
        "/openapi/x.json",
        "/openapi/opentil.xml",
        "/openapi/opentil.sdk",
        "/openapi/opentil.go.json",
    ],
)
def test_what_does_not_exist_is_a_404(server, path):
    assert server.client().get(path).status_code == 404


def test_the_demo_is_offered_only_under_its_flag(start):
    for flag in (True, False):  # The second server finds the demo in its database.
        server = start(demo=flag)
        home = html.unescape(server.client().get("/").text)
        for name, demo in demos(server.url).items():
            page = "".join(
                server.client().get(f"/docs/{name}{tag}").text for tag in ("", TAGS[name])
            )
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
        "x-codeSamples",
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
