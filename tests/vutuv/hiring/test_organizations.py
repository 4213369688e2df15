from tests.vutuv.hiring.support import close, draft, publish, seed_organization
from tests.vutuv.support import NOBODY, ok, set_state


def names(client, **query):
    return [row["name"] for row in ok(client.get("/organizations", params=query))["organizations"]]


def test_the_directory_is_sorted_searched_and_paged(server, ada):
    empty = ok(ada.get("/organizations", params={"page": 3}))
    assert (empty["total"], empty["page"], empty["total_pages"]) == (0, 1, 1)
    listed = ["acme", "Ärzte 100%", "Bau", *(f"Zeta {number:02}" for number in range(23))]
    seed = [{"name": name, "city": "Ulm", "country": "de"} for name in reversed(listed)]
    seed[-1] |= {"city": "Köln", "aliases": [{"name": "Roadrunner Supplies"}]}
    server.seed(vutuv={"organizations": seed})
    assert names(ada) == names(ada, page="x") == names(ada, page=0) == listed[:24]
    last = ok(ada.get("/organizations", params={"page": 99}))
    assert (last["total"], last["page"], last["total_pages"]) == (26, 2, 2)
    assert names(ada, page=99) == listed[24:]
    assert names(ada, q="KÖL") == names(ada, q=" runner s") == ["acme"]
    assert names(ada, q="ärz") == names(ada, q="%") == ["Ärzte 100%"]
    assert names(ada, q="acme köln") == names(ada, q="x" * 60000) == []
    assert "?page=1" in server.client().get("/organizations?page=9").text


def test_an_organization_shows_what_the_operator_gave(server, ada):
    aliases = [{"name": " C&C ", "kind": "abbreviation"}, {"name": "The Crumb"}]
    domains = ["Crumb.example", "loaf.example", "crumb.example"]
    fields = {"kind": "ngo", "website_url": "crumb.example", "state": "Saxony", "zip_code": " "}
    id = seed_organization(server, aliases=aliases, verified_domains=domains, **fields)
    page = ok(ada.get("/organizations/crumb-co"))
    expected = {
        "id": id,
        "title": "Crumb & Co",
        "kind": "NGO / foundation",
        "website_url": "http://crumb.example",
        "verified_domains": ["crumb.example", "loaf.example"],
        "primary_domain": "crumb.example",
        "aliases": [
            {"name": "C&C", "kind": "abbreviation"},
            {"name": "The Crumb", "kind": "alias"},
        ],
        "also_known_as": ["C&C", "The Crumb"],
        "address_line": "Leipzig, Saxony, Germany",
    }
    assert {key: page[key] for key in expected} == expected
    assert ada.get("/organizations/Crumb-co").status_code == 404


def test_a_seed_refuses_a_bad_organization(server, ada):
    seed_organization(server, slug="crumb")
    for field, value in [
        ("slug", "crumb"),
        ("slug", "links"),
        ("id", ada.id),
        ("country", "XX"),
        ("website_url", "javascript:x"),
        ("roles", ["nobody"]),
    ]:
        seed = [{"name": "Loaf", "city": "Ulm", "country": "DE", field: value}]
        answer = server.controller().post("/seed", json={"vutuv": {"organizations": seed}})
        assert answer.status_code == 422
        assert f"organizations[0].{field}" in answer.text
    assert names(ada) == ["Crumb & Co"]


def test_a_work_experience_links_to_one(server, ada):
    id = seed_organization(server)
    fields = {"title": "Baker", "organization": "The bakery", "organization_id": id.upper()}
    job = ok(ada.post("/me/work_experiences", json=fields), 201)["entry"]
    page = {"name": "Crumb & Co", "url": f"{server.url}/organizations/crumb-co"}
    assert job["organization_page"] == page
    assert ok(server.client().get("/ada.json"))["work_experiences"] == [job]
    assert f"({page['url']})" in server.client().get("/ada.md").text
    for change, expected in [
        ({"title": "Cook"}, page),
        *(({"organization_id": unknown}, None) for unknown in (NOBODY, "crumb-co", "", None)),
    ]:
        ada.patch(f"/me/work_experiences/{job['id']}", json={"organization_id": id})
        changed = ok(ada.patch(f"/me/work_experiences/{job['id']}", json=change))
        assert changed["entry"]["organization_page"] == expected


def test_its_people_are_those_who_want_to_be_found(server, ada):
    id = seed_organization(server)

    def employee(last_name, *ends, **fields):
        jobs = [
            {"title": f"Until {end}", "organization": "C", "organization_id": id}
            | ({"start_year": end - 1, "end_year": end} if end else {})
            for end in ends
        ]
        slug = f"m{last_name.encode().hex()}"
        return {"slug": slug, "last_name": last_name, "work_experiences": jobs, **fields}

    members = [
        employee("Abel", 2001, 2010, 2005),
        employee("Zorn", None),
        employee("de Wit", 2001, None),
        employee("Ärger", None),
        employee("Shy", None, **{"noindex?": True}),
        employee("Frozen", None, state="frozen"),
    ]
    server.seed(vutuv={"members": members})
    page = ok(ada.get("/organizations/crumb-co"))
    assert [(row["name"], row["title"], row["current"]) for row in page["people"]] == [
        *((name, "Until None", True) for name in ("Ärger", "de Wit", "Zorn")),
        ("Abel", "Until 2010", False),
    ]
    server.seed(vutuv={"members": [employee(f"N{number}", None) for number in range(200)]})
    page = ok(ada.get("/organizations/crumb-co"))
    assert (page["people_total"], len(page["people"])) == (204, 200)


def test_its_open_positions_are_those_for_everyone(server, ada, bob, block):
    seed_organization(server, slug="crumb", roles=["ada"])
    ok(close(ada, publish(ada, organization="crumb")))
    draft(ada, organization="crumb")
    publish(ada, organization="crumb", visibility="members")
    publish(ada)
    job = publish(ada, organization="crumb")

    def positions(client, path="/organizations/crumb"):
        return [position["id"] for position in ok(client.get(path))["open_positions"]]

    assert positions(bob) == [job["id"]]
    block("ada", "bob")
    assert positions(bob) == []
    assert positions(server.client(), "/organizations/crumb.json") == [job["id"]]
    set_state(server, "ada", "frozen")
    assert positions(server.client(), "/organizations/crumb.json") == []
