"""The public pages: which exist, who sees them, and their headers."""

import re
from html import unescape

import pytest

from tests.vutuv.browsing import logged_in
from tests.vutuv.support import NOBODY, ok, set_state, write

EXTENSIONS = (".json", ".md", ".txt", ".xml", "")
OPEN = ("ai-train=yes, search=yes, ai-input=yes", None)
CLOSED = ("ai-train=no, search=no, ai-input=no", "noindex, noai, noimageai")
SECTIONS = {
    "work_experiences": {"title": "Developer", "organization": "ACME"},
    "links": {"value": "https://ada.example"},
    "social_media_accounts": {"provider": "GitHub", "value": "ada"},
    "addresses": {"description": "Office", "country": "Germany"},
    "phone_numbers": {"value": "0261-123456", "number_type": "Work"},
    "languages": {"language_code": "de", "proficiency": "native"},
    "qualifications": {"name": "First Aid"},
    "messengers": {"provider": "Telegram", "value": "quill"},
    "tags": {"name": "Phoenix"},
}


@pytest.fixture
def web(server):
    return server.client()


def statuses(web, path):
    return {web.get(path + extension).status_code for extension in EXTENSIONS}


def consents(web, path, extensions=EXTENSIONS):
    headers = [web.get(path + extension).headers for extension in extensions]
    return {(sent["content-signal"], sent.get("x-robots-tag")) for sent in headers}


def slugs(answer, key="people"):
    return [person["slug"] for person in ok(answer)[key]]


def test_every_link_in_the_demo_opens_a_page_in_every_format(server, web):
    server.load_demo("vutuv")
    own = re.compile(f'href="({server.url}/[^"]*)"')
    seen, waiting, types = set(), {f"{server.url}/listings/most_followed_users"}, set()
    while waiting:
        seen.add(url := waiting.pop())
        page = web.get(url)
        assert page.status_code == 200, url
        if page.headers["content-type"].startswith("text/html"):
            waiting |= set(map(unescape, own.findall(page.text))) - seen
        elif url.endswith(".json"):
            types.add(page.json()["type"])
    assert types >= {"profile", "post", "post_archive", "tag", "connections", "tags", "emails"}


@pytest.mark.parametrize("section", SECTIONS)
def test_a_section_is_public_without_its_ids(web, ada, section):
    made = ok(ada.post(f"/me/{section}", json=SECTIONS[section]), 201)
    assert statuses(web, made["url"]) == statuses(web, f"/ada/{section}") == {200}
    assert ok(web.get(made["formats"]["json"]))["entry"] == made["entry"]
    assert ok(web.get(f"/ada/{section}/{made['entry'].pop('id')}.json"))["url"] == made["url"]
    assert ok(web.get(f"/ada/{section}.json"))["entries"] == [made["entry"]]
    assert statuses(web, f"/ada/{section}/{NOBODY}") == statuses(web, f"/bob/{section}") == {404}


@pytest.mark.parametrize("name", ["日本語", "/", "?#%", "..", "node.json", "posts"])
def test_an_odd_tag_has_its_pages(web, ada, name):
    made = ok(ada.post("/me/tags", json={"name": name}), 201)
    for url in (made["url"], made["entry"]["url"], f"{made['url']}/endorsers"):
        assert statuses(web, url) == {200}
    assert ok(web.get(f"{made['entry']['url']}.json"))["name"] == name


def test_only_public_email_addresses_show(web, member):
    emails = [{"value": "open@example.com", "public": True}, {"value": "shut@example.com"}]
    public, private = ok(member("ada", emails=emails).get("/users/ada/emails"))["entries"]
    assert statuses(web, f"/ada/emails/{public['id']}") == {200}
    assert statuses(web, f"/ada/emails/{private['id']}") == {404}
    for path in ("/ada", "/ada.json", "/ada.vcf", "/ada/emails.json"):
        assert re.findall(r"\w+@example.com", web.get(path).text) == ["open@example.com"]


def test_the_profile_is_the_apis_without_the_consent_flags(web, ada, bob):
    through_api, public = ok(bob.get("/users/ada")), ok(web.get("/ada.json"))
    assert through_api.keys() - public.keys() == {"noindex?", "noai?"}
    del public["generated_at"]
    assert public.items() <= through_api.items()


def test_only_html_knows_who_is_logged_in(server, ada):
    url = write(ada, denials=[{"wildcard": "logged_out"}])["url"]
    browser = logged_in(server, "ada")
    browser.headers["Authorization"] = ada.headers["Authorization"]
    assert browser.get(url).headers["cache-control"] == "private, no-cache"
    assert [browser.get(url + extension).status_code for extension in EXTENSIONS] == [
        404,
        404,
        404,
        404,
        200,
    ]
    assert browser.get(url, headers={"Accept": "application/json"}).status_code == 404


def test_a_hidden_member_has_no_pages(server, web, member):
    post = write(member("ada", tags=["Phoenix"]))
    below = ["", "/posts", "/posts/2026", "/posts/2026/3", "/posts/2026/3/2", "/followers"]
    below += ["/following", "/connections", "/emails", "/tags/phoenix/endorsers"]
    paths = [post["url"], *(f"/ada{path}" for path in below)]
    assert set().union(*(statuses(web, path) for path in paths)) == {200}
    set_state(server, "ada", "frozen")
    assert set().union(*(statuses(web, path) for path in paths)) == {404}
    assert web.get("/ada.vcf").status_code == 404
    assert slugs(web.get("/tags/phoenix.json"), "most_endorsed_users") == []


def test_what_is_no_page(web, ada, bob):
    post = write(ada)
    impossible = ["0000", "9999", "2026/13", "2026/02/30", "2026/x", "1"]
    for path in (f"/bob/posts/{post['id']}", "/tags/none", "/%00", "/ada/tags/none/endorsers"):
        assert statuses(web, path) == {404}
    assert set().union(*(statuses(web, f"/ada/posts/{period}") for period in impossible)) == {404}
    for path in ("/ada.pdf", "/ada.html", "/ada/posts.vcf"):
        assert web.get(path).status_code == 404
    assert web.get("/nobody.json").headers["content-type"] == "text/plain; charset=utf-8"


def test_the_archive_narrows_to_a_period(server, web, member):
    server.set_clock("2024-02-29T23:59:00Z")
    ada = member("ada", tokens=[{"token": "vutuv_pat_of_ada", "expires_in_days": 999}])
    for day in ("2024-02-29", "2024-03-01", "2024-12-31", "2025-01-01"):
        server.set_clock(f"{day}T23:59:00Z")
        write(ada, day)
    for path, period, days in [
        ("2024", "2024", ["2024-12-31", "2024-03-01", "2024-02-29"]),
        ("2024/2", "2024-02", ["2024-02-29"]),
        ("2024/03/01", "2024-03-01", ["2024-03-01"]),
        ("2023", "2023", []),
    ]:
        archive = ok(web.get(f"/ada/posts/{path}.json"))
        assert [post["excerpt"] for post in archive["posts"]] == days
        assert (archive["title"], archive["total"]) == (f"ada · Posts · {period}", len(days))


@pytest.fixture
def crowd(server, member):
    """Adds members who follow Ada, hold her tag and endorse her for it, in this order."""
    member("ada", tags=["Phoenix"])

    def add(names):
        server.seed(
            vutuv={
                "members": [{"slug": slug, "tags": ["Phoenix"]} for slug in names],
                "follows": [{"follower": slug, "followed": "ada"} for slug in names],
                "endorsements": [
                    {"endorser": slug, "member": "ada", "tag": "Phoenix"} for slug in names
                ],
            }
        )

    return add


def test_endorsers_sort_and_page(server, web, crowd):
    crowd(names := [f"m{7 * number % 27:02}" for number in range(27)])
    set_state(server, names.pop(), "suspended")
    path = "/ada/tags/phoenix/endorsers"
    assert ok(web.get(f"{path}.json"))["total"] == 26
    for query, expected in {
        "": names[::-1][:25],
        "page=2": names[:1],
        "page=3&sort=x&dir=x": names[::-1][:25],
        "dir=asc": names[:25],
        "sort=name": sorted(names)[:25],
        "sort=username&dir=desc&page=2": [min(names)],
    }.items():
        assert slugs(web.get(f"{path}.json?{query}")) == expected
    turns = re.compile(r'<a href="(\?[^"]*)">(\w+)')
    assert turns.findall(web.get(f"{path}?dir=asc").text) == [("?dir=asc&amp;page=2", "Next")]
    assert turns.findall(web.get(f"{path}?page=2").text) == [("?page=1", "Previous")]


def test_the_rankings(server, web, crowd):
    crowd([f"m{number:02}" for number in range(11)])
    server.seed(
        vutuv={"follows": [{"follower": "ada", "followed": slug} for slug in ("m03", "m04")]}
    )
    set_state(server, "m04", "frozen")
    assert slugs(web.get("/listings/most_followed_users.json")) == ["ada", "m03"]
    holders = slugs(web.get("/tags/phoenix.json"), "most_endorsed_users")
    assert (holders[0], len(holders)) == ("ada", 10)


@pytest.mark.parametrize(
    "path", ["/ada/tags/phoenix/endorsers", "/tags/phoenix", "/listings/most_followed_users"]
)
def test_a_list_costs_the_same_at_any_length(server, web, crowd, path):
    crowd(["first"])
    short = server.count_queries(lambda: web.get(path))
    crowd(more := ["second", "third", "fourth"])
    server.seed(vutuv={"follows": [{"follower": "ada", "followed": slug} for slug in more]})
    assert server.count_queries(lambda: web.get(path)) == short


@pytest.mark.parametrize(
    ("flags", "search", "ai", "robots", "on_posts"),
    [
        ([], "yes", "yes", None, None),
        (["noindex?"], "no", "yes", "noindex", None),
        (["noai?"], "yes", "no", "noai, noimageai", "noai, noimageai"),
        (["noindex?", "noai?"], "no", "no", "noindex, noai, noimageai", "noai, noimageai"),
    ],
)
def test_consent_goes_into_the_headers(web, member, flags, search, ai, robots, on_posts):
    post = write(member("ada", tags=["Phoenix"], **dict.fromkeys(flags, True)))
    signal = f"ai-train={ai}, search={{}}, ai-input={ai}"
    assert consents(web, "/ada", (*EXTENSIONS, ".vcf")) == {(signal.format(search), robots)}
    for path in ("/ada/posts", "/ada/posts/2026", "/ada/posts/2026/3", "/ada/posts/2026/3/2"):
        assert consents(web, path, ("", ".txt")) == {(signal.format("yes"), on_posts)}
    assert consents(web, post["url"]) == {(signal.format("yes"), on_posts)}
    for path in ("/tags/phoenix", "/listings/most_followed_users"):
        assert consents(web, path, ("", ".xml")) == {OPEN}


def test_sections_people_and_restricted_posts_are_closed_without_any_flag(server, web, member):
    ada = member("ada", emails=[{"value": "ada@example.com", "public": True}])
    (email,) = ok(ada.get("/users/ada/emails"))["entries"]
    entries = [ok(ada.post(f"/me/{name}", json=new), 201)["url"] for name, new in SECTIONS.items()]
    lists = (*SECTIONS, "emails", "followers", "following", "connections", "tags/phoenix/endorsers")
    for path in (*entries, f"/ada/emails/{email['id']}", *(f"/ada/{name}" for name in lists)):
        assert consents(web, path) == {CLOSED}, path
    restricted = write(ada, denials=[{"wildcard": "logged_out"}])["url"]
    assert consents(logged_in(server, "ada"), restricted, [""]) == {CLOSED}


def test_a_member_keeps_a_slug_with_which_another_path_begins(web, member):
    member("everything2")
    assert statuses(web, "/everything2") == statuses(web, "/everything2/posts") == {200}
    assert "There is no such page" not in web.get("/everything2/activate").text


@pytest.mark.parametrize(
    ("path", "accept", "media_type", "location"),
    [
        ("/ada", "*/*", "text/html", None),
        ("/ada", "application/xml, text/html", "text/html", None),
        ("/ada", "text/html, text/markdown", "text/markdown", "/ada.md"),
        ("/ada", "application/json, text/vcard", "text/vcard", "/ada.vcf"),
        ("/ada/posts", "application/json, text/vcard", "application/json", "/ada/posts.json"),
        ("/ada", "Text/XML", "application/xml", "/ada.xml"),
        ("/ada?lang=de", "text/plain", "text/plain", "/ada.txt?lang=de"),
        ("/ada.txt", "application/json", "text/plain", None),
    ],
)
def test_accept_chooses_the_format(web, ada, path, accept, media_type, location):
    headers = web.get(path, headers={"Accept": accept}).headers
    assert headers["content-type"] == f"{media_type}; charset=utf-8"
    assert headers.get("content-location") == location


def test_the_other_headers_and_the_query(server, web, ada):
    answer, url = web.get("/ada.md?x=%0D%0A,'"), f"{server.url}/ada?x=%0D%0A%2C%27"
    assert answer.headers["link"] == (
        f'<{url}>; rel="canonical"; type="text/html", '
        '</llms.txt>; rel="describedby"; type="text/markdown"'
    )
    assert answer.headers["cache-control"] == "public, max-age=300"
    assert answer.headers["vary"] == "accept, accept-language"
    assert answer.headers["x-markdown-tokens"] == str(len(answer.content) // 4 + 1)
    assert ok(web.get("/ada.json?page=2"))["formats"]["xml"] == f"{server.url}/ada.xml?page=2"


def test_llms_txt(server, web):
    answer = web.get("/llms.txt")
    assert answer.headers["content-type"] == "text/plain; charset=utf-8"
    assert answer.text.startswith("# vutuv\n")
    links = re.findall(r"\]\((.*)\)", answer.text)
    assert [web.get(url).status_code for url in links] == [200, 200]
