from io import BytesIO

import pytest
from PIL import Image

from tests.support.everything2 import UNKNOWN, Community, fail
from tests.support.pictures import SECRET, exif, saved
from triptych.kit.background import jobs
from triptych.kit.stores.files import named_by_rows


def drawn(size=(20, 10), format="PNG", **options):
    return saved(Image.new("RGB", size, "teal"), format, **options)


def upload(client, content=None, type="image/png", **fields):
    files = {"imgsrc_file": ("me.png", content or drawn(), type)}
    return client.post("/user/upload-image", files=files, data=fields).json()


def shown(e2, user):
    return e2.guest.get(f"/users/{user.id}").json().get("imgsrc")


def stored(server):
    """The files, which must be those that a backup would hold."""
    with server.service.database.transaction() as db:
        named = named_by_rows(db)
    assert named == server.service.files.listing()
    return named


@pytest.fixture
def ada(e2):
    return e2.user("ada", level=1)


@pytest.mark.parametrize(
    ("user", "format", "sent", "kept"),
    [
        ({"level": 1}, "PNG", (20, 10), (20, 10)),
        ({"level": 4}, "GIF", (600, 300), (200, 100)),
        ({"level": 5}, "JPEG", (100, 1600), (50, 800)),
        ({"level": 1, "roles": ["admin"]}, "PNG", (600, 300), (400, 200)),
    ],
)
def test_a_picture_is_public_at_once_and_fits_its_box(e2, server, user, format, sent, kept):
    ada, type = e2.user("ada", **user), f"image/{format.lower()}"
    path = upload(ada, drawn(sent, format, exif=exif(1)), type)["imgsrc"]
    answer = server.client().get(path)
    assert (shown(e2, ada), answer.headers["Content-Type"]) == (path, type)
    assert Image.open(BytesIO(answer.content)).size == kept
    assert SECRET.encode() not in answer.content


def test_each_way_of_removing_a_picture_deletes_its_file(e2, server, ada, editor):
    first, second = upload(ada)["imgsrc"], upload(ada)["imgsrc"]
    assert [server.client().get(path).status_code for path in (first, second)] == [404, 200]
    review, removal = {"userId": ada.id}, {"node_id": ada.id, "remove_image": True}
    assert editor.post("/userimages/approve", json=review).json()["message"] == "Image approved"
    assert (shown(e2, ada), len(stored(server))) == (second, 1)
    assert ada.post("/user/edit", json=removal).json()["changes"] == ["image_removed"]
    assert ada.post("/user/edit", json=removal).json()["changes"] == []
    upload(ada)
    assert editor.post("/userimages/delete", json=review).json()["message"] == "Image removed"
    assert (shown(e2, ada), stored(server)) == (None, [])


def test_a_deleted_users_picture_is_hidden_and_goes_with_the_copy(server, ada, admin):
    path = upload(ada)["imgsrc"]
    admin.post(f"/users/{ada.id}/action/delete")
    assert (server.client().get(path).status_code, len(stored(server))) == (404, 1)
    admin.post("/resurrect/node", json={"node_id": ada.id})
    assert server.client().get(path).status_code == 200
    admin.post(f"/users/{ada.id}/action/delete")
    server.advance(30 * 86400)
    jobs.run_all(server.service)
    assert stored(server) == []


def test_refusals_leave_no_row_and_no_file(e2, server, ada, alice, editor, admin):
    barred = e2.user("barred", level=3)
    e2.seed(suspensions=[{"user": "barred", "type": "homenodepic"}])
    with e2.unchanged():
        refused = {
            "Only admins": upload(editor, target_user_id=ada.id),
            "not found": upload(admin, target_user_id=114),
            "suspended": upload(barred),
            "Level 1": upload(alice),
            "as the file": ada.post("/user/upload-image", json={"imgsrc_file": "a"}).json(),
            "type must": upload(ada, type="image/webp"),
            "800,000": upload(ada, bytes(800_001)),
            "1,600,000": upload(admin, bytes(1_600_001), target_user_id=ada.id),
            "damaged": upload(ada, b"<svg/>"),
            "accepted type": upload(ada, drawn(format="WEBP")),
        }
        for words, answer in refused.items():
            assert words in answer["error"]
        for route in ("/userimages/approve", "/userimages/delete"):
            assert editor.post(route, json={"userId": "x"}).json() == fail("User ID required")
            for id in (114, UNKNOWN):
                assert editor.post(route, json={"userId": id}).json() == fail("User not found")
    assert stored(server) == []
    for user in (alice, barred):
        assert upload(admin, target_user_id=user.id)["imgsrc"] == shown(e2, user)


def test_a_seeds_picture_needs_no_file(e2, server):
    path = shown(e2, e2.user("ada", picture=True))
    assert (server.client().get(path).headers["Content-Type"], stored(server)) == ("image/png", [])
    for wrong in (f"{path}x", "/everything2/pictures/x/y", f"/everything2/pictures/{'9' * 30}/y"):
        assert server.client().get(wrong).status_code == 404


def test_a_snapshot_holds_pictures_and_the_copies_of_deleted_users(start):
    server = start()
    e2 = Community(server)
    ada, admin = e2.user("ada", level=1), e2.user("root", level=1, roles=["admin"])
    paths = [upload(user)["imgsrc"] for user in (ada, admin)]
    admin.post(f"/users/{ada.id}/action/delete")
    assert server.controller().put("/snapshots/both").is_success
    server.control("/reset")
    server.control("/snapshots/both/restore")
    assert admin.post("/resurrect/node", json={"node_id": ada.id}).json()["title"] == "ada"
    assert [server.client().get(path).status_code for path in paths] == [200, 200]
