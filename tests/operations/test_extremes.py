"""No request within the limits takes more than 250 MB. `bench/` measures their CPU time."""

import gzip
import json
from functools import partial

import httpx
import pytest

from bench import extremes
from tests.operations.calls import calls
from tests.operations.caps import MB, cap_memory, needs_linux, peak, reset_peak, thread_heaps
from tests.operations.support import Person, accounts, at_once, sandbox, statuses
from tests.support import databases
from tests.support.servers import CONTROL_TOKEN
from tests.vutuv.support import ok, picture, upload, write
from triptych import DOCUMENTS
from triptych.check import plan
from triptych.check.target import Target
from triptych.everything2.core import texts

pytestmark = [pytest.mark.slow, needs_linux]
UNCLOSED = "".join(f"<b a={n}>" for n in range(5000)) + "<p>x" * 12_000
WIDE_TABLE = "|a" * 256 + "\n" + "|-" * 256 + "\n" + "a\n" * 250 + "\n"


@pytest.fixture(scope="module")
def process(tmp_path_factory):
    folder, options = tmp_path_factory.mktemp("capped"), ("--no-rate-limits", "--no-request-log")
    with databases.fresh_database() as url, sandbox(folder, url, *options) as server:
        yield server


@pytest.fixture
def capped(process):
    """Ada, at a server that has loaded its libraries and may grow by 250 MB."""
    process.seed(**accounts("ada", "bob", level=12))
    ada = Person(process, "ada")
    ada.add_image(), ada.add_post_image(), ada.note("http://example.org"), ada.everything2
    cap_memory(process, 250 * MB)
    yield ada
    process.control("/reset")
    assert "MemoryError" not in process.output


@pytest.mark.parametrize("api", DOCUMENTS)
def test_every_operation_takes_its_largest_input(capped, api):
    target = Target(origin=capped.server.url, writable=True, control_token=CONTROL_TOKEN)
    rules, walked = plan.load(api), set()
    with httpx.Client(timeout=60, trust_env=False) as http:
        walk = extremes.walk(
            api, target, http, ["mixed"], lambda attempt: http.send(attempt.request)
        )
        for extreme, answer in walk:
            where = extreme.operation, extreme.name, answer.status_code, answer.text[:200]
            assert answer.status_code < 500, where
            if extreme.name == "example" and extreme.operation not in rules.unreachable:
                assert rules.is_success(answer.status_code, answer.content), where
            walked.add(extreme.operation)
    assert walked == {call.id for call in calls(api)}


def test_a_long_list_of_bad_items_gets_its_first_errors(capped):
    answer = capped.server.client().post(
        "/api/v1/oauth/device/code", json={"scopes": [1] * 500_000}
    )
    assert {detail["field"] for detail in ok(answer, 422)["error"]["details"]} == {"scopes"}
    assert len(answer.content) < 20_000


def test_a_field_is_judged_however_many_errors_come_before_it(capped):
    entry = {"tag_names": [1] * 500, "content": "<p>x" * 500_000}
    details = ok(capped.opentil.post("/entries", json={"entry": entry}), 422)["error"]["details"]
    assert {detail["field"] for detail in details} == {"tag_names", "content"}


def test_lists_and_objects_are_counted_but_brackets_in_text_are_not(capped):
    draft = {"title": "Brackets", "doctext": '[a] \\"{' * 200_000}
    ok(capped.everything2.post("/drafts", json=draft))
    nests = ",".join(["[" * 150 + "]" * 150] * 13_000)
    refusal = ok(capped.opentil.post("/entries", content=f'{{"more": [{nests}]}}'), 400)
    assert "100000 lists and objects" in refusal["error"]["message"]


@pytest.mark.parametrize("text", ['"', "\\", '\\"', '"\\'])
def test_an_escape_neither_hides_lists_nor_ends_a_text(capped, text):
    send = partial(capped.everything2.post, "/drafts/preview")
    ok(send(json={"html": text + "{" * 100_000}))
    ok(send(json={"html": text, "more": [[]] * 100_000}), 400)


def test_a_compressed_body_is_held_to_the_limit(capped):
    bomb, coded = gzip.compress(b" " * 400 * MB, 1), {"Content-Encoding": "gzip"}
    ok(capped.opentil.post("/entries", content=bomb, headers=coded), 413)


@pytest.mark.parametrize(
    "content",
    [
        UNCLOSED,
        f'<p><a href="https://example.org/{"a" * 50_000}">' + "<p>x" * 10_000,
        '<p><i title="<b>' + "a" * 50_000 + '"></b>' + "<p>x" * 10_000,
        "".join(f"<b a={n}><!-- </b> -->" for n in range(2500)) + "<p>x" * 10_000,
        "<div>" * 19_000,
        WIDE_TABLE * 60,
        ">" * 19 + "a\n" * 49_000,
        "![" * 49_000,
        "> " * 25 + "Deep down",
    ],
    ids=range(9),
)
def test_a_note_that_is_too_costly_to_render_is_shown_as_typed(capped, content):
    entry = ok(capped.note(content, published=True), 201)
    assert entry["content"] == content
    assert entry["content_html"].startswith("<pre>")
    assert entry["content_html"].count("<") == 2
    assert capped.server.client().get(entry["url"]).is_success


def test_a_long_note_with_tables_lists_and_html_is_rendered(capped):
    part = (
        "## Step {0}\n\n| Name | Value | Note |\n|:--|--:|---|\n"
        + "| `row` | {0} | **fine** |\n" * 8
        + "\n- [ ] press <kbd>Ctrl</kbd>\n  - see https://example.org/{0} and `Vec<u8>`\n\n"
        '<a name="s{0}"><details><summary>More</summary>\n\nA <b>bold</b> end<br>\n\n</details>\n\n'
    )
    content = "".join(map(part.format, range(235)))
    assert 95_000 < len(content) <= 100_000
    html = ok(capped.note(content), 201)["content_html"]
    assert html.count("<table>") == html.count("<kbd>") == html.count("<details>") == 235


def test_the_texts_of_one_page_share_its_work(capped):
    post = write(capped.vutuv, "A *first* word")
    for number in range(100):
        write(capped.vutuv, f"Reply {number}\n\n" + WIDE_TABLE * 13, to=post)
    page = capped.server.client().get(post["url"]).text
    assert "<em>first</em>" in page
    assert "Reply 99" in page
    assert len(page) < 4 * MB


def test_piled_accents_are_no_name_and_decomposed_ones_still_match(capped):
    server, login = capped.server, {"passwd": "correct-horse"}
    piled = "a" + "\u0301" * 500_000 + "\u0316" * 500_000
    ok(server.client().post("/api/sessions/create", json=login | {"username": piled}), 403)
    server.seed(everything2={"users": [{"title": "Zoë"} | login]})
    ok(server.client().post("/api/sessions/create", json=login | {"username": "ZOE\u0308"}))
    capped.everything2.post("/drafts", json={"doctext": f"{piled} Cafe\u0301"})
    assert ok(capped.everything2.get("/drafts/search", params={"q": "café"}))["drafts"]


def test_everything2_shows_costly_markup_as_text(capped):
    links = "[a]" * 300_000
    assert ok(capped.everything2.post("/drafts/preview", json={"html": links}))["html"] == links
    title = UNCLOSED[:12_000] + "<p>x" * 4000
    answer = capped.everything2.post("/personallinks/add", json={"title": title})
    assert answer.status_code < 500
    assert "<b" not in answer.text


def test_a_list_of_long_texts_is_bounded_and_no_draft_is_cut(capped):
    client, text = capped.everything2, "🙂" + "a" * 4_000_000
    for _ in range(20):
        draft = ok(client.post("/drafts", json={"doctext": text}))["draft"]["node_id"]
    ok(client.get("/drafts"), 400)
    assert [draft["doctext"] for draft in ok(client.get("/drafts?limit=2"))["drafts"]] == [text] * 2
    assert ok(client.get("/drafts/search?q=absent"))["drafts"] == []
    for number in range(20):
        ok(client.post("/autosave", json={"node_id": draft, "doctext": f"{text}{number}"}))
    versions = ok(client.get(f"/autosave/{draft}"))["autosaves"]
    assert versions[0]["doctext"] == f"{text}18"
    assert versions[-1]["doctext"] == text[: texts.HEAD] + "…"
    outlines = ok(client.get(f"/autosave/{draft}/history"))["versions"]
    assert outlines[-1]["content_length"] == len(text.encode())


def test_phones_photos_are_taken_also_when_they_come_together(capped):
    # The cap would also count each thread's stack and heap, however little of them is in use.
    cap_memory(capped.server, 2000 * MB)
    before = reset_peak(capped.server)
    photo, webp = picture((8000, 6000), "JPEG"), picture((4032, 3024), "WEBP", method=0)
    padded = partial(upload, capped.vutuv, picture().ljust(5_900_000))
    uploads = [partial(upload, capped.vutuv, picture, "a.jpg") for picture in (photo, webp) * 3]
    assert statuses(at_once(*uploads, *[padded] * 40)) == [201] * 46
    assert peak(capped.server) - before < 350 * MB
    # The connections are still open, and their bodies came to 236 MB.
    assert reset_peak(capped.server) - before < 100 * MB
    _, signed_id = capped.send_bytes(photo)
    image = ok(capped.opentil.post("/images", content=json.dumps({"signed_id": signed_id})), 201)
    assert image["dimensions"] == "8000x6000"


def test_no_thread_of_any_worker_has_a_heap_of_its_own(tmp_path):
    with sandbox(tmp_path, None, "--workers", "2") as server:
        assert thread_heaps(server) == 0
