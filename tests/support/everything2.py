"""Everything2's people and content, for its tests."""

from contextlib import contextmanager

from triptych.kit.db import migrations

PASSWORD = "correct-horse"
UNKNOWN = 99_999_999
BROKEN = {"node_id": 0, "title": "(unknown)", "type": "(unknown)"}


def fail(error, success=0):
    return {"success": success, "error": error}


def outcome(answer):
    """The status, and the body if there is one."""
    return answer.status_code, answer.json() if answer.content else None


def refusal(answer):
    """The status and the error, for a body whose `message` is free text."""
    return answer.status_code, answer.json()["error"]


class Community:
    def __init__(self, server):
        self.server = server
        self.guest = server.client("/api")

    def seed(self, **part):
        """The new ids, by kind and title."""
        return self.server.seed(everything2=part)["everything2"]

    def user(self, title, **fields):
        """Adds a user. Gives their logged-in client, which also has `id`, `title` and `ref`."""
        self.seed(users=[{"title": title, "passwd": PASSWORD, **fields}])
        return self.log_in(title)

    def log_in(self, title, password=PASSWORD):
        client = self.server.client("/api")
        answer = client.post("/sessions/create", json={"username": title, "passwd": password})
        assert answer.status_code == 200, answer.text
        client.id, client.title = answer.json()["user"]["node_id"], title
        client.ref = {"node_id": client.id, "title": title, "type": "user"}
        return client

    def group(self, title, *members, **fields):
        """The id of a new group of these clients or names."""
        names = [member if isinstance(member, str) else member.title for member in members]
        seeded = self.seed(usergroups=[{"title": title, "members": names, **fields}])
        return seeded["usergroups"][title]

    def writeup(self, author, title="Tea", **fields):
        """The ids of a new writeup and of its e2node, which is made if it is new."""
        ids = self.seed(writeups=[{"title": title, "author": author.title, **fields}])
        return *ids["writeups"].values(), *ids["e2nodes"].values()

    def snapshot(self):
        """Every stored row, apart from who was last seen when."""
        tables = migrations.metadata().tables
        names = [
            name for name in tables if name.startswith("everything2_") and "presence" not in name
        ]
        with self.server.service.database.transaction() as db:
            return {
                name: sorted(map(repr, db.connection().execute(tables[name].select())))
                for name in names
            }

    @contextmanager
    def unchanged(self):
        before = self.snapshot()
        yield
        assert self.snapshot() == before
