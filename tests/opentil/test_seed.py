import pytest

ENTRY = {"id": "2000000000", "site": "noor", "content": "One"}


def test_later_items_are_numbered_after_the_highest_fixed_id(server, site):
    noor = site("noor", categories=[{"id": "50", "name": "Tea"}, {"id": "7", "name": "Milk"}])
    early = {"id": "12", "site": "noor", "content": "Two", "category_id": 50}
    server.seed(opentil={"entries": [ENTRY, early]})
    assert noor.get("/entries/12").json()["category"]["name"] == "Tea"
    entry = {"content": "Three", "category_name": "Sugar"}
    written = noor.post("/entries", json={"entry": entry}).json()
    assert (written["id"], written["category_id"]) == ("2000000001", "51")


@pytest.mark.parametrize(
    ("seed", "place"),
    [
        ({"entries": [ENTRY, ENTRY | {"content": "Two"}]}, "entries[1].id"),
        ({"entries": [ENTRY | {"id": "007"}]}, "entries[0].id"),
        ({"entries": [ENTRY | {"id": "9" * 13}]}, "entries[0].id"),
        (
            {
                "sites": [
                    {"username": "noor", "categories": [{"id": "5", "name": name} for name in "AB"]}
                ]
            },
            "sites[0].categories[1].id",
        ),
    ],
)
def test_a_bad_id_names_the_place_and_loads_nothing(server, seed, place):
    sites = {"sites": [{"username": "noor"}]}
    answer = server.controller().post("/seed", json={"opentil": sites | seed})
    assert answer.status_code == 422
    assert f'"opentil.{place}"' in answer.text
    server.seed(opentil=sites)
