import codecs
import json

import pytest
import yaml

from tests.operations.support import contents
from triptych.kit import clock, moments
from triptych.kit.errors import SetupError
from triptych.seeding import loader

CLEAN = """\
opentil:
  sites:
    - {username: "mei", title: Größe 🙂}
  entries:
    - site: mei
      content: |
        Two
        lines
"""
SAVED_AS = {
    "UTF-8 with a mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "UTF-16 with CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16BE with a mark": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16LE without a mark": lambda text: text.encode("utf-16-le"),
    "JSON with escapes and tabs": lambda text: json.dumps(
        yaml.safe_load(text), indent="\t"
    ).encode(),
}


@pytest.fixture
def read(tmp_path):
    def read(content):
        (tmp_path / "seed.yaml").write_bytes(content)
        return loader.read(tmp_path / "seed.yaml").seed

    return read


@pytest.mark.parametrize("form", SAVED_AS)
def test_a_file_reads_the_same_however_it_was_saved(read, form):
    seed = read(SAVED_AS[form](CLEAN))
    assert seed == read(CLEAN.encode())
    assert (seed.opentil.sites[0].title, seed.opentil.entries[0].content) == (
        "Größe 🙂",
        "Two\nlines\n",
    )


@pytest.mark.parametrize("word", ["no", "2024", "007", "1e3", "2024-01-02", "12:30", "on"])
def test_a_name_stays_text_whatever_it_looks_like(read, word):
    seed = read(f"everything2: {{users: [{{title: {word}, gp_opt_out: no}}]}}".encode())
    assert (seed.everything2.users[0].title, seed.everything2.users[0].gp_opt_out) == (word, False)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN.replace(" 🙂", "").encode("cp1252"), "seed.yaml:3: this is not UTF-8"),
        (b"opentil:\n  sites: [\n", "seed.yaml:3: not YAML or JSON"),
        (b"opentil:\n  cites: []", "seed.yaml:2: opentil.cites: is not a known key"),
        (b"opentil: {}\nopentil: {}", "seed.yaml:2: opentil: is given twice"),
        (rb'opentil: {sites: [{username: "a\0"}]}', r"sites\[0\].username: holds a character"),
        (b"- a list", "seed.yaml:1: the document: must be of type object"),
        (b"opentil: " + b"[" * 100_000, "seed.yaml.*not YAML or JSON"),
        (b"opentil:\n\tsites: []", "seed.yaml:2: YAML cannot be indented with a tab"),
        (b"opentil:\n  sites:\n  - username: a\n  \ttitle: b", "seed.yaml:4: .* a tab"),
        (b'{\n"opentil": {} // none\n}', "seed.yaml:2: // and /\\* begin no comment"),
        (b'// Ours\n{"opentil": {}}', "seed.yaml:1: // and"),
        (b"opentil:\n  // later\n  sites: []", "seed.yaml:2: // and"),
        (b"opentil:\n  // to do: more\n  sites: []", "seed.yaml:2: // and"),
        (b'{"opentil":\n{"cites":\n[]}}', "seed.yaml:3: opentil.cites: is not a known key"),
        (b'{"opentil": {},\n"opentil": {}}', "seed.yaml:2: opentil: is given twice"),
        (b"everything2: {users: [{title: a, GP: 1.5}]}", "GP: must be of type integer"),
        (b'{"opentil": ' + b"[" * 100_000, "seed.yaml.*not YAML or JSON"),
        (CLEAN.replace("site: ", "site:\xa0").encode(), "seed.yaml:5: .* no-break space"),
        (b"```yaml\nopentil: {}\n```", "seed.yaml:1: this is a Markdown fence"),
    ],
    ids=range(19),
)
def test_a_bad_file_names_the_place_and_the_cause(read, content, message):
    with pytest.raises(SetupError, match=message):
        read(content)


def test_a_fault_in_the_last_item_loads_nothing_into_any_api(command, store, tmp_path):
    file = tmp_path / "seed.yaml"
    file.write_text(
        CLEAN + "vutuv:\n  members: [{slug: ada}]\n  posts: [{author: eve, body: Hi}]\n"
    )
    before, refused = contents(store), command("seed", file)
    assert refused.code == 1
    assert refused.err.startswith(f"Error: {file}:11: vutuv.posts[0]")
    assert contents(store) == before


@pytest.mark.parametrize(
    "title", ["a\x85b", "a \u2028 b", "a\x7f\x9fb", "a\ufffeb", "a // b", "a\tb"]
)
@pytest.mark.parametrize("escaped", [False, True])
def test_json_is_read_as_json(read, title, escaped):
    document = {"opentil": {"sites": [{"username": "mei", "title": title}]}}
    content = json.dumps(document, ensure_ascii=escaped, separators=(",", "\n:")).encode()
    assert read(content).opentil.sites[0].title == title


def test_yaml_keeps_a_next_line_character_too(read):
    assert read(CLEAN.replace("Größe", "a\x85b").encode()).opentil.sites[0].title == "a\x85b 🙂"


@pytest.mark.parametrize("number", ["1500.0", "1500.", "1.5e3", "15E+2", "1_500", "0x5DC", "+1500"])
def test_a_whole_number_is_an_integer_however_it_is_written(read, number):
    (user,) = read(
        f"everything2: {{users: [{{title: {number}, GP: {number}}}]}}".encode()
    ).everything2.users
    assert (user.title, user.model_dump()["GP"]) == (number, 1500)


@pytest.mark.parametrize(
    "moment", ["2024-03-05 10:00:00 +01:00", "2024-3-5t4:00:00.0 -5", "2024-03-05  09:00:00 Z"]
)
def test_a_time_may_be_written_as_yaml_writes_it(read, moment):
    (entry,) = read(
        f"{CLEAN}      title: {moment}\n      published_at: {moment}".encode()
    ).opentil.entries
    assert (entry.title, clock.zoned(moments.parse(entry.published_at))) == (
        moment,
        "2024-03-05T09:00:00Z",
    )


def test_merges_mean_what_yaml_says(read):
    content = b"""
everything2:
  users:
    - &first {title: a, GP: 1}
    - &second {title: b, GP: 2, level: 3}
    - &both {<<: [*first, *second], title: c}
    - {title: d, <<: [*both, *both]}
"""
    expected = yaml.safe_load(content)["everything2"]["users"]
    assert [user.model_dump() for user in read(content).everything2.users] == expected
    assert read(b"everything2: &loop {<<: *loop, users: []}").everything2.users == []


@pytest.mark.parametrize("content", ["", "\n# Later\n", "---\n"])
def test_an_empty_file_is_not_called_loaded(command, tmp_path, content):
    (tmp_path / "seed.yaml").write_text(content)
    refused = command("seed", tmp_path / "seed.yaml")
    assert (refused.code, refused.out) == (1, "")
    assert "is empty" in refused.err
