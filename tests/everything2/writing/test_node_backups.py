import re
from io import BytesIO
from zipfile import ZipFile

from tests.operations.test_inert_text import DOCUMENT, Page
from tests.support.everything2 import Community, fail
from triptych.everything2.writing import node_backups
from triptych.kit.background import jobs


def back_up(client, **body):
    return client.post("/nodebackup/create", json=body).json()


def unzipped(server, backup):
    answer = server.client().get(backup["downloadUrl"])
    assert answer.headers["Content-Type"] == "application/zip"
    with ZipFile(BytesIO(answer.content)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def test_each_text_gets_a_safe_name_of_its_own(e2, server):
    author, text = e2.user('zoë "z"?'), "<p>Thé &amp; [Oatcakes]</p>\r\n"
    for title in ("../a\\b", "../a\\b", "..?a:b", "é" * 240):
        e2.writeup(author, title, doctext=text)
    e2.seed(drafts=[{"title": "A & b; #1", "author": author.title, "doctext": "Soon"}])
    backup = back_up(author)
    files = unzipped(server, backup)
    names = [f"---a-b (thing){number}" for number in ("", " (1)", " (2)")]
    names += ["é" * 117, "A & b; #1 (draft)"]
    assert set(files) == {path for n in names for path in (f"text/{n}.txt", f"html/{n}.html")}
    assert (backup["nodeCount"], "warning" in backup) == (10, False)
    assert re.fullmatch(r'zoë "z"\?\.text-html\.\d{7}\.\d{4}-\d\d-\d\d\.zip', backup["filename"])
    assert files["text/---a-b (thing).txt"] == text
    base, page = files["html/---a-b (thing).html"].split("\n", 1)
    assert (base, Page(page).links) == (f'<base href="{server.url}/">', ["/title/Oatcakes"])
    drafts = back_up(author, contentType="drafts", format="raw")
    assert unzipped(server, drafts) == {"text/A & b; #1 (draft).txt": "Soon"}


def test_a_page_runs_none_of_its_authors_markup(e2, server, alice):
    in_attribute = '<b title="[x|<img src=x onerror=x>] [y onclick=x]">b</b>'
    e2.writeup(alice, doctext=f"{in_attribute} {DOCUMENT}")
    (page,) = unzipped(server, back_up(alice, format="html")).values()
    assert (Page(page).active, Page(page).links) == ([], ["/title/a"])


def test_only_an_admin_backs_up_another(e2, server, alice, editor, admin):
    e2.seed(drafts=[{"title": "Secret", "author": "alice"}])
    with e2.unchanged():
        assert back_up(editor, forNoder="alice") == fail("No content found to back up")
        assert back_up(admin, forNoder="nobody") == fail("User 'nobody' not found")
        assert back_up(alice, contentType="polls") == fail("No content type selected")
    backup = back_up(admin, forNoder="ALICE", format="?")
    assert (backup["filename"][:16], "warning" in backup) == ("alice.text-html.", True)


def test_a_url_ends_with_a_lock_newer_zips_or_time(e2, server, alice, admin):
    e2.writeup(alice)
    urls = [back_up(alice)["downloadUrl"] for _ in range(6)]

    def statuses():
        return [server.client().get(url).status_code for url in urls]

    assert (statuses(), len(server.service.files.listing())) == ([404] + [200] * 5, 5)
    admin.post(f"/admin/user/{alice.id}/lock")
    assert set(statuses()) == {404}
    admin.post(f"/admin/user/{alice.id}/unlock")
    assert statuses()[-1] == 200
    server.advance(86400)
    assert set(statuses()) == {404}
    jobs.run_all(server.service)
    assert server.service.files.listing() == []


def test_a_zip_is_bounded_as_it_grows(e2, server, alice, monkeypatch):
    monkeypatch.setattr(node_backups, "MAX_BYTES", 1000)
    e2.writeup(alice, doctext="[a]" * 100)
    with e2.unchanged():
        assert "too much" in back_up(alice)["error"]
    assert server.service.files.listing() == []
    assert back_up(alice, format="raw")["nodeCount"] == 1
    e2.writeup(alice, doctext="a" * 701)
    assert "too much" in back_up(alice, format="raw")["error"]


def test_a_zip_that_takes_too_long_is_refused(e2, server, alice, monkeypatch):
    monkeypatch.setattr(node_backups, "MAX_CPU_SECONDS", -1)
    e2.writeup(alice)
    with e2.unchanged():
        assert "too much" in back_up(alice)["error"]
    assert server.service.files.listing() == []


def test_a_member_makes_sixty_an_hour(start):
    alice = Community(start(rate_limits=True)).user("alice")
    statuses = [alice.post("/nodebackup/create").status_code for _ in range(61)]
    assert statuses == [200] * 60 + [429]
