"""Add Everything2's built-in nodes, under the ids that its clients know."""

from collections.abc import Iterable
from datetime import UTC, datetime

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

CREATED = datetime(1999, 11, 13, tzinfo=UTC)
GODS, LAST_ID = 114, 2_200_000
# By type, each title followed by its id.
NODES = {
    "nodetype": """nodetype 1, document 3, nodelet 9, superdoc 14, user 15, usergroup 16,
        e2node 116, writeup 117, writeuptype 118, room 545241, sustype 1399991, category 1522375,
        e2poll 1685242, notification 1930710, draft 2035430, publication_status 2199997""",
    "user": """Guest User 779713, Cool Man Eddie 839239, EDB 373113, Klaproth 952215,
        Virgil 1080927, everyone 373682, Webster 1913 176726, Giant Teddy Bear 1527919,
        Content_Salvage 2199999, Fiery Teddy Bear 2200000""",
    "usergroup": """gods 114, Content Editors 923653, chanops 1969185, edev 838015,
        clientdev 1199641, E2Docs 1882128, CST_Group 2199998""",
    "writeuptype": """person 249, thing 250, idea 251, place 252, definition 177599,
        personal 1721675, lede 1795854, fiction 1871558, poetry 1871559, review 1871572,
        log 1871573, recipe 1871705, essay 1873013, event 1882121, dream 1893266, how-to 1952055,
        opinion 2100439, help 2100440""",
    "publication_status": """public 2035424, private 2035425, shared 2035426, findable 2035427,
        review 2045477, removed 2045920, insured 2047076, nuked 2047878""",
    "sustype": """chat 1877740, room 2051262, topic 1875017, changeroom 2116318, vote 1399994,
        cool 1399996, writeup 1877739, homenodepic 1400005, email 1948205""",
    "nodelet": """Other Users 91, Epicenter 262, New Writeups 263, Vitals 165437,
        Chatterbox 170070, Personal Links 174581, Random Nodes 457857, Everything Developer 836984,
        Statistics 838296, ReadThis 1157024, Notelet 1290534, Recent Nodes 1322699,
        Master Control 1687135, Current User Poll 1689202, Favorite Noders 1876005,
        New Logs 1923735, Usergroup Writeups 1924754, Notifications 1930708, Categories 1935779,
        Most Wanted 1986723, Recommended Reading 2027508, Sign in 2029388, Messages 2044453,
        Neglected Drafts 2051342, For Review 2068913, Quick Reference 2146276""",
    "notification": """e2poll 1930854, nodenote 1930989, cooled 1930720, favorite 1930837,
        weblog 1930850, experience 1930852, frontpage 1930853, newcomment 1930993,
        bookmark 1931545, achievement 1931728, mostwanted 1935408, socialBookmark 1936586,
        gp 1959540, voting 1961735, newdiscussion 1980269, writeupedit 1981770,
        newbiewriteup 2016463, blankedwriteup 2027665, draft for review 2045486,
        editor removed writeup 2047070, author removed writeup 2047531,
        chanop dragged user 2054467, chanop borged user 2054468""",
}
_BLANK = {int: 0, bool: False, str: ""}


def _ids(type: str) -> dict[str, int]:
    entries = (entry.strip().rpartition(" ") for entry in NODES[type].split(","))
    return {title: int(id) for title, _, id in entries}


def _insert(name: str, rows: Iterable[dict[str, object]]) -> None:
    """A required column that a row leaves out is zero or empty."""
    table = sa.Table(f"everything2_{name}", sa.MetaData(), autoload_with=op.get_bind())
    blank = {
        it.name: [] if isinstance(it.type, sa.JSON) else _BLANK.get(it.type.python_type)
        for it in table.columns
        if not it.nullable
    }
    op.bulk_insert(table, [blank | row for row in rows])


def upgrade() -> None:
    _insert(
        "nodes",
        (
            {"id": id, "type": type, "title": title, "title_key": title.lower()}
            | {"author_id": id if type == "user" else GODS, "created_at": CREATED}
            for type in NODES
            for title, id in _ids(type).items()
        ),
    )
    users = _ids("user").values()
    _insert("users", ({"node_id": id, "stocked_on": CREATED.date()} for id in users))
    _insert("presence", ({"user_id": id} for id in users))
    _insert("usergroups", ({"node_id": id} for id in _ids("usergroup").values()))
    _insert(
        "node_parameters",
        (
            {"node_id": _ids("nodetype")[type], "name": name, "value": "1"}
            for type in ("writeup", "draft", "nodelet")
            for name in ("disable_cool", "disable_bookmark")
        ),
    )
    if op.get_bind().dialect.name == "postgresql":
        op.execute(f"SELECT setval(pg_get_serial_sequence('everything2_nodes', 'id'), {LAST_ID})")
