from collections import Counter
from collections.abc import Iterable

from sqlalchemy import bindparam, func, select
from sqlmodel import col

from bench.community.rows import START, moment, skewed, store, text
from bench.load import Case
from models.everything2.tables import (
    E2node,
    Message,
    MessageTally,
    Node,
    Presence,
    Softlink,
    User,
    Usergroup,
    Writeup,
)
from triptych.everything2.core import builtin, name_index
from triptych.everything2.people import credentials, sessions, usergroups
from triptych.everything2.writing import writeups
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.service import Service

PER_E2NODE = 4
_LAST_ID = Query(select(func.max(col(Node.id))))
_IDS_AFTER = Query(
    select(col(Node.id)).where(col(Node.id) > bindparam("last")).order_by(col(Node.id))
)


def fill(service: Service, db: Db, rows: int) -> list[Case]:
    """Half of the rows are writeups and half messages. The star is the reader."""
    count = rows // 2
    users = _nodes(db, "user", ((f"user{n}", 0, "") for n in range(rows // 20 + 2)))
    name_index.add(db, users)
    authors = [skewed(users, n) for n in range(count)]
    totals = Counter(authors)
    today = START.date()
    store(
        db, User, ({"node_id": i, "stocked_on": today, "writeup_count": totals[i]} for i in users)
    )
    store(db, Presence, ({"user_id": id} for id in users))
    topic = _write(db, authors)
    letter = {"box": "inbox", "archived": False, "group_id": 0}
    messages = (
        letter | {"user_id": id, "author_id": authors[-n], "sent_at": moment(n), "text": text(n)}
        for n, id in enumerate(authors)
    )
    store(db, Message, messages)
    store(db, MessageTally, (letter | {"user_id": id, "messages": n} for id, n in totals.items()))

    star = credentials.change_password(db, db.get_one(User, users[0]), None)
    # A name that is rare, so that a search which scans the titles cannot stop early.
    credentials.register(db, "Nightingale", None, START)
    group = usergroups.create(db, "Night owls", star.node_id, START)
    db.update(db.get_one(Usergroup, group.id), owner_id=star.node_id)
    candidates = f"/api/usergroups/{group.id}/action/search?q=ingal"
    cookie = {"Cookie": f"userpass={sessions.cookie_for(service, star)}"}
    return [
        Case("Everything2: e2node", f"/api/e2nodes/{topic}", cookie),
        Case("Everything2: new writeups", "/api/newwriteups", cookie),
        Case("Everything2: inbox", "/api/messages", cookie),
        Case("Everything2: search by name", "/api/node_search?q=user1&scope=users", cookie),
        Case("Everything2: search by author", "/api/user_search?username=user0", cookie),
        Case("Everything2: group candidates", candidates, cookie),
    ]


def _write(db: Db, authors: list[int]) -> int:
    """Files a writeup of each author, and gives an e2node that also has softlinks."""
    titles = [f"Topic {n}" for n in range(len(authors) // PER_E2NODE + 1)]
    topics = _nodes(db, "e2node", ((title, builtin.CONTENT_EDITORS, "") for title in titles))
    store(db, E2node, ({"node_id": id, "created_by": authors[0]} for id in topics))
    store(db, Softlink, ({"e2node_id": topics[0], "target_id": i, "hits": 1} for i in topics[1:21]))
    type = writeups.types(db)[0]
    texts = (
        (writeups.title_for(titles[n // PER_E2NODE], type.title), author, text(n))
        for n, author in enumerate(authors)
    )
    filed = (
        {"node_id": id, "author_id": authors[n], "e2node_id": topics[n // PER_E2NODE]}
        | {"position": n % PER_E2NODE, "type_id": type.node_id, "published_at": moment(n)}
        for n, id in enumerate(_nodes(db, "writeup", texts))
    )
    store(db, Writeup, filed)
    return topics[0]


def _nodes(db: Db, type: str, nodes: Iterable[tuple[str, int, str]]) -> list[int]:
    """Takes a title, an author and a text for each, and gives their ids."""
    last = _LAST_ID.one(db)
    made = (
        {"type": type, "title": title, "title_key": title.lower(), "doctext": doctext}
        | {"author_id": author, "created_at": moment(n)}
        for n, (title, author, doctext) in enumerate(nodes)
    )
    store(db, Node, made)
    return _IDS_AFTER.all(db, last=last)
