from tests.vutuv.support import errors, ok

PATH = "/me/qualifications"


def earn(client, name="First Aid", **fields):
    return client.post(PATH, json={"name": name, **fields})


def names(entries):
    return [entry["name"] for entry in entries]


def test_a_name_is_enough(ada):
    entry = ok(
        earn(ada, " First Aid ", issuer=" ", url="", **{"announce_to_followers?": True}), 201
    )
    empty = "issuer credential_id url awarded expires jobs document"
    expected = {"name": "First Aid", "kind": "certification", **dict.fromkeys(empty.split())}
    assert entry["entry"] == {"id": entry["entry"]["id"], **expected}
    assert (
        ok(ada.get("/users/ada/qualifications"))["title"] == "Certificates & licenses of Ada Quill"
    )


def test_bad_fields_are_refused_and_change_nothing(server, member):
    server.set_clock("2030-06-01T00:00:00Z")
    ada = member("ada")
    dates = {
        "awarded_year": "2030",
        "awarded_month": "5",
        "expires_year": 2080,
        "expires_month": "",
    }
    entry = ok(earn(ada, url="HTTPS://harbour.example/1", **dates), 201)["entry"]
    assert (entry["awarded"], entry["expires"]) == ("2030-05", "2080")
    early = "Expiry must not precede the award date."
    no_year, too_long = (
        "If month is present, year must be present.",
        "should be at most 255 character(s)",
    )
    urls = ("harbour.example", "//harbour.example", "javascript:x", "http://10.0.0.8", "https://")
    for change, field, message in [
        ({"awarded_year": 2031}, "awarded_year", "must be less than or equal to 2030"),
        ({"awarded_year": "1919"}, "awarded_year", "must be greater than or equal to 1920"),
        ({"awarded_year": None}, "awarded_year", no_year),
        ({"awarded_month": 13}, "awarded_month", "is invalid"),
        ({"expires_year": "2081"}, "expires_year", "must be less than or equal to 2080"),
        ({"expires_year": " ", "expires_month": 1}, "expires_year", no_year),
        ({"expires_year": 2029}, "expires_year", early),
        ({"expires_year": 2030, "expires_month": 4}, "expires_year", early),
        ({"kind": "diploma"}, "kind", "is invalid"),
        ({"kind": None}, "kind", "can't be blank"),
        *(({key: "x" * 256}, key, too_long) for key in ("name", "issuer", "credential_id", "url")),
        *(({"url": url}, "url", "Invalid URL") for url in urls),
    ]:
        assert errors(ada.patch(f"{PATH}/{entry['id']}", json=change)) == {field: [message]}
    assert ok(ada.get("/me"))["qualifications"] == [entry]
    for month in (5, None):
        ok(earn(ada, **dates | {"expires_year": 2030, "expires_month": month}), 201)


def test_the_latest_award_comes_first_and_names_decide_in_any_case(member):
    awards = [
        {"name": "July", "awarded_year": 2020, "awarded_month": 7},
        {"name": "March", "awarded_year": 2020, "awarded_month": 3},
        {"name": "That year", "awarded_year": 2020},
        {"name": "Before", "awarded_year": 2019, "awarded_month": 12},
        *({"name": name} for name in ("archery", "Éclairs", "Fencing")),
    ]
    ada = member("ada", qualifications=awards[::-1])
    assert names(ok(ada.get("/me"))["qualifications"]) == names(awards)


def test_an_expired_one_is_listed_only_by_the_apis_section(server, member):
    held = [
        {"name": "Forever"},
        {"name": "Month", "expires_year": 2030, "expires_month": 11},
        {"name": "Year", "expires_year": 2030},
    ]
    server.set_clock("2030-11-30T22:00:00Z")
    ada, web = member("ada", qualifications=held), server.client()
    for left, seconds in ((3, 0), (2, 3600), (2, 30 * 86400), (1, 86400)):  # Days end in Berlin.
        server.advance(seconds)
        page = ok(web.get("/ada/qualifications.json"))
        current = sorted(["Forever", "Year", "Month"][:left])
        assert (names(page["entries"]), page["total"]) == (current, left)
        for profile in (ada.get("/me"), web.get("/ada.json")):
            assert names(ok(profile)["qualifications"]) == current
    entries = ok(ada.get("/users/ada/qualifications"))["entries"]
    assert names(entries) == names(held)
    assert "valid until 2030-11" in web.get(f"/ada/qualifications/{entries[1]['id']}").text
