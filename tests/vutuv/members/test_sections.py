from urllib.parse import unquote

import pytest

from models.vutuv.tables import Link, WorkExperience
from tests.vutuv.support import errors, ok

JOB = {"title": "Engineer", "organization": "Larkspur"}
BLANK = ["can't be blank"]
# A new entry, a change, what the change shows, and the label after it.
SECTIONS = {
    "work_experiences": (JOB, {"start_year": "2020"}, {"start": "2020"}, "Engineer @ Larkspur"),
    "links": ({"value": "example.org"}, {"description": "Home"}, {"description": "Home"}, "Home"),
    "social_media_accounts": (
        {"provider": "GitHub", "value": "quill"},
        {"provider": "XING"},
        {"url": "https://www.xing.com/profile/quill"},
        "XING",
    ),
    "addresses": (
        {"description": "Office", "country": "Germany", "city": "Leipzig"},
        {"city": " ", "line_1": "Lindenweg 4"},
        {"city": None, "line_1": "Lindenweg 4"},
        "Office",
    ),
    "phone_numbers": (
        {"value": "0261-123456", "number_type": "Work"},
        {"number_type": "Fax"},
        {"type": "Fax", "value": "+49 261 123456"},
        "+49 261 123456",
    ),
    "languages": (
        {"language_code": "fr", "proficiency": "a1"},
        {"proficiency": "b2"},
        {"code": "fr", "level": "B2"},
        "French",
    ),
    "qualifications": (
        {"name": "First Aid", "issuer": "Larkspur"},
        {"kind": "license", "issuer": None},
        {"kind": "license", "issuer": None},
        "First Aid",
    ),
    "messengers": (
        {"provider": "Signal", "value": "quill"},
        {"provider": "Telegram"},
        {"url": "https://t.me/quill"},
        "Telegram",
    ),
}


def add(client, section, **fields):
    return ok(client.post(f"/me/{section}", json=fields), 201)["entry"]


def test_only_what_the_document_calls_blank_is_refused_as_blank(ada):
    assert add(ada, "work_experiences", **JOB | {"title": "\x1e"})["title"] == "\x1e"
    blank = ada.post("/me/work_experiences", json=JOB | {"title": "\u3000\t"})
    assert errors(blank) == {"title": BLANK}


@pytest.mark.parametrize("section", SECTIONS)
def test_an_entry_is_added_changed_and_deleted_by_its_owner_alone(ada, bob, section):
    fields, change, shown, label = SECTIONS[section]
    entry = add(ada, section, **fields)
    path = f"/me/{section}/{entry['id']}"
    assert bob.patch(path, json=change).status_code == bob.delete(path).status_code == 404
    changed = ok(ada.patch(path, json=change))
    assert changed["title"] == f"{label} · Ada Quill"
    assert changed["entry"].items() >= shown.items()
    required = next(iter(fields))
    assert errors(ada.patch(path, json={required: None})).keys() == {required}
    listing = ok(bob.get(f"/users/ada/{section}"))
    assert (listing["entries"], listing["total"]) == ([changed["entry"]], 1)
    assert ok(bob.get("/users/ada"))[section.removesuffix("_accounts")] == [changed["entry"]]
    ok(ada.delete(path), 204)
    assert ok(bob.get(f"/users/ada/{section}"))["entries"] == []


@pytest.mark.parametrize(
    ("section", "expected"),
    [
        ("work_experiences", {"title": BLANK, "organization": BLANK}),
        ("links", {"value": BLANK}),
        ("social_media_accounts", {"provider": BLANK, "value": BLANK}),
        ("addresses", {"description": BLANK, "country": BLANK}),
        ("languages", {"language_code": BLANK, "proficiency": BLANK}),
        ("qualifications", {"name": BLANK}),
        ("messengers", {"provider": BLANK, "value": BLANK}),
        (
            "phone_numbers",
            {field: ["This field is required"] for field in ("value", "number_type")},
        ),
    ],
)
def test_required_fields(ada, section, expected):
    assert errors(ada.post(f"/me/{section}")) == expected
    assert errors(ada.post(f"/me/{section}", json=dict.fromkeys(expected, ""))) == expected


def test_the_rules_for_a_jobs_dates(server, member):
    server.set_clock("2030-06-01T00:00:00Z")
    ada = member("ada")
    for dates, field, message in [
        ({"start_year": 1919}, "start_year", "must be greater than or equal to 1920"),
        ({"start_year": "1919"}, "start_year", "must be greater than or equal to 1920"),
        ({"end_year": 2031}, "end_year", "must be less than or equal to 2030"),
        ({"start_year": "soon"}, "start_year", "is invalid"),
        ({"start_year": 2020, "start_month": 13}, "start_month", "is invalid"),
        ({"end_month": 2}, "end_year", "If month is present, year must be present."),
        (
            {"start_year": 2021, "end_year": 2020},
            "end_month",
            "End date must be later than start date",
        ),
    ]:
        assert errors(ada.post("/me/work_experiences", json=JOB | dates)) == {field: [message]}
    job = add(ada, "work_experiences", **JOB, start_year=2020, start_month="3", end_year=2020)
    path = f"/me/work_experiences/{job['id']}"
    assert errors(ada.patch(path, json={"end_month": 2, "title": " "})).keys() == {
        "end_month",
        "title",
    }
    assert ok(ada.patch(path, json={"end_month": 3}))["entry"]["end"] == "2020-03"
    assert ok(ada.patch(path, json={"end_month": "", "end_year": None}))["entry"]["end"] is None


def test_a_job_is_employment_until_it_gets_another_kind(ada):
    job = add(ada, "work_experiences", **JOB)
    path = f"/me/work_experiences/{job['id']}"
    assert job["kind"] == "employment"
    assert ok(ada.patch(path, json={"kind": "self_employed"}))["entry"]["kind"] == "self_employed"
    assert errors(ada.patch(path, json={"kind": "hobby"})) == {"kind": ["is invalid"]}
    assert ok(ada.patch(path, json={"title": "Owner"}))["entry"]["kind"] == "self_employed"


def test_a_jobs_page_is_named_by_its_slug(server, ada):
    first, second = (ok(ada.post("/me/work_experiences", json=JOB), 201) for _ in range(2))
    assert first["url"] == f"{server.url}/ada/work_experiences/engineer-larkspur"
    assert second["url"].startswith(f"{first['url']}.")
    path = f"/me/work_experiences/{second['entry']['id']}"
    assert ok(ada.patch(path, json={"description": "More"}))["url"] == second["url"]
    assert ok(ada.patch(path, json={"title": "Bäcker"}))["url"].endswith("/baecker-larkspur")


def test_the_order_of_jobs_and_the_current_position(ada):
    def current():
        return ok(ada.get("/me"))["current_position"]["title"]

    def job(title, **dates):
        add(ada, "work_experiences", title=title, organization="Larkspur", **dates)

    job("Later", start_year=2010, end_year=2012)
    job("Longer", start_year=2005, end_year=2015)
    assert current() == "Later"
    job("Undated")
    assert current() == "Undated"
    job("Dated", start_year=2020, start_month=1)
    job("Newest", start_year=2022, start_month=1)
    assert current() == "Dated"
    titles = [job["title"] for job in ok(ada.get("/me"))["work_experiences"]]
    assert titles == ["Undated", "Newest", "Dated", "Longer", "Later"]


def test_links_lead_to_public_hosts_only(ada):
    assert add(ada, "links", value="example.org/a?b")["url"] == "http://example.org/a?b"
    assert add(ada, "links", value="https://bücher.example")["url"] == "https://bücher.example"
    refused = (
        "localhost a.localhost nodot 127.0.0.1 127.1 10.0.0.8 169.254.1.1 [::1] [ javascript:x"
    )
    for value in [*refused.split(), "ftp://example.org", "example.org/a b", "example.org:x"]:
        assert errors(ada.post("/me/links", json={"value": value})) == {"value": ["Invalid URL"]}


@pytest.mark.parametrize(
    ("provider", "value", "url"),
    [
        ("Twitter", "@quill", "http://twitter.com/quill"),
        ("LinkedIn", "https://linkedin.com/in/quill/?x=1", "https://www.linkedin.com/in/quill"),
        ("Snapchat", "quill", "quill"),
        ("Mastodon", "@quill@social.example", "https://social.example/@quill"),
        ("Mastodon", "https://social.example/@quill", "https://social.example/@quill"),
    ],
)
def test_an_account_is_claimed_once_however_it_is_spelled(ada, bob, provider, value, url):
    assert add(ada, "social_media_accounts", provider=provider, value=value)["url"] == url
    again = bob.post("/me/social_media_accounts", json={"provider": provider, "value": url})
    assert errors(again) == {"value_provider": ["Someone has already claimed this account"]}


def test_bad_handles_and_numbers(ada):
    def refusal(section, **fields):
        return errors(ada.post(f"/me/{section}", json=fields))

    assert refusal("social_media_accounts", provider="github", value="a b") == {
        "provider": ["is invalid"],
        "value": ["Invalid account name"],
    }
    assert (
        "Mastodon" in refusal("social_media_accounts", provider="Mastodon", value="q")["value"][0]
    )
    for value in ("12", "words"):
        assert refusal("phone_numbers", value=value, number_type="work") == {
            "value": ["Please enter a valid phone number"],
            "number_type": ["is invalid"],
        }


def test_a_links_host_may_be_in_any_script(ada):
    hosts = "उदाहरण.परीक्षा ตัวอย่าง.ไทย مثال.إختبار 例え。テスト"
    hosts += " col·legi.example བོད་ཡིག.example cafe\u0301.example"
    for url in (f"https://{host}/a" for host in hosts.split()):
        assert add(ada, "links", value=url)["url"] == url
    inside = [*'<>" \t\x7f\xa0\xad\u200b\u200d\u202e\u3164\ufe0f\uff1c', "..", "\u3002."]
    local = ("\uff11\uff12\uff17.0.0.1", "127\u30020\u30020\u30021", "a.\uff4cocalhost")
    for host in (*(f"उदा{part}हरण.example" for part in inside), *local, ".example.org", "परीक्षा"):
        refused = ada.post("/me/links", json={"value": f"https://{host}/a"})
        assert errors(refused) == {"value": ["Invalid URL"]}


def test_a_stored_link_that_would_be_refused_can_still_be_described(server, ada):
    with server.service.database.transaction(write=True) as db:
        link = db.insert(Link, member_id=ada.id, value="http://a\u3164b.example")
    changed = ok(ada.patch(f"/me/links/{link.id}", json={"description": "Home"}))["entry"]
    assert (changed["url"], changed["description"]) == (link.value, "Home")


def test_text_is_trimmed_from_requests_and_seeds(member):
    def padded(fields):
        return {name: f" \u3000{value}\xa0\n" for name, value in fields.items()}

    names = "description line_1 line_2 line_3 line_4 zip_code city state country"
    address, job = dict.fromkeys(names.split(), "Am  Eck"), JOB | {"description": "Maps"}
    ada = member("ada", addresses=[padded(address)], **padded({"first_name": "Ada"}))
    path = f"/me/addresses/{add(ada, 'addresses', **padded(address))['id']}"
    ok(ada.patch(path, json=padded(address)))
    assert add(ada, "work_experiences", **padded(job)).items() >= job.items()
    link = add(ada, "links", **padded({"value": "a.example", "description": "Home"}))
    assert (link["url"], link["description"]) == ("http://a.example", "Home")
    me = ok(ada.patch("/me", json=padded({"last_name": "Quill"}) | {"headline": "    code"}))
    assert [entry.items() >= address.items() for entry in me["addresses"]] == [True, True]
    assert (me["name"], me["headline_markdown"]) == ("Ada Quill", "    code")


def test_a_jobs_slug_keeps_vowel_signs_and_a_stored_one_stays(server, ada):
    def slug(**changes):
        url = ok(ada.patch(f"/me/work_experiences/{id}", json=changes))["url"]
        return unquote(url.rpartition("/")[2])

    id = add(ada, "work_experiences", title="कवि", organization="दिल")["id"]
    assert slug() == "कवि-दिल"
    with server.service.database.transaction(write=True) as db:
        db.update(db.get_one(WorkExperience, id), slug="कव-दल")
    assert slug(title="कवि", description="Poems") == "कव-दल"
    assert slug(organization="दाल") == "कवि-दाल"
