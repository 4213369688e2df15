"""The demo, through `curl`, with each kind of call that the published reference shows."""

import json
import subprocess

import pytest

JSON = ("-H", "Content-Type: application/json")
EDDIE = 839239


@pytest.fixture
def root(server, e2):
    server.load_demo("everything2")
    return e2.log_in("root")


@pytest.fixture
def curl(server, root):
    """Gives the JSON of an answer that is a real success."""

    def curl(method, path, body=None, options=()):
        command = ["curl", "-q", "--fail", "--silent", "--noproxy", "*", *options]
        command += ["-X", method, "-H", f"Cookie: userpass={root.cookies['userpass']}"]
        command += [] if body is None else [*JSON, "-d", json.dumps(body)]
        printed = subprocess.check_output([*command, f"{server.url}/api{path}"])
        answer = json.loads(printed)
        assert "error" not in answer, answer
        return answer

    return curl


@pytest.fixture
def id_of(root):
    return lambda type, title: root.get(f"/nodes/lookup/{type}/{title}").json()["node_id"]


def test_drafts_and_their_history(curl):
    id = curl("POST", "/drafts", {"title": "Fog", "doctext": "<p>Grey</p>"})["draft"]["node_id"]
    assert curl("GET", "/drafts?limit=20&offset=0")["drafts"][0]["node_id"] == id
    curl("PUT", f"/drafts/{id}", {"title": "Sea fog", "status": "findable"})
    assert curl("GET", f"/drafts/{id}")["draft"]["status"] == "findable"
    assert len(curl("GET", "/drafts/search?q=grey")["drafts"]) == 1
    assert curl("GET", "/drafts/search?q=sun&limit=10")["drafts"] == []
    version = curl("POST", "/autosave", {"node_id": id, "doctext": "<p>White</p>"})["autosave_id"]
    assert curl("GET", f"/autosave/{id}")["autosaves"][0]["doctext"] == "<p>Grey</p>"
    assert curl("GET", f"/autosave/{id}/history")["versions"][0]["autosave_id"] == version
    assert curl("POST", f"/autosave/{version}/restore", options=JSON)["node_id"] == id
    assert curl("DELETE", f"/autosave/{version}")["deleted"] == version
    assert curl("DELETE", f"/drafts/{id}")["draft_id"] == id


def test_messages_and_rooms(curl, id_of):
    sent = curl("POST", "/messages/create", {"for": "pip", "message": "Hi", "send_as": EDDIE})
    assert sent == {"successes": 1}
    (plea,) = curl("GET", f"/messages?for_user={EDDIE}&limit=25")
    assert plea["author_user"]["title"] == "pip"
    room = id_of("room", "The Boathouse")
    assert curl("POST", "/chatroom/change_room", {"room_id": room})["room_id"] == room
    assert curl("POST", "/chatroom/set_cloaked", {"cloaked": 1})["cloaked"] == 1
    made = curl("POST", "/chatroom/create_room", {"room_title": "Loft", "room_doctext": "Dry"})
    assert made["otherUsersData"]["currentRoom"] == "Loft"


def test_settings_and_personal_links(curl):
    assert curl("POST", "/preferences/set", {"vit_hidenodeinfo": 1, "num_newwus": 25})
    assert curl("GET", "/developervars/")["num_newwus"] == "25"
    curl("POST", "/personallinks/update", {"links": ["Bowline", "Oatcakes", "Semicolon"]})
    curl("POST", "/personallinks/add", {"title": "Slack water"})
    curl("DELETE", "/personallinks/delete/2")
    assert curl("GET", "/personallinks/get")["links"] == ["Bowline", "Oatcakes", "Slack water"]


def test_editors_tools(curl, id_of):
    id = id_of("writeup", "Bowline (how-to)")
    (note,) = curl("POST", f"/nodenotes/{id}/create", {"notetext": "Add a drawing"})["notes"]
    assert curl("GET", f"/nodenotes/{id}")["notes"] == [note]
    assert curl("DELETE", f"/nodenotes/{id}/{note['nodenote_id']}/delete")["count"] == 0
    assert curl("POST", f"/hidewriteups/{id}/action/hide")["notnew"] is True
    assert curl("POST", f"/hidewriteups/{id}/action/show")["notnew"] is False


def test_polls_and_the_wheel(curl, root, id_of):
    poll = {"poll_id": id_of("e2poll", "Morning cup")}
    assert curl("POST", "/poll/vote", poll | {"choice": 0})["poll"]["totalvotes"] == 3
    assert curl("POST", "/poll/delete_vote", poll | {"voter_user": root.id})["new_total"] == 2
    assert curl("POST", "/poll/delete_vote", poll)["new_total"] == 0
    assert curl("POST", "/wheel/spin", options=JSON)["user"]["spinCount"] == 1
