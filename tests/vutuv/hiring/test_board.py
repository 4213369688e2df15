from random import Random

import pytest

from tests.vutuv.hiring.support import seed_board, titles
from tests.vutuv.support import ok

REMOTE = {"workplace_type": "remote"}


def test_the_language_of_q(server, ada):
    texts = {
        "Senior Elixir Developer": "Phoenix **LiveView**, [docs](https://hidden.example).",
        "C++ Developer": "Embedded, 5+ years. Größe_zählt",
        "C# Tester": "Full-stack with Node.js or Rust.",
        "C Wrangler": "दिल 100% senior",
    }
    seed_board(server, *({"title": title, "description": text} for title, text in texts.items()))
    elixir, plus, sharp, c = every = list(texts)
    for q, expected in {
        "ELIXIR liveview": [elixir],
        "elixir rust": [],
        "elix": [],
        "elix* dev*": [elixir],
        "zzz*": [],
        "elixir, rust": [elixir, sharp],
        "elixir|embedded OR rust oder wrangler": every,
        '"or"': [sharp],
        '"elixir developer"': [elixir],
        "„developer elixir“": [],
        '"elixir dev*"': [elixir],
        '"developer phoenix': [],
        "developer -senior": [plus],
        '-"senior elixir" -emb*': [sharp, c],
        "senior -elixir, tester": [sharp, c],
        "c++": [plus],
        "c#": [sharp],
        "c": [c],
        "full-stack node.js": [sharp],
        "GRÖSSE 5": [plus],
        "दिल": [c],
        "दल": [],
        "hidden": [],
        "1_0": [],
        '% _ - * "" , or': every,
        "\0": every,
        "senior".ljust(255) + "rust " * 2000: [elixir, c],
    }.items():
        assert titles(ada, q=q) == expected, q


def test_filters_combine_and_bad_values_are_ignored(server, member):
    ada, bob = member("ada", tags=["Rye", "Golf"]), member("bob")
    seed_board(
        server,
        {"title": "a", "required_tags": ["Rye"], "salary_max": 61000, "city": "Köln"},
        {"title": "b", "nice_to_have_tags": ["Art"], "country": "AT", "zip_code": "1010"}
        | {"salary_min": 1, "salary_max": 35, "salary_period": "hour", "city": "Wien"},
        {"title": "c", **REMOTE, "remote_countries": ["DE"], "salary_max": 99000}
        | {"salary_currency": "USD", "employment_type": "part_time", "required_tags": ["Art"]},
        {"title": "d", **REMOTE, "remote_countries": ["AT", "CH"], "salary_max": 400000}
        | {"employment_type": "volunteer", "visibility": "members"},
    )
    for filters, expected in [
        ({"tag": "rye, art"}, "abc"),
        ({"tag": "nothing"}, ""),
        ({"my_tags": 1}, "a"),
        ({"my_tags": 1, "tag": "art"}, ""),
        ({"workplace_type": "remote"}, "cd"),
        ({"workplace_type": "remote", "employment_type": "part_time", "q": "c"}, "c"),
        ({"country": "at"}, "bd"),
        ({"near": " KÖLN "}, "ac"),
        ({"near": "1010"}, "bc"),
        ({"near": "Wien", "country": "AT"}, "bd"),
        ({"near": "Köln", "country": "CH"}, "d"),
        ({"salary_min": 60200}, "ab"),
        ({"salary_min": 60201}, "a"),
        ({"salary_min": 10**30}, ""),
        ({"tag": ",".join(["art", *map(str, range(50))])}, "bc"),
    ]:
        assert "".join(titles(ada, **filters)) == expected, filters
    assert titles(bob, my_tags=1) == []
    for name in ("workplace_type", "employment_type", "country", "salary_min", "my_tags", "radius"):
        for bad in ("", "moon", "-1", "\0"):
            assert "".join(titles(ada, **{name: bad})) == "abcd", (name, bad)
    assert "".join(titles(ada, near=" ", tag=",", my_tags=0)) == "abcd"


@pytest.mark.parametrize("seed", range(2))
def test_pages_of_any_search_agree_with_a_plain_scan(server, ada, seed):
    random = Random(seed)
    # Some words are common, some rare, and too many begin with `w` for the index to list them.
    common, rare = ["oven", "ovens", "rye", "salt"], [f"w{number}" for number in range(45)]
    jobs = [
        {
            "title": f"job{number}",
            "description": " ".join(random.sample(common, 2) + random.sample(rare, 3)),
            "city": random.choice(["Kiel", "Ulm"]),
            "minutes_ago": number // 4,
        }
        for number in range(60)
    ]
    seed_board(server, *jobs)
    newest_first = sorted(jobs, key=lambda job: -job["minutes_ago"])[::-1]

    def fits(job, term):
        words, word = job["description"].split(), term.strip("-*")
        has = any(each.startswith(word) for each in words) if "*" in term else word in words
        return has != term.startswith("-")

    terms = [*common, *rare[:4], "ov*", "w1*", "w*", "-rye", "-w2*"]
    found_any = 0
    for _ in range(25):
        search = [random.sample(terms, random.randint(1, 3)) for _ in range(random.randint(1, 3))]
        near = random.choice(["", "Ulm"])
        expected = [
            job["title"]
            for job in newest_first
            if near in job["city"] and any(all(fits(job, t) for t in each) for each in search)
        ]
        filters = {"q": ",".join(map(" ".join, search)), "near": near, "limit": 13}
        found, cursor = [], ""
        while cursor is not None:
            page = ok(ada.get("/jobs", params=filters | {"cursor": cursor}))
            found += [job["title"] for job in page["jobs"]]
            cursor = page["next_cursor"]
        assert found == expected, filters
        found_any += bool(found)
    assert found_any > 10
    assert len(titles(ada)) == 25
    assert ok(ada.get("/jobs", params={"cursor": "x"}), 400)["title"] == "Bad cursor"


@pytest.mark.parametrize("others", [0, 30])
def test_long_lists_of_tags_and_of_alternatives_find_the_same(server, ada, others):
    wanted = {"title": "Sailor", "required_tags": ["Knots"]}
    seed_board(server, wanted, *[{"required_tags": ["Bread"]}] * others)
    many = "".join(f"x{number}," for number in range(50))
    assert titles(ada, tag=f"{many}knots") == titles(ada, q=f"{many}sailor") == ["Sailor"]
    assert titles(ada, tag=f"{many}bread", q=f"{many}sailor") == []
    assert titles(ada, tag=f"{many}bread,knots", limit=50) == ["Sailor"] + ["Baker"] * others
