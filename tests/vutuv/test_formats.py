"""Each format, read back by a parser of its own."""

import re
from html import escape
from xml.etree import ElementTree

import pytest
import vobject
import yaml

from tests.vutuv.support import ok, upload, write
from triptych.kit.markdown.rendering import plain_text, to_html

ADA = {
    "first_name": "Ada",
    "last_name": "Quill",
    "honorific_prefix": "Dr.",
    "headline": "Reads *query plans*.",
    "tags": ["Phoenix"],
    "emails": [{"value": "ada@example.com", "type": "Work", "public": True}],
    "work_experiences": [{"title": "Developer", "organization": "ACME", "start_year": 2020}],
    "links": [{"value": "https://ada.example/a_(b)", "description": "My [own] site"}],
    "social_media_accounts": [
        {"provider": "Twitter", "value": "ada"},
        {"provider": "Snapchat", "value": "ada"},
    ],
    "phone_numbers": [{"value": "0261-123456", "number_type": "Cell"}],
    "addresses": [
        {"description": "Office", "line_1": "Kai 1", "city": "Koblenz", "country": "Germany"}
    ],
}
HOSTILE = [
    "<script>x</script> &amp; ]]>",
    '[a](javascript:b) *c* _d_ `e` ~~f~~ \\ "g',
    "a\r\nEND:VCARD\n# b;c,d\u2028e",
    "1. a ##",
    "- a",
    "# a",
]


@pytest.fixture
def ada(member):
    return member("ada", **ADA)


@pytest.fixture
def read(server):
    return lambda path: server.client().get(path).raise_for_status().text


def test_a_profile_in_markdown(server, ada, read):
    write(ada)
    _, front, body = read("/ada.md").split("---\n")
    assert front.startswith('title: "Dr. Ada Quill"\ndescription: "Developer @ ACME"\n')
    assert yaml.safe_load(front)["url"] == f"{server.url}/ada"
    assert body.startswith("\n# Dr. Ada Quill\n\nReads *query plans*.\n\nDeveloper @ ACME\n")
    titles = "Tags|Experience|Links|Contact|Social Media|Phone Numbers|Addresses|Posts (1 total)"
    assert re.findall("^## (.*)", body, re.M) == titles.split("|")
    assert "- [My \\[own\\] site](https://ada.example/a_%28b%29)\n" in body
    assert "- Developer @ ACME (2020 – today)\n" in body
    assert "- Snapchat: ada\n" in body


def test_languages_qualifications_and_messengers_in_markdown(member, read):
    licence = {
        "name": "Boating",
        "kind": "license",
        "issuer": "Kiel",
        "url": "https://kiel.example",
    }
    member(
        "eve",
        name_pronunciation="EEV",
        work_experiences=[{"title": "Cook", "organization": "Crumb", "kind": "volunteer"}],
        qualifications=[licence | {"awarded_year": 2020, "expires_year": 2070}],
        languages=[{"language_code": code, "proficiency": "native"} for code in ("de", "fr")],
        messengers=[{"provider": name, "value": "quill"} for name in ("Signal", "Telegram")],
    )
    page = read("/eve.md")
    for lines in (
        "- Pronunciation: \\[EEV\\]\n",
        "- Cook @ Crumb (Volunteer)\n",
        "licenses\n\n- [Boating](https://kiel.example) (License, 2020, valid until 2070) – Kiel\n",
        "## Languages\n\n- German: Native (preferred)\n- French: Native\n",
        "## Messengers\n\n- Signal: quill\n- Telegram: [quill](https://t.me/quill)\n",
    ):
        assert lines in page
    assert "## Sprachen\n\n- German: Muttersprache (bevorzugt)\n" in read("/eve.md?lang=de")


def test_a_posts_page_shows_the_reactions_that_it_has(ada, bob, read):
    post = write(ada)
    assert "Like" not in read(post["formats"]["markdown"])
    bob.put(f"/posts/{post['id']}/like")
    assert "- Likes: 1\n- Liked by: Bob Lindqvist\n" in read(post["formats"]["markdown"])


def test_a_post_in_markdown(ada, bob, read):
    image = ok(upload(ada, alt="A river"), 201)
    post = write(ada, "One\n\n* **two**", tags="b, a", image_ids=[image["id"]])
    reply = write(bob, "Yes\n## Images", to=post)
    page = read(post["formats"]["markdown"])
    assert f"\n# Post by Dr. Ada Quill · {post['published_on']}\n" in page
    assert "\nOne\n\n* **two**\n" in page
    assert "Tags: #a, #b\n" in page
    assert f"![A river]({post['images'][0]['urls']['large']})" in page
    assert re.findall("^## (.*)", page, re.M) == ["Images", "Replies (1)"]
    assert f"In reply to: [Dr. Ada Quill]({post['url']})" in read(reply["formats"]["markdown"])
    ada.delete(f"/posts/{post['id']}")
    assert "In reply to: a deleted post" in read(reply["formats"]["markdown"])


def test_text_is_wrapped_and_keeps_urls_whole(server, ada, read):
    url = "https://example.com/" + "a-b" * 40
    post = write(ada, "word " * 50 + url)
    lines = read(post["formats"]["text"]).splitlines()
    assert [line for line in lines[:-1] if len(line) > 80] == [url]
    profile = read("/ada.txt")
    assert profile.startswith("Dr. Ada Quill\n=============\n")
    assert "\nPHONE NUMBERS\n-------------\n\n* Cell: +49 261 123456\n" in profile
    assert re.search(
        f"\n--\n.*profile.*1\ngenerated_at: .*\ncanonical: {server.url}/ada\n$", profile
    )


def test_xml_is_the_json_as_elements(ada, read):
    root = ElementTree.fromstring(read("/ada.xml"))
    assert root.tag == "profile"
    paths = ("tags/item/name", "counts/posts", "verified", "nickname", "emails/item")
    assert [root.findtext(path) for path in paths] == [
        "Phoenix",
        "0",
        "false",
        "",
        "ada@example.com",
    ]


def test_an_address_book_reads_the_vcard(server, ada):
    answer = server.client().get("/ada.vcf")
    assert answer.headers["content-disposition"] == 'attachment; filename="ada_quill_vcard.vcf"'
    assert answer.text.startswith("BEGIN:VCARD\r\nVERSION:3.0\r\nN:Quill;Ada;;Dr.;\r\n")
    card = vobject.readOne(answer.text)
    assert (card.org.value, card.title.value) == (["ACME"], "Developer")
    assert (card.email.value, card.email.type_param) == ("ada@example.com", "Work")
    assert (card.tel.value, card.tel.type_param) == ("+49 261 123456", "Cell")
    place = card.adr.value
    assert (place.street, place.city, place.country) == ("Kai 1", "Koblenz", "Germany")
    assert card.x_socialprofile.value == "http://twitter.com/ada"
    assert re.fullmatch(r"\d{14}Z", card.rev.value)


def test_labels_come_in_german(ada, read):
    assert "## Berufserfahrung" in read("/ada.md?lang=de")
    assert read("/ada/following.txt?lang=de").startswith("Folgt\n")
    assert '<html lang="de"' in read("/ada/posts?lang=de")
    assert "## Experience" in read("/ada.md?lang=xx")


@pytest.mark.parametrize("text", HOSTILE)
def test_a_members_text_stays_text(server, member, read, text):
    member("eve", first_name=text, work_experiences=[{"title": text, "organization": text}])
    on_one_line, with_lf = " ".join(text.split()), re.sub("\r\n|\u2028", "\n", text)
    _, front, body = read("/eve.md").split("---\n")
    assert yaml.safe_load(front)["title"] == on_one_line
    html = to_html(body)
    assert f"<h1>{escape(on_one_line, quote=False)}</h1>" in html
    assert plain_text(html).count(on_one_line) == 5
    assert ElementTree.fromstring(read("/eve.xml")).findtext("name") == with_lf
    assert vobject.readOne(read("/eve.vcf")).n.value.given == with_lf
    assert "<script" not in read("/eve")
    disposition = server.client().get("/eve.vcf").headers["content-disposition"]
    assert re.fullmatch(r'attachment; filename="\w+\.vcf"', disposition)


def test_a_post_runs_no_script_and_steers_no_terminal(ada, read):
    post = write(ada, "<img src=x onerror=go()> [a](javascript:go()) \x1b[2J **b**")
    article = re.search("<article.*</article>", read(post["url"]), re.S)[0]
    assert "<strong>b</strong>" in article
    assert not re.search('<[^>]*(onerror|href="javascript)', article)
    for format in ("markdown", "text", "xml"):
        assert "\x1b" not in read(post["formats"][format])
