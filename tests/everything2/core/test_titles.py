"""Each type's rules for names, on every way of giving one."""

from tests.support.everything2 import refusal

TAKEN = "taken"
EMPTY = "Title cannot be empty"
NO_USERNAME = "No user may have this name"
REFUSED = [
    *(("users", name, NO_USERNAME) for name in ("a[b]|c", " ann", "a b_c", "a/b", "...", "a\nb")),
    *(("users", name, TAKEN) for name in ("cool_man_eddie", "GODS", "House rules", "writeup")),
    ("rooms", " Go Outside ", "This room name is reserved and cannot be used"),
    ("rooms", "x" * 81, "Title must be 80 characters or less"),
    ("rooms", " parlour ", TAKEN),
    ("polls", "x" * 65, "Title must be 64 characters or less"),
    ("polls", "[]", EMPTY),
    ("polls", "[brew]", TAKEN),
    ("categories", "?", EMPTY),
    ("categories", " <teas> ", TAKEN),
]
STORED = [
    ("users", "Ann O'Neil", "Ann O'Neil"),
    ("rooms", "  Attic  ", "Attic"),
    ("polls", "[Milk]  first|", "Milk first"),
    ("categories", "<b>Leaves", "bLeaves"),
    ("drafts", "a[b]|c", "abc"),
    ("usergroups", "alice", "alice"),
    ("documents", "a[b]|c", "a[b]|c"),
]


def rename(admin, id, title, **fields):
    return admin.post(f"/admin/node/{id}/basicedit", json={"fields": {"title": title, **fields}})


def test_cloning_and_renaming_follow_the_rules_of_the_type(e2, alice, admin):
    old = {"title": "Old"}
    ids = e2.seed(
        users=[{"title": "Olde"}],
        usergroups=[{"title": "Olden"}],
        documents=[{"title": "Older"}, {"title": "House rules"}],
        rooms=[old, {"title": "Parlour"}],
        polls=[old, {"title": "Brew"}],
        categories=[old, {"title": "Teas"}],
        drafts=[old | {"author": "alice"}],
        writeups=[old | {"author": "alice"}],
    )
    first = {kind: next(iter(by_title.values())) for kind, by_title in ids.items()}

    def clone(kind, title):
        return admin.post(f"/nodes/{first[kind]}/action/clone", json={"title": title})

    with e2.unchanged():
        for kind, title, error in REFUSED:
            cloning, renaming = (400, error), (200, error)
            if error == TAKEN:
                cloning = 409, "A node with this title already exists"
                renaming = 200, "Duplicate title"
            assert refusal(clone(kind, title)) == cloning, title
            assert refusal(rename(admin, first[kind], title)) == renaming, title
        for kind in first:
            assert rename(admin, first[kind], "x" * 241).json()["success"] == 0
            assert refusal(clone(kind, "x" * 241)) == (400, "Title must be 240 characters or less")
        assert refusal(rename(admin, first["e2nodes"], "[]")) == (200, EMPTY)
    for kind, title, stored in STORED:
        copy = clone(kind, title).json()
        assert copy["cloned_title"] == stored
        admin.post(f"/nodes/{copy['cloned_node_id']}/action/delete")
        assert rename(admin, first[kind], title).json()["title"] == stored
    assert rename(admin, first["users"], "ann_o'neil").json()["title"] == "ann_o'neil"
    rename(admin, first["e2nodes"], "[Chai]")
    assert admin.get(f"/writeups/{first['writeups']}").json()["title"] == "Chai (thing)"


def test_a_seed_keeps_its_odd_names_and_they_block_no_edit(e2, alice, admin):
    long = "x" * 240
    ids = e2.seed(
        users=[{"title": "a b"}, {"title": "a_b"}, {"title": "gods"}],
        polls=[{"title": f"[{'x' * 70}]"}],
        categories=[{"title": "[]"}],
        writeups=[{"title": long, "author": "alice"}],
    )
    assert ids["polls"].keys() == {f"[{'x' * 70}]"}
    for kind in ("users", "polls", "categories", "writeups"):
        for title, id in ids[kind].items():
            saved = rename(admin, id, title, doctext="New").json()
            assert (saved["title"], saved["updatedFields"]) == (title, ["title", "doctext"])
    assert rename(admin, ids["users"]["a b"], "A B").json()["title"] == "A B"
    category = ids["categories"]["[]"]
    settings = {"node_id": category, "title": "[]", "author_user": alice.id}
    assert admin.post("/category/update_meta", json=settings).json()["success"] == 1
    assert admin.get(f"/nodes/{category}").json()["author"] == alice.ref
