"""Markup in every field that a page shows. vutuv's other formats have tests of their own."""

from html.parser import HTMLParser
from urllib.parse import urljoin, urlsplit

from tests.operations.support import APP, CALLBACK, accounts
from tests.vutuv.browsing import hidden_fields, logged_in

MARKUP = '"><script>x</script><i onclick=x>'
DOCUMENT = f"{MARKUP}\n\n[a](javascript:x) <a href=javascript:x>b</a> <iframe src=x></iframe>"
EMPLOYER = "0000de30-0000-7000-8000-000000000701"
HEADER_BREAK = "/\r\nX-Injected: 1"
CONSENT = {
    "client_id": APP["client_id"],
    "redirect_uri": CALLBACK,
    "scope": "profile:read",
    "response_type": "code",
    "code_challenge": "c" * 43,
    "code_challenge_method": "S256",
}


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.active, self.links = [], []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.active += [tag] if tag in ("script", "iframe", "object", "embed") else []
        for name, value in attributes:
            if name.startswith("on") or (value or "").startswith("javascript:"):
                self.active.append(name)
            elif (tag, name) == ("a", "href"):
                self.links.append(value)


def seed():
    document = accounts("ada")
    site, member = document["opentil"]["sites"][0], document["vutuv"]["members"][0]
    site |= dict.fromkeys(("title", "bio"), MARKUP)
    names = dict.fromkeys(("title", "category_name", "series_name", "agent_name"), MARKUP)
    entry = {"site": "ada", "content": DOCUMENT, "tag_names": [MARKUP], "published": True}
    document["opentil"]["entries"] = [entry | names]
    position = {"title": MARKUP, "organization": MARKUP, "description": DOCUMENT}
    member |= dict.fromkeys(
        ("first_name", "last_name", "nickname", "name_pronunciation"), MARKUP
    ) | {
        "headline": DOCUMENT,
        "tags": [MARKUP],
        "work_experiences": [position | {"organization_id": EMPLOYER}],
        "links": [{"value": "https://ada.example/", "description": MARKUP}],
        "qualifications": [
            dict.fromkeys(("name", "issuer", "credential_id"), MARKUP)
            | {"url": 'https://ada.example/"><script>x</script>'}
        ],
        "addresses": [dict.fromkeys(("description", "city", "country"), MARKUP)],
    }
    document["vutuv"]["posts"] = [
        {"author": "ada", "body": DOCUMENT, "tags": [MARKUP], "liked_by": ["ada"]}
    ]
    place = dict.fromkeys(("street_address", "city"), MARKUP) | {"zip_code": "<b>", "country": "DE"}
    employer = {"id": EMPLOYER, "slug": "crumb", "name": MARKUP, "aliases": [{"name": MARKUP}]}
    document["vutuv"]["organizations"] = [employer | place | {"state": MARKUP, "roles": ["ada"]}]
    job = {"poster": "ada", "organization": "crumb", "title": MARKUP, "description": DOCUMENT}
    job |= {"required_tags": [MARKUP], "apply_kind": "email", "apply_email": "<script>@x.example"}
    document["vutuv"]["job_postings"] = [
        job | place | {"employment_type": "volunteer", "publish": True}
    ]
    document["vutuv"]["apps"] = [APP | {"name": MARKUP, "description": MARKUP}]
    return document


def test_no_page_that_links_lead_to_runs_a_users_markup(server):
    server.seed(**seed())
    browser = logged_in(server, "ada")
    echoed = dict.fromkeys(("user_code", "state", "return_to", "next", "token"), MARKUP)
    starts = "/@ada", "/ada", "/device", "/login", "/logout", "/oauth/authorize", f"/@{MARKUP}"
    waiting = [
        str(browser.build_request("GET", start, params=CONSENT | echoed).url) for start in starts
    ]
    seen, shown = set(waiting), 0
    while waiting:
        answer = browser.get(url := waiting.pop())
        assert answer.headers["X-Content-Type-Options"] == "nosniff"
        if not answer.headers.get("Content-Type", "").startswith("text/html"):
            continue
        page, policy = Page(answer.text), answer.headers["Content-Security-Policy"]
        assert page.active == [], url
        assert policy.startswith("default-src 'none'")
        assert "unsafe" not in policy
        shown += "&lt;script&gt;" in answer.text
        found = {urljoin(url, link) for link in page.links} - seen
        # The reference and the inspector have scripts of their own, and come with no users' text.
        waiting += [
            url
            for url in found
            if url.startswith(f"{server.url}/")
            and not urlsplit(url).path.startswith(("/docs/", "/_control/"))
        ]
        seen |= found
    assert shown >= 10
    assert any("/jobs/" in url for url in seen)


def test_a_line_break_in_a_value_makes_no_header(server):
    server.seed(**accounts("ada"))
    server.seed(vutuv={"apps": [APP]})
    browser = logged_in(server, "ada")
    form = hidden_fields(browser.get("/oauth/authorize", params=CONSENT))
    allowed = browser.post("/oauth/authorize", data=form | {"state": HEADER_BREAK})
    assert "X-Injected" in allowed.headers["Location"]
    logged_out = browser.post("/logout", data=form | {"next": HEADER_BREAK})
    assert logged_out.headers["Location"] == "/login"
    assert "X-Injected" not in allowed.headers
