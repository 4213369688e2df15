from tests.vutuv.hiring.support import COMPLETE, seed_organization
from tests.vutuv.support import API, ok, token_of, upload, write

SECTIONS = "work_experiences links social_media_accounts addresses phone_numbers emails tags"
SECTIONS += " languages qualifications messengers"
LANGUAGES = ["de", "en", "fr", "sv", "ja"]
PEOPLE = "followers following connections"


def grow(server, ada, post, slugs):
    """Makes each of Ada's lists longer."""
    for slug in slugs:
        ada.post("/me/tags", json={"name": slug})
        ada.post("/me/links", json={"value": f"{slug}.example"})
        linked = {"organization_id": seed_organization(server, slug)}
        ada.post("/me/work_experiences", json={"title": slug, "organization": slug} | linked)
        ada.post("/me/social_media_accounts", json={"provider": "GitHub", "value": slug})
        ada.post("/me/addresses", json={"description": slug, "country": "Germany"})
        ada.post("/me/phone_numbers", json={"value": "0341-123456", "number_type": "Work"})
        ada.post("/me/qualifications", json={"name": slug})
        ada.post("/me/messengers", json={"provider": "Telegram", "value": slug})
    for code in LANGUAGES[: len(slugs)]:
        ada.post("/me/languages", json={"language_code": code, "proficiency": "b1"})
    reply = {"body": "Hi", "reply_to": post["id"], "tags": ["Tea"], "reposted_by": ["ada"]}
    restricted = {"denials": ["non_connections"]}
    seed = {
        "members": [{"slug": slug, "tokens": [{"token": token_of(slug)}]} for slug in slugs],
        "job_postings": [
            COMPLETE | {"poster": slug, "required_tags": [slug], "publish": True} for slug in slugs
        ],
        "connections": [{"requester": slug, "recipient": "ada"} for slug in slugs],
        "endorsements": [{"endorser": slug, "member": "ada", "tag": slug} for slug in slugs],
        "posts": [reply | {"author": slug} for slug in slugs]
        + [{"author": slug, "body": "Hi", "reply_to": post["id"]} | restricted for slug in slugs]
        + [{"author": "ada", "body": "Hi", "denied_members": [slug]} for slug in slugs],
        "messages": [
            {"from": "ada", "to": to, "body": "Hi"} for slug in slugs for to in (slug, "bob")
        ],
    }
    server.seed(vutuv=seed)
    for slug in slugs:
        ok(server.client(API, token=token_of(slug)).put(f"/posts/{post['id']}/like"))
    images = [ok(upload(ada), 201)["id"] for _ in slugs[:2]]
    ok(ada.patch(f"/posts/{post['id']}", json={"image_ids": images}))


def test_no_list_costs_more_queries_as_it_grows(server, ada, bob):
    post = write(ada)
    bob.put("/users/ada/follow")
    grow(server, ada, post, ["first"])
    thread = ok(bob.get("/conversations"))["conversations"][0]["id"]
    paths = ["/me", "/feed", "/notifications", "/conversations", f"/posts/{post['id']}"]
    paths += [f"/conversations/{thread}/messages", "/jobs", "/jobs?q=baker", "/organizations"]
    paths += [f"/users/ada/{name}" for name in f"posts {SECTIONS} {PEOPLE}".split()]

    def counts():
        return {path: server.count_queries(lambda path=path: ada.get(path)) for path in paths}

    before = counts()
    grow(server, ada, post, [f"user{number}" for number in range(4)])
    assert counts() == before
