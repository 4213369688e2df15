from tests.sandbox.support import NOTE, journal

ENTRIES = "/api/v1/entries"
TOKEN = {"Authorization": "Bearer any"}
AS_JSON = {"headers": TOKEN | {"Content-Type": "application/json"}}
COOKIE = {"headers": {"Cookie": "userpass=any"}}
PREFLIGHT = {"headers": {"Origin": "http://localhost:5173", "Access-Control-Request-Method": "GET"}}
PICTURE = {"content": b"\x89PNG" * 20_000, "headers": {"Content-Type": "image/png"}}


def call(line, **options):
    return line.split(), {"headers": TOKEN} | options


def listing(query="", **options):
    return call(f"GET {ENTRIES}{query}", **options)


def creating(**fields):
    return call(f"POST {ENTRIES}", json={"entry": {"content": "Hi"} | fields})


SOUND = [
    listing("?per_page=5&q="),
    call(f"HEAD {ENTRIES}"),
    call(f"POST {ENTRIES}", json=NOTE),
    call("PUT /api/v1/uploads/any/content", **PICTURE),
    call("OPTIONS /api/2.0/feed", **PREFLIGHT),
    call("GET /api/sessions?ajaxIdle=1", **COOKIE),
]
DEPARTING = {
    "query.perpage is not a known parameter; did you mean per_page?": listing("?perpage=5"),
    "query.\ufffd is not a known parameter": listing("?%FF=1"),
    "query.page is given 2 times, and only the last counts": listing("?page=1&page=2"),
    "query.page must be of type integer": listing("?page=two"),
    "query.page is empty, and counts as absent": listing("?page="),
    "query.per_page is out of range, and counts as 100": listing("?per_page=500"),
    "query.uncategorized should be true or false": listing("?uncategorized=1"),
    f"path is an alias, or another spelling, of GET {ENTRIES}": listing("/"),
    "path is an alias, or another spelling, of POST /api/sessions/delete": call(
        "GET /api/sessions/delete", **COOKIE
    ),
    f"path matches no operation; did you mean {ENTRIES}?": call("GET /api/v1/entrys"),
    "method should be GET or POST on this path": call(f"PUT {ENTRIES}"),
    "method should be GET on this path": call("PUT /ada.json"),
    "header lacks the credential that this operation needs": listing(headers={}),
    "header.content-type should be application/json": call(
        "POST /api/2.0/posts", data={"body": "Hi", "tags[]": "a"}
    ),
    "header.origin is http://localhost:5173, which no --cors-origin allows": call(
        f"OPTIONS {ENTRIES}", **PREFLIGHT
    ),
    "body is sent to an operation that takes none": listing(content="{}"),
    "body is required": call(f"POST {ENTRIES}"),
    "body cannot be read: The body is larger than 4194304 bytes": call(
        f"POST {ENTRIES}", content=" " * (2**22 + 1), **AS_JSON
    ),
    "body.entry.tagnames is not a known key; did you mean tag_names?": creating(tagnames=["a"]),
    "body.entry.category_id should be an integer, not a string": creating(category_id="5"),
    "body.entry.tag_names[1] must be of type string": creating(tag_names=["a", 1]),
    "body.denials[0].wildcards is not a known key; did you mean wildcard?": call(
        "POST /api/2.0/posts", json={"body": "Hi", "denials": [{"wildcards": "a"}]}
    ),
    "body.weight should be an integer, not a string": call(
        "POST /api/vote/writeup/1", json={"weight": "1"}, **COOKIE
    ),
}


def problems(server, sent):
    server.client(checked=False).request(*sent[0], **sent[1])
    return journal(server)[-1]["problems"]


def test_a_request_that_follows_the_document_has_none(server):
    assert [problems(server, sent) for sent in SOUND] == [[]] * len(SOUND)


def test_each_departure_from_the_document_is_named(server):
    found = {problem: problems(server, sent) for problem, sent in DEPARTING.items()}
    assert found == {problem: [problem] for problem in DEPARTING}


def test_a_flood_of_problems_is_cut_short(server):
    found = problems(server, creating(**{f"{n}{'k' * 200}": 1 for n in range(200)}))
    assert len(found) == 100
    assert max(map(len, found)) < 150
