"""Everything2's messages and chatter, for its tests."""


def send(client, to, message="Hello", **fields):
    return client.post("/messages/create", json={"for": to, "message": message, **fields})


def texts(client, **params):
    return [message["msgtext"] for message in client.get("/messages", params=params).json()]


def ignore(client, name):
    assert client.post("/messageignores/create", json={"ignore": name}).status_code == 200


def say(client, message):
    return client.post("/chatter/create", json={"message": message}).json()


def lines(client, **params):
    """Each line's author and text."""
    found = client.get("/chatter/", params=params).json()
    return [(message["author_user"]["title"], message["msgtext"]) for message in found]


def enter(client, room_id):
    return client.post("/chatroom/change_room", json={"room_id": room_id})


def room(e2, title="Parlour", **fields):
    return e2.seed(rooms=[{"title": title, **fields}])["rooms"][title]


def gp(client):
    return client.get(f"/users/{client.id}").json()["GP"]


def queries(client, server, path):
    """The count for a GET, without the write that marks presence."""
    return server.count_queries(lambda: client.get(path, headers={"X-Ajax-Idle": "1"}))
