from tests.vutuv.browsing import logged_in
from tests.vutuv.hiring.support import A_DAY, close, draft, publish, seed_organization
from tests.vutuv.support import ok


def test_every_url_opens_in_every_format(server, ada):
    seed_organization(server, "?!", roles=["ada"])
    reader, directory = server.client(), ok(ada.get("/organizations"))
    organization = ok(reader.get(directory["organizations"][0]["url"] + ".json"))
    fields = {"description": "Bake **rye**.", "required_tags": ["C#"], "organization": "?!"}
    jobs = [publish(ada, title=title, **fields) for title in ("Bäcker", "/", "..")]
    for document in (directory, organization, *jobs):
        for url in (document["url"], *document["formats"].values()):
            assert reader.get(url).status_code == 200, url
    job = jobs[0]
    for url in (job["employer"]["url"], job["required_tags"][0]["url"]):
        assert reader.get(url).status_code == 200
    html, markdown = (reader.get(job["url"] + ending).text for ending in ("", ".md?lang=de"))
    assert "<strong>rye</strong>" in html
    assert 'href="https://crumb.example/jobs" rel="nofollow' in html
    assert "- Gehalt: 30000–40000 € / year" in markdown
    assert "[Bäcker](" in reader.get(organization["url"] + ".md").text
    for path in ("/jobs/nothing", "/organizations/nothing"):
        assert {reader.get(path + ending).status_code for ending in ("", ".json", ".md")} == {404}


def test_a_page_stays_30_days_past_the_end(server, ada):
    server.set_clock("2090-01-10T12:00:00Z")
    reader, closed, expired = server.client(), publish(ada), publish(ada)
    ok(close(ada, closed))
    assert "crumb.example" not in reader.get(closed["url"]).text

    def after(days):
        server.advance(days * A_DAY)
        return [reader.get(job["url"]).is_success for job in (closed, expired)]

    assert [after(30), after(1), after(89)] == [[True, True], [False, True], [False, True]]
    ok(close(ada, expired))
    assert after(1) == [False, False]


def test_consent_follows_the_posting_and_what_is_not_public_is_closed(server, ada, bob):
    robots = {(True, True): None, (False, True): "noindex", (True, False): "noai, noimageai"}
    for (seo, geo), expected in robots.items():
        job = publish(bob, **{"seo?": seo, "geo?": geo})
        for reader in (server.client(), logged_in(server, "ada")):
            assert reader.get(job["url"]).headers.get("X-Robots-Tag") == expected
    browser = logged_in(server, "ada")
    for job in (draft(ada), publish(ada, visibility="members")):
        assert browser.get(job["url"]).headers["X-Robots-Tag"] == "noindex, noai, noimageai"
        assert browser.get(job["formats"]["json"]).status_code == 404


def test_members_called_jobs_and_organizations_keep_their_pages(server, ada, member):
    reader, job = server.client(checked=False), publish(ada, title="Posts")
    seed_organization(server, "Links")
    [organization] = ok(reader.get("/organizations.json"))["organizations"]
    member("jobs")
    member("organizations")
    kinds = {
        "/jobs": "profile",
        "/jobs/posts": "post_archive",
        "/organizations": "profile",
        "/organizations/links": "links",
        job["url"]: "job_posting",
        organization["url"]: "organization",
    }
    for url, kind in kinds.items():
        assert ok(reader.get(f"{url}.json"))["type"] == kind
        assert f"type: {kind}\n" in reader.get(f"{url}.md").text
    assert reader.get("/organizations.vcf").text.startswith("BEGIN:VCARD")
    assert ok(ada.get("/organizations"))["total"] == 1
