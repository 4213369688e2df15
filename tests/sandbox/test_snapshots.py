import pytest

from tests.sandbox.support import NOTE, bad_paths, journal
from tests.vutuv.support import picture

ADA = {"slug": "ada", "first_name": "Ada", "tokens": [{"token": "vutuv_pat_of_ada"}]}


@pytest.fixture
def control(server):
    client = server.controller()
    yield client
    for snapshot in client.get("/snapshots").json()["snapshots"]:
        client.delete(f"/snapshots/{snapshot['name']}")


def upload(server, **look):
    ada = server.client("/api/2.0", token="vutuv_pat_of_ada")
    return ada.post("/me/post_images", files={"image": ("a.png", picture(**look))}).json()


def stored_files(server):
    return {key: server.service.files.get(key) for key in server.service.files.listing()}


def test_a_snapshot_restores_rows_uploads_mail_and_the_clock(server, control, mei):
    server.control("/clock", {"now": "2040-01-01T00:00:00Z", "frozen": True})
    server.seed(vutuv={"members": [ADA]})
    image = upload(server)
    mei.post("/entries", json=NOTE)
    signup = {"username": "odile", "password": "correct-horse", "email": "odile@example.com"}
    server.client().post("/api/signup", json=signup)

    def state():
        shown = [control.get("/clock"), control.get("/mail"), mei.get("/entries")]
        return [answer.json() for answer in shown], stored_files(server)

    saved = state()
    assert saved[0][1]["messages"]
    assert control.put("/snapshots/ready").status_code == 204
    server.client(token="vutuv_pat_of_ada").delete(f"/api/2.0/me/post_images/{image['id']}")
    upload(server)
    server.control("/reset")
    server.control("/faults", {"api": "opentil", "forever": True})
    assert control.post("/snapshots/ready/restore").status_code == 204
    assert state() == saved


def test_a_restore_gives_fresh_rate_limits_and_keeps_the_journal(server, control, mei):
    control.put("/snapshots/ready")
    mei.get("/site")
    server.set_clock("2040-01-01T00:00:00Z")
    control.post("/snapshots/ready/restore")
    assert mei.get("/site").headers["X-RateLimit-Remaining"] == "4999"
    assert [call["at"] < "2040" for call in journal(server)] == [True, True]


def test_a_running_clock_that_was_moved_ticks_on_from_the_moment_of_saving(server, control):
    server.set_clock("2040-01-01T00:00:00Z")
    control.put("/snapshots/later")
    server.control("/clock", {"advance_seconds": 86400, "frozen": True})
    control.post("/snapshots/later/restore")
    clock = control.get("/clock").json()
    assert (clock["now"][:13], clock["frozen"]) == ("2040-01-01T00", False)


def test_snapshots_are_listed_replaced_and_deleted(control, mei):
    for name in ("b", "B", "a.1"):
        control.put(f"/snapshots/{name}")
    mei.post("/entries", json=NOTE)
    control.put("/snapshots/b")
    assert control.get("/snapshots").json() == {
        "snapshots": [{"name": n} for n in ("B", "a.1", "b")]
    }
    for name, entries in (("B", 0), ("b", 1)):
        control.post(f"/snapshots/{name}/restore")
        assert len(mei.get("/entries").json()["data"]) == entries
    assert [control.delete("/snapshots/b").status_code for _ in range(2)] == [204, 204]
    missing = control.post("/snapshots/b/restore")
    assert (missing.status_code, missing.json()["detail"]) == (404, "There is no snapshot b")
    assert len(mei.get("/entries").json()["data"]) == 1


@pytest.mark.parametrize("name", ["..%2Fstart", ".hidden", "a%0A", "a%20b", "n" * 65])
def test_a_bad_name_is_refused(control, name):
    path = f"/snapshots/{name}"
    for answer in (control.put(path), control.post(f"{path}/restore"), control.delete(path)):
        assert bad_paths(answer) == ["name"]
    assert control.get("/snapshots").json() == {"snapshots": []}


def test_a_seeded_sandbox_restores_a_file_whose_key_was_given_out_again(start):
    server = start(random_seed=1)
    files = []
    for name, size in (("small", (8, 8)), ("large", (16, 16))):
        server.control("/reset")
        server.seed(vutuv={"members": [ADA]})
        upload(server, size=size)
        server.controller().put(f"/snapshots/{name}")
        files.append(stored_files(server))
    assert files[0].keys() == files[1].keys()
    server.control("/snapshots/small/restore")
    assert stored_files(server) == files[0] != files[1]
