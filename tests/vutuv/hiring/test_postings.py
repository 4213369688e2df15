import pytest

from tests.operations.support import contents
from tests.vutuv.hiring.support import (
    A_DAY,
    A_WEEK,
    COMPLETE,
    close,
    draft,
    publish,
    refusal,
    seed_board,
    seed_organization,
    titles,
)
from tests.vutuv.support import NOBODY, errors, ok

BLANK = ["can't be blank"]


def patch(client, job, **fields):
    return client.patch(f"/jobs/{job['id']}", json=fields)


def names(tags):
    return [tag["name"] for tag in tags]


def test_a_title_makes_a_draft_that_only_its_poster_sees(server, ada, bob):
    job = ok(ada.post("/jobs", json={"title": " Bäcker (m/w/d) "}), 201)
    nowhere = dict.fromkeys(("zip_code", "city", "country", "country_name"))
    expected = {
        "title": "Bäcker (m/w/d)",
        "url": f"{server.url}/jobs/baecker-mwd",
        "status": "draft",
        "employer": {"name": "Ada Quill", "verified": False, "url": f"{server.url}/ada"},
        "employment_type": "Full-time",
        "workplace_type": "On-site",
        "location": nowhere,
        "apply": {"kind": "url", "target": None},
        "language": "de",
        "visibility": "everyone",
    } | dict.fromkeys(("description", "salary", "salary_line", "posted_on", "expires_on"))
    assert {key: job[key] for key in expected} == expected
    assert ok(ada.get(f"/jobs/{job['id']}"))["url"] == job["url"]
    assert (bob.get(f"/jobs/{job['id']}").status_code, titles(ada)) == (404, [])


def test_a_posting_is_on_the_board_for_90_days_of_berlin(server, ada, bob):
    server.set_clock("2090-03-01T23:30:00Z")
    job = publish(ada)
    assert (job["status"], job["posted_on"], job["expires_on"]) == (
        "published",
        "2090-03-01",
        "2090-05-31",
    )
    server.set_clock("2090-05-31T21:59:00Z")
    assert titles(bob) == titles(bob, q="baker") == ["Baker"]
    assert ok(patch(ada, job, publish=True))["expires_on"] == job["expires_on"]
    server.set_clock("2090-05-31T22:00:00Z")
    assert titles(bob) == titles(ada, q="baker") == []
    assert bob.get(f"/jobs/{job['id']}").status_code == 404
    assert ok(ada.get(f"/jobs/{job['id']}"))["status"] == "expired"
    assert refusal(patch(ada, job, title="")) == (409, "Not editable", "not_editable")
    assert ok(close(ada, job))["closed_at"] == "2090-05-31"


def test_closing_and_discarding(ada, bob):
    unfinished, job = draft(ada), publish(ada)
    assert refusal(close(ada, unfinished)) == (409, "Not closeable", "not_closeable")
    assert refusal(ada.delete(f"/jobs/{job['id']}")) == (409, "Cannot discard", "not_draft")
    assert errors(close(ada, unfinished, "bored")) == {"reason": ["is invalid"]}
    assert errors(ada.post(f"/jobs/{job['id']}/closure")) == {"reason": BLANK}
    for answer in (close(bob, job, ""), patch(bob, job), close(ada, {"id": NOBODY})):
        assert answer.status_code == 404
    closed = ok(close(ada, job, "withdrawn"))
    assert (closed["status"], closed["close_reason"]) == ("closed", "withdrawn")
    assert titles(ada) == titles(ada, q="baker") == []
    assert [close(ada, job).status_code, patch(ada, job).status_code] == [409, 409]
    ok(ada.delete(f"/jobs/{unfinished['id']}"), 204)
    assert ada.get(f"/jobs/{unfinished['id']}").status_code == 404


def test_every_bad_field_is_named_and_nothing_is_stored(server, ada):
    job, before = publish(ada), contents(server.service)
    cases = [
        ("title", " ", "can't be blank"),
        ("title", "x" * 256, "should be at most 255 character(s)"),
        ("zip_code", "1" * 33, "should be at most 32 character(s)"),
        ("description", "A ![cake](https://crumb.example/a.png)", "must not contain images"),
        ("description", "[![a][b]](/)\n\n[b]: /a.png", "must not contain images"),
        ("employment_type", "Full-time", "is invalid"),
        ("workplace_type", "moon", "is invalid"),
        ("country", "XX", "is not a valid country"),
        ("country", "ß", "is not a valid country"),
        ("remote_countries", ["DE", "EU"], "contains an invalid country"),
        ("salary_min", 0, "must be greater than 0"),
        ("salary_min", "-5", "must be greater than 0"),
        ("salary_min", 1.5, "is invalid"),
        ("salary_max", 2**31, "is invalid"),
        ("salary_max", 29999, "must be greater than or equal to the minimum"),
        ("apply_url", "javascript:alert(1)", "Invalid URL"),
        ("apply_url", "http://localhost/", "Invalid URL"),
        ("apply_email", "crumb.example", "has invalid format"),
        ("apply_email", "a@crumb.example\nBcc:x", "has invalid format"),
        ("required_tags", ",".join(map(str, range(101))), "should have at most 100 item(s)"),
        ("nice_to_have_tags", [5], "is invalid"),
        ("seo?", None, "can't be blank"),
        ("publish", "maybe", "is invalid"),
    ]
    for field, value, message in cases:
        fields = {"required_tags": ["New"], "publish": True, field: value}
        for answer in (ada.post("/jobs", json=COMPLETE | fields), patch(ada, job, **fields)):
            assert errors(answer) == {field: [message]}
    every = {field: value for field, value, _ in cases if field != "salary_max"}
    assert errors(ada.post("/jobs", json=every)).keys() == every.keys()
    assert contents(server.service) == before


@pytest.mark.parametrize(
    ("fields", "needed"),
    [
        ({}, "zip_code city country apply_url salary_min salary_max"),
        ({"workplace_type": "remote", "apply_kind": "email", "employment_type": "volunteer"},
         "remote_countries apply_email"),
        ({"apply_kind": "message", "city": "Kiel", "salary_min": 1}, "zip_code country salary_max"),
    ],
)  # fmt: skip
def test_publishing_needs_more_than_a_draft(ada, fields, needed):
    job = ok(ada.post("/jobs", json={"title": "Baker", **fields}), 201)
    answer = patch(ada, job, title="Cook", publish=True)
    assert errors(answer) == dict.fromkeys(needed.split(), BLANK)
    assert ok(ada.get(f"/jobs/{job['id']}"))["title"] == "Baker"


def test_a_published_posting_stays_complete_and_is_found_by_its_new_words(ada):
    job = publish(ada)
    assert errors(patch(ada, job, city=None, publish=False)) == {"city": BLANK}
    assert errors(patch(ada, job, workplace_type="remote")) == {"remote_countries": BLANK}
    changed = ok(patch(ada, job, title="Cook", city="Kiel"))
    assert (changed["url"], changed["salary"]) == (job["url"], job["salary"])
    assert titles(ada, q="cook", near="kiel") == ["Cook"]
    assert titles(ada, q="baker") == titles(ada, near="leipzig") == []


def test_remote_clears_the_address_and_the_others_the_countries(ada):
    job = draft(ada, street_address="Lindenweg 4", remote_countries=["AT"])
    assert (job["location"]["country_name"], job["remote_countries"]) == ("Germany", [])
    job = ok(patch(ada, job, workplace_type="remote", remote_countries=["at", "DE", " AT"]))
    assert (job["location"], job["street_address"]) == (None, None)
    assert [country["name"] for country in job["remote_countries"]] == ["Austria", "Germany"]
    job = ok(patch(ada, job, workplace_type="hybrid"))
    assert (job["location"]["city"], job["remote_countries"]) == (None, [])


def test_the_salary_in_words(ada):
    for fields, line in [
        ({}, "30000–40000 € / year"),
        ({"salary_min": 40000, "salary_currency": "CHF"}, "40000 CHF / year"),
        ({"salary_max": None, "salary_currency": "GBP", "salary_period": "day"}, "30000 £ / day"),
        ({"salary_min": None}, None),
        ({"employment_type": "volunteer"}, "Voluntary"),
    ]:
        job = draft(ada, **fields)
        assert job["salary_line"] == line
        assert (job["salary"] is None) == (line in (None, "Voluntary"))


def test_tags_are_shared_merged_and_required_first(ada):
    ada.post("/me/tags", json={"name": "Rye"})
    job = publish(ada, required_tags="rye, C++,b,c,d,e,, B", nice_to_have_tags=["Art", "RYE"])
    assert names(job["required_tags"]) == ["b", "c", "C++", "d", "e", "Rye"]
    assert names(ok(patch(ada, job, title="Cook"))["nice_to_have_tags"]) == ["Art"]
    ok(patch(ada, job, required_tags=["Yeast"]))
    assert names(ok(ada.get("/jobs"))["jobs"][0]["tags"]) == ["Yeast", "Art"]
    assert ok(patch(ada, job, required_tags="art"))["nice_to_have_tags"] == []


def test_a_form_publishes_and_code_is_no_image(ada):
    text = "    indented\n\nWrite `![alt](url)` well."
    form = COMPLETE | {"description": text, "publish": "true", "workplace_type": "remote"}
    job = ok(ada.post("/jobs", data=form | {"remote_countries[]": ["de"]}), 201)
    assert (job["status"], job["salary"]["max"], job["description"]) == ("published", 40000, text)


def test_the_checks_come_in_order(server, member):
    new = member("new")
    seed_organization(server, slug="theirs")
    seed_organization(server, slug="mine", roles=["new"])
    fields = COMPLETE | {"publish": True, "title": "", "organization": "nobody"}
    for fix, expected in [
        ({}, (422, "Unknown organization", "unknown_organization")),
        ({"organization": "theirs"}, (403, "Attribution denied", "attribution_denied")),
        ({"organization": "mine"}, (422, "Validation failed", None)),
        ({"title": "Baker"}, (403, "Account too new", "account_too_new")),
    ]:
        fields |= fix
        assert refusal(new.post("/jobs", json=fields)) == expected
    server.advance(3 * A_DAY - 600)
    assert new.post("/jobs", json=fields).status_code == 403
    server.advance(600)
    job = ok(new.post("/jobs", json=fields | {"hiring_org_name": "Loaf"}), 201)
    assert job["url"].endswith("/jobs/baker")
    page = f"{server.url}/organizations/mine"
    assert job["employer"] == {"name": "Crumb & Co", "verified": True, "url": page}
    employer = ok(patch(new, job, organization=""))["employer"]
    assert employer == {"name": "Loaf", "verified": False, "url": f"{server.url}/new"}


def test_a_member_has_three_on_the_board(server, ada):
    jobs, waiting = [publish(ada) for _ in range(3)], draft(ada)
    assert len({job["url"] for job in jobs}) == 3
    for answer in (
        patch(ada, waiting, publish=True),
        ada.post("/jobs", json=COMPLETE | {"publish": True}),
    ):
        assert refusal(answer) == (409, "Quota exceeded", "member_quota")
    ok(patch(ada, jobs[0], title="Cook", publish=True))
    ok(close(ada, jobs[0]))
    ok(patch(ada, waiting, publish=True))
    server.advance(92 * A_DAY)
    publish(ada)
    assert titles(ada) == ["Baker"]


def test_an_organization_has_ten_however_they_come_to_it(server, ada):
    staff = [f"staff{number}" for number in range(4)]
    server.seed(vutuv={"members": [{"slug": slug} for slug in staff]})
    seed_organization(server, slug="crumb", roles=["ada", *staff])
    seed_board(server, *({"poster": staff[n % 4], "organization": "crumb"} for n in range(10)))
    for answer in (
        ada.post("/jobs", json=COMPLETE | {"publish": True, "organization": "crumb"}),
        patch(ada, publish(ada), organization="crumb"),
    ):
        assert refusal(answer) == (409, "Quota exceeded", "organization_quota")


def test_the_posters_apps_hear_of_it_once(server, receiver, ada, bob):
    apps = [
        {"name": "A", "grants": [{"member": "ada", "scopes": [scope]}], "webhooks": [hook]}
        for scope in ("jobs:read", "jobs:write")
        for hook in [{"url": receiver.url, "events": ["job.published"]}]
    ]
    server.seed(vutuv={"apps": apps})
    job = draft(ada, required_tags=["Yeast"], nice_to_have_tags=["Art"])
    assert patch(ada, job, publish=True, city="").status_code == 422
    for _ in range(2):
        ok(patch(ada, job, publish=True))
    publish(bob)
    server.advance(0)
    [event] = receiver.events
    assert (event["event"], event["member"]) == ("job.published", "ada")
    assert event["data"] == {
        **{key: job[key] for key in ("id", "url", "title", "salary")},
        **{key: COMPLETE[key] for key in ("zip_code", "city", "country")},
        "employer": "Ada Quill",
        "employment_type": "full_time",
        "workplace_type": "onsite",
        "remote_countries": [],
        "tags": ["Yeast", "Art"],
    }


def test_a_seed_gives_every_status_and_keeps_the_rules(server, ada):
    states = [{}, {"minutes_ago": 14 * A_WEEK}, {"close_reason": "filled"}, {"publish": False}]
    ids = seed_board(server, *(state | {"poster": "ada"} for state in states))["job_postings"]
    statuses = [ok(ada.get(f"/jobs/{id}"))["status"] for id in ids.values()]
    assert statuses == ["published", "expired", "closed", "draft"]
    for postings, place in [
        ([{"poster": "nobody"}], "job_postings[0].poster"),
        ([{"organization": "nobody"}], "job_postings[0].organization"),
        ([{"id": ada.id}], "job_postings[0].id"),
        ([{"city": None}], "job_postings[0].city"),
        ([{"publish": False, "close_reason": "filled"}], "job_postings[0].close_reason"),
        ([{}] * 3, "job_postings[2]"),
    ]:
        jobs = [COMPLETE | {"poster": "ada", "publish": True} | job for job in postings]
        answer = server.controller().post("/seed", json={"vutuv": {"job_postings": jobs}})
        assert answer.status_code == 422
        assert f"vutuv.{place}" in answer.text
    assert titles(ada) == ["Baker"]
