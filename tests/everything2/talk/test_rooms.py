from tests.support.everything2 import UNKNOWN, fail, outcome
from tests.support.talk import enter, ignore, lines, queries, room, say

DAY = 86400


def view(client):
    return client.get("/chatroom/").json()


def occupants(client):
    return [
        (room["title"], [user["username"] for user in room["users"]])
        for room in view(client)["rooms"]
    ]


def flags(viewer, name):
    return next(
        u["flags"] for room in view(viewer)["rooms"] for u in room["users"] if u["username"] == name
    )


def create(client, title, **fields):
    return client.post("/chatroom/create_room", json={"room_title": title, **fields})


def cloak(client, cloaked=1):
    return client.post("/chatroom/set_cloaked", json={"cloaked": cloaked})


def set_parameter(admin, user, name):
    body = {"node_id": user.id, "param_name": name, "param_value": "1"}
    assert admin.post("/node_parameter/set", json=body).json()["success"]


def test_entering_a_room_and_going_outside(e2, alice):
    id = room(e2)
    me = {"userId": alice.id, "username": "alice", "displayName": "alice", "isCurrentUser": 1}
    assert enter(alice, str(id)).json() == {
        "success": 1,
        "message": "Changed to room: Parlour",
        "room_id": id,
        "room_title": "Parlour",
        "room_name": "Parlour",
        "room_topic": None,
        "otherUsersData": {
            "userCount": 1,
            "currentRoom": "Parlour",
            "currentRoomId": id,
            "rooms": [{"title": "Parlour", "users": [me | {"flags": []}]}],
            "availableRooms": [
                {"room_id": 0, "title": "outside"},
                {"room_id": id, "title": "Parlour"},
            ],
            "canCloak": 0,
            "isCloaked": 0,
            "suspension": None,
            "canCreateRoom": 0,
            "createRoomSuspended": 0,
        },
    }
    outside = enter(alice, 0).json()
    assert (outside["room_title"], outside["otherUsersData"]["currentRoom"]) == ("outside", "")


def test_outside_has_the_topic(editor):
    editor.post("/giftshop/settopic", json={"topic": "Milk first?"})
    assert enter(editor, 0).json()["room_topic"] == "Milk first?"


def test_refused_entries(e2, guest, editor, admin):
    vault = room(e2, "Vault", locked=True)
    with e2.unchanged():
        assert outcome(enter(guest, 0)) == (401, {"error": "Guests cannot change rooms"})
        assert outcome(enter(editor, None)) == (400, {"error": "room_id is required"})
        for id in (UNKNOWN, editor.id):
            assert outcome(enter(editor, id)) == (404, {"error": "Room not found"})
        assert outcome(enter(editor, vault)) == (403, {"error": "You cannot enter this room"})
    assert [len(view(client)["availableRooms"]) for client in (editor, admin)] == [1, 2]
    assert enter(admin, vault).status_code == 200
    admin.post(f"/nodes/{vault}/action/delete")
    assert view(admin)["currentRoomId"] == 0


def test_suspensions_hold_a_user_in_place(e2, server, alice, bob):
    held = {"type": "changeroom"}
    e2.seed(suspensions=[held | {"user": "alice", "seconds": 3600}, held | {"user": "bob"}])
    server.advance(600)
    term = view(alice)["suspension"]
    assert term["type"] == "temporary"
    assert 2900 < term["seconds_remaining"] <= 3000
    assert enter(alice, 0).json()["error"].startswith("You are locked here for ")
    server.advance(3000)
    assert enter(alice, 0).json()["otherUsersData"]["suspension"] is None
    assert outcome(enter(bob, 0)) == (403, {"error": "You are locked here indefinitely"})
    assert view(bob)["suspension"] == {"type": "indefinite"}


def test_creating_a_room(e2, chanop):
    crafter = e2.user("crafter", level=5)
    made = create(crafter, " Parlour ", room_doctext="Quiet").json()
    assert (made["message"], made["room_title"]) == ("Room created successfully", "Parlour")
    assert made["otherUsersData"]["currentRoomId"] == made["room_id"]
    assert crafter.get(f"/nodes/{made['room_id']}").json()["author"] == crafter.ref
    assert create(chanop, "x" * 80).status_code == 200


def test_refused_rooms(e2, guest, chanop, admin):
    young = e2.user("young", level=4, roles=["editor"])
    e2.seed(rooms=[{"title": "Parlour"}], suspensions=[{"user": "root", "type": "room"}])
    cases = [
        (guest, "Den", 401, "Guests cannot create rooms"),
        (young, "", 403, "Too young, my friend. You need level 5 to create rooms."),
        (admin, "", 403, "You have been suspended from creating new rooms"),
        (chanop, " ", 400, "room_title is required and cannot be empty"),
        (chanop, "x" * 81, 400, "Room title must be 80 characters or less"),
        (chanop, "Go Outside", 400, "This room name is reserved and cannot be used"),
        (chanop, "PARLOUR", 409, "A room with this title already exists"),
    ]
    with e2.unchanged():
        for client, title, status, error in cases:
            assert outcome(create(client, title)) == (status, {"error": error})
    assert view(admin)["createRoomSuspended"] == 1


def test_who_may_cloak(e2, guest, chanop, editor, admin):
    assert outcome(cloak(guest)) == (401, {"error": "Guests cannot cloak"})
    for client in (chanop, e2.user("nine", level=9)):
        assert outcome(cloak(client, "x")) == (
            403,
            {"error": "You do not have permission to cloak"},
        )
    assert outcome(cloak(editor, "x")) == (400, {"error": "cloaked parameter is required"})
    set_parameter(admin, chanop, "cancloak")
    assert [cloak(client, True).json()["cloaked"] for client in (editor, chanop)] == [1, 1]


def test_who_sees_the_cloaked(e2, alice, chanop, editor):
    ghost, seer = e2.user("ghost", level=10), e2.user("seer", infravision=True)
    answer = cloak(ghost).json()
    assert (answer["message"], answer["otherUsersData"]["isCloaked"]) == ("You are now cloaked", 1)
    assert [view(client)["userCount"] for client in (alice, ghost, chanop, editor, seer)] == [
        4,
        4,
        5,
        5,
        5,
    ]
    assert flags(seer, "ghost") == [{"type": "invisible"}]
    assert cloak(ghost, 0).json()["message"] == "You are now visible"
    assert view(alice)["userCount"] == 5


def test_the_order_of_rooms_and_whom_they_hide(e2, server, alice, bob, admin):
    few = queries(alice, server, "/chatroom")
    first, second, _ = (room(e2, title) for title in ("First", "Second", "Empty"))
    enter(alice, first)
    enter(bob, second)
    assert occupants(alice) == [("First", ["alice"]), ("Second", ["bob"]), ("Outside", ["root"])]
    assert flags(admin, "bob")[-1] == {"type": "room", "roomId": second, "roomTitle": "Second"}
    assert flags(alice, "bob") == []
    assert queries(alice, server, "/chatroom") == few
    ignore(alice, "bob")
    ignore(admin, "bob")
    assert [view(client)["userCount"] for client in (alice, admin)] == [2, 3]


def test_flags(e2, server, alice, editor, chanop, admin):
    for name, type in {"root": "god", "edda": "editor", "chan": "chanop"}.items():
        assert flags(alice, name) == [{"type": type}]
    set_parameter(admin, chanop, "hide_chatterbox_staff_symbol")
    assert flags(alice, "chan") == []
    for step, days, very_new in [(3, 3, 1), (1, 4, 0), (26, 30, 0)]:
        server.advance(step * DAY)
        assert flags(editor, "edda")[0] == {"type": "newuser", "days": days, "veryNew": very_new}
    server.advance(DAY)
    assert flags(editor, "edda") == [{"type": "editor"}]


def test_presence_lapses_and_can_be_purged(server, guest, alice, editor, admin):
    server.advance(240)
    assert occupants(alice) == [("Outside", ["alice"])]
    for method in ("GET", "POST"):
        assert admin.request(method, "/systemutilities/roompurge").json() == {"purged": 2}
        assert occupants(alice) == [("Outside", ["alice"])]
    for client in (guest, editor):
        assert outcome(client.post("/systemutilities/roompurge")) == (403, None)


def test_bouncing(e2, alice, bob, chanop):
    vault = room(e2, "Vault", locked=True)
    e2.seed(suspensions=[{"user": "bob", "type": "changeroom"}])
    body = {"usernames": [" ALICE ", "alice", "", "bob", "nobody"], "room_title": "vault"}
    assert chanop.post("/bouncer", json=body).json() == {
        "success": 1,
        "moved": ["alice"],
        "not_found": ["nobody"],
        "room_title": "Vault",
        "message": "1 user(s) moved to Vault",
    }
    assert [view(client)["currentRoomId"] for client in (alice, bob)] == [vault, 0]
    chanop.post("/bouncer", json=body | {"room_title": "OUTSIDE"})
    assert view(alice)["currentRoomId"] == 0


def test_refused_bounces(e2, editor, chanop):
    cases = {
        "Invalid JSON body": [],
        "No usernames provided": {"usernames": []},
        "No room specified": {"usernames": ["edda"]},
        'Room "Attic" does not exist': {"usernames": ["edda"], "room_title": "Attic"},
    }
    with e2.unchanged():
        assert editor.post("/bouncer").json() == fail("Permission denied. Chanop access required.")
        for error, body in cases.items():
            assert chanop.post("/bouncer", json=body).json() == fail(error)


def test_a_locked_room_is_heard_inside_and_by_those_who_may_enter(e2, alice, chanop, admin):
    def bounce(to):
        chanop.post("/bouncer", json={"usernames": ["alice"], "room_title": to})

    def hearers():
        everyone = alice, chanop, admin
        return [each.title for each in everyone if lines(each, room=vault, since="2001-01-01")]

    vault = room(e2, "Vault", locked=True)
    bounce("Vault")
    assert say(alice, "Psst")["chatter"][0]["msgtext"] == "Psst"
    assert hearers() == ["alice", "root"]
    bounce("outside")
    assert hearers() == ["root"]
    admin.post(f"/nodes/{vault}/action/delete")
    assert hearers() == []


def test_suspensions_hold_for_founders_and_copiers(e2, admin):
    parlour = room(e2)
    enter(admin, parlour)
    e2.seed(suspensions=[{"user": "root", "type": "changeroom"}])
    made = admin.post("/chatroom/create_room", json={"room_title": "Attic"}).json()
    assert (made["room_title"], made["otherUsersData"]["currentRoomId"]) == ("Attic", parlour)
    assert view(admin)["availableRooms"][-1] == {"room_id": made["room_id"], "title": "Attic"}
    e2.seed(suspensions=[{"user": "root", "type": "room"}])
    with e2.unchanged():
        copy = admin.post(f"/nodes/{parlour}/action/clone", json={"title": "Cellar"})
    assert outcome(copy) == (403, {"error": "You have been suspended from creating new rooms"})
