import pytest

from tests.vutuv.browsing import hidden_fields, log_in, logged_in
from tests.vutuv.support import ok, set_state, upload, write
from triptych.vutuv import accounts


@pytest.fixture
def private(ada):
    """The URL of a page that only Ada can open."""
    return write(ada, denials=[{"wildcard": "everyone"}])["url"]


def test_logging_in_and_out(server, private):
    browser = server.client()
    assert browser.get(private).status_code == 404
    answer = log_in(browser, " Ada ")
    assert answer.headers["location"] == "/ada"
    assert "HttpOnly; SameSite=Lax" in answer.headers["set-cookie"]
    assert browser.get(private).status_code == 200
    browser.post("/logout", data=hidden_fields(browser.get("/logout")))
    assert browser.get(private).status_code == 404


@pytest.mark.parametrize(
    ("slug", "password"), [("ada", "wrong"), ("nobody", "correct-horse"), ("off", "correct-horse")]
)
def test_every_failed_login_reads_the_same(server, ada, member, slug, password):
    member("off", state="suspended")
    answer = log_in(server.client(), slug, password)
    assert answer.status_code == 422
    assert "The username or password is wrong." in answer.text
    assert "vutuv_session" not in answer.cookies


def test_guessing_is_throttled(server, ada):
    browser = server.client()
    assert {log_in(browser, "ada", "wrong").status_code for _ in range(10)} == {422}
    assert log_in(browser, "ada").status_code == 429
    server.advance(901)
    assert log_in(browser, "ada").status_code == 302


@pytest.mark.parametrize("path", ["/login", "/logout"])
def test_a_form_from_another_browser_is_refused(server, ada, path):
    foreign = hidden_fields(server.client().get(path))
    fields = foreign | {"username": "ada", "password": "correct-horse"}
    assert logged_in(server, "ada").post(path, data=fields).status_code == 403


@pytest.mark.parametrize(
    "after",
    ["//a.example", "/\\a.example", "https://a.example", "/\t/a.example", "/a\r\nb"],
)
def test_a_login_leads_to_no_other_site(server, ada, after):
    browser = server.client()
    fields = hidden_fields(browser.get("/login")) | {"next": after}
    answer = browser.post("/login", data=fields | {"username": "ada", "password": "correct-horse"})
    assert answer.headers["location"] == "/ada"


def change_password(server):
    with server.service.database.transaction(write=True) as db:
        accounts.set_password(db, "ada", "another hash")


@pytest.mark.parametrize(
    "end",
    [
        change_password,
        lambda server: set_state(server, "ada", "suspended"),
        lambda server: server.advance(14 * 86400),
    ],
)
def test_a_login_ends(server, private, end):
    browser = logged_in(server, "ada")
    end(server)
    assert browser.get(private).status_code == 404


def test_a_login_opens_a_restricted_posts_images(server, ada, bob):
    image = ok(upload(ada), 201)
    post = write(ada, image_ids=[image["id"]], denials=[{"wildcard": "everyone"}])
    url = post["images"][0]["urls"]["large"]
    assert f'<img src="{url}"' in logged_in(server, "ada").get(post["url"]).text
    assert [logged_in(server, slug).get(url).status_code for slug in ("ada", "bob")] == [200, 404]
