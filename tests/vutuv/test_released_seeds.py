"""Release 0.1.0 loaded each seed here that loads, and refused each that fails."""

import json

import pytest

from tests.vutuv.support import ok


def github(*values):
    return {"social_media_accounts": [{"provider": "GitHub", "value": value} for value in values]}


def links(*values):
    return {"links": [{"value": value} for value in values]}


def seed(fields, endorsed_for=None):
    """Cyd's tags come first, so they have the plain slugs."""
    members = [{"slug": "cyd", "tags": ["C++", "दिल"]}, {"slug": "bob"} | fields]
    given = [{"endorser": "cyd", "member": "bob", "tag": endorsed_for}] if endorsed_for else []
    return {"vutuv": {"members": members, "endorsements": given}}


LOADS = [
    (seed(github("github.com/quill/notes", "github.com/quill/maps")), "github.com/quill/maps"),
    (seed(github("github.com/quill/notes", "quill")), "quill"),
    (seed(github("https://github.com", "quill")), "https://github.com"),
    (seed(links("a\u3164b.example", "a.example")), "a\u3164b.example"),
    (seed(links("\uff11\uff12\uff17.0.0.1", "a.example")), "\uff11\uff12\uff17.0.0.1"),
    (seed({"tags": ["दिल से", "दिल-से"]}), "दिल-से"),
    (seed({"tags": ["C++"]}, "C"), "C"),
    (seed({"tags": ["C"]}, "C++"), "C++"),
    (seed({"tags": ["दिल"]}, "दल"), "दल"),
    (seed({"tags": ["दल"]}, "दिल"), "दिल"),
]
FAILS = [
    seed(github("a b")),
    seed(github("quill", "@quill")),
    seed(github("github.com/quill/a", "github.com/quill/a")),
    seed(links("127.0.0.1/é")),
    seed(links("a\u200bb.example")),
    seed(links("é..example")),
    seed({"tags": ["दिल", " दिल"]}),
    seed({"tags": ["Node.js", "nodejs"]}),
    seed({"tags": ["C"]}, "C#"),
    seed({"tags": ["दिल"]}, "दाल"),
]


@pytest.mark.parametrize(("document", "value"), LOADS)
def test_what_only_the_release_took_is_left_out_and_reported(server, ada, document, value):
    (warning,) = server.seed(**document)["warnings"]
    assert f"{value!r} of bob is left out" in warning
    bob = ok(ada.get("/users/bob"))
    (kept,) = bob["social_media"] + bob["links"] + bob["tags"]
    assert not kept.get("endorsements")


def test_any_other_refusal_fails_the_seed(server):
    for document in FAILS:
        ok(server.controller().post("/seed", json=document), 422)


def test_the_command_warns(command, tmp_path):
    (tmp_path / "seed.json").write_text(json.dumps(seed(github("https://github.com"))))
    done = command("seed", tmp_path / "seed.json")
    assert done.code == 0
    assert "account 'https://github.com' of bob is left out" in done.err
