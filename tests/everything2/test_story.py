"""A newcomer's first day, from signing up to being found."""

import re


def test_a_newcomer_publishes_and_is_noticed(server, e2, guest):
    reader = e2.user("odile", level=4, votesleft=1, cools=1)

    account = {"username": "wren", "password": "first-light", "email": "wren@example.com"}
    assert guest.post("/signup", json=account).json()["success"] == 1
    login = {"username": "wren", "passwd": "first-light"}
    assert guest.post("/sessions/create", json=login).status_code == 403

    (mail,) = server.controller().get("/mail").json()["messages"]
    assert mail["to"] == "wren@example.com"
    link, browser = re.search(r"http\S+", mail["text"])[0], server.client()
    form = dict(re.findall(r'name="(\w+)" value="([^"]*)"', browser.get(link).text))
    assert browser.post(link.partition("?")[0], data=form | {"password": "first-light"}).is_success
    wren = e2.log_in("wren", "first-light")

    draft = wren.post("/drafts", json={"title": "Notes"}).json()["draft"]["node_id"]
    wren.post("/autosave", json={"node_id": draft, "doctext": "<p>It sings before dawn.</p>"})
    parent = wren.post(f"/drafts/{draft}/parent", json={"e2node_title": "Robin"}).json()["e2node"]
    types = {
        kind["title"]: kind["node_id"] for kind in wren.get("/writeuptypes").json()["writeuptypes"]
    }
    filing = {"parent_e2node": parent["node_id"], "wrtype_writeuptype": types["thing"]}
    assert wren.post(f"/drafts/{draft}/publish", json=filing).json()["writeup_id"] == draft

    (new,) = reader.get("/newwriteups").json()
    assert (new["title"], new["author"]) == ("Robin (thing)", wren.ref)
    reader.post(f"/vote/writeup/{new['node_id']}", json={"weight": 1})
    reader.post(f"/cool/writeup/{new['node_id']}")

    session = wren.get("/sessions").json()
    assert (session["display"]["newxp"], session["user"]["experience"]) == (20, 20)
    (writeup,) = wren.get(f"/e2nodes/{parent['node_id']}").json()["group"]
    assert writeup["doctext"] == "<p>It sings before dawn.</p>"
    assert (writeup["reputation"], writeup["cools"]) == (1, [reader.ref])
    (message,) = wren.get("/messages").json()
    assert message["author_user"]["title"] == "Cool Man Eddie"
    assert "[odile[user]]" in message["msgtext"]

    wren.post("/chatter/create", json={"message": "/me got a C! for [Robin]"})
    (line,) = reader.get("/chatter/").json()
    assert (line["author_user"], line["msgtext"]) == (wren.ref, "/me got a C! for [Robin]")

    assert guest.get("/node_search?q=wr").json()["results"] == [wren.ref]
    (found,) = guest.get("/user_search/?username=wren").json()["writeups"]
    assert (found["node_id"], found["parent_title"], found["cools"]) == (draft, "Robin", 1)
