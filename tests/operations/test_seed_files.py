import codecs
import json

import pytest
import yaml

from tests.operations.support import contents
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
    "UTF-8 with a mark": lambda it: codecs.BOM_UTF8 + it.encode(),
    "CRLF": lambda it: it.replace("\n", "\r\n").encode(),
    "UTF-16 with CRLF": lambda it: it.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16BE with a mark": lambda it: codecs.BOM_UTF16_BE + it.encode("utf-16-be"),
    "UTF-16LE without a mark": lambda it: it.encode("utf-16-le"),
    "JSON with escapes and tabs": lambda it: json.dumps(yaml.safe_load(it), indent="\t").encode(),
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
    ],
    ids=range(7),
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
