"""The settings that members choose. The document lists them, with their values and defaults."""

from collections.abc import Sequence
from datetime import datetime
from functools import cache

from sqlalchemy import Nullable, bindparam, select, update
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Setting, User
from triptych.everything2.core import references
from triptych.everything2.people import balances, memberships, settings
from triptych.kit.db.expressions import matches
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing
from triptych.kit.spec import documents

# It is a column of the user's, since every change of GP consults it.
_OPT_OUT = "GPoptout"
_STORED = Query(
    select(col(User.gp_opt_out), Nullable(col(Setting.name)), Nullable(col(Setting.value)))
    .outerjoin(Setting, col(Setting.user_id) == User.node_id)
    .where(*matches(User, "node_id"))
)
_SET_OPT_OUT = Write(
    update(User).where(*matches(User, "node_id")).values(gp_opt_out=bindparam("gp_opt_out"))
)


class NoSuchNodelet(Missing):
    node_id: int


@cache
def _defaults() -> dict[str, str]:
    declared = documents.schema("everything2", "Preferences")["properties"]
    return {name: str(schema["default"]) for name, schema in declared.items()}


def of(db: Db, user_id: int) -> wire.Preferences:
    rows = _STORED.all(db, node_id=user_id)
    chosen = {name: value for _, name, value in rows if name}
    return wire.Preferences.model_validate({**_defaults(), **chosen, _OPT_OUT: rows[0][0]})


def is_on(db: Db, user_id: int, name: str) -> bool:
    """For a switch, which is off by default."""
    return bool(settings.get(db, user_id, name))


def change(db: Db, user_id: int, changes: wire.PreferenceChanges) -> None:
    sent = changes.model_dump(exclude_unset=True)
    if _OPT_OUT in sent:
        _SET_OPT_OUT.run(db, node_id=user_id, gp_opt_out=sent.pop(_OPT_OUT))
    settings.put(db, user_id, {name: _stored(name, value) for name, value in sent.items()})


def _stored(name: str, value: str | int) -> str:
    """Empty for the default."""
    text = value if isinstance(value, str) else str(int(value))
    return text if text.strip() and text != _defaults()[name] else ""


def developer_vars(db: Db, user_id: int, now: datetime) -> dict[str, str]:
    stock = balances.of(db, user_id, now)
    user = stock.user
    labelled = sorted(id for id, _, label in memberships.weblogs_of(db, user_id) if label)
    held = {
        "mission": user.mission,
        "motto": user.motto,
        "specialties": user.specialties,
        "employment": user.employment,
        _OPT_OUT: int(user.gp_opt_out),
        "infravision": int(user.infravision),
        "cools": stock.cools,
        "tokens": user.tokens,
        "easter_eggs": user.easter_eggs,
        "spin_wheel": user.spins,
        "personal_nodelet": "<br>".join(user.personal_links),
        "can_weblog": ",".join(map(str, labelled)),
    }
    in_use = {name: str(value) for name, value in held.items() if value}
    return {"nodelets": ""} | settings.of(db, user_id) | in_use


def nodelets(db: Db, user_id: int) -> list[wire.Pair]:
    ids = [int(id) for id in settings.get(db, user_id, "nodelets").split(",") if id]
    found = references.by_id(db, ids)
    return [references.pair(found[id]) for id in ids if id in found]


def set_nodelets(db: Db, user_id: int, ids: Sequence[int]) -> None:
    found = references.by_id(db, ids)
    for id in ids:
        if found[id].type != "nodelet":
            raise NoSuchNodelet(id)
    settings.put(db, user_id, {"nodelets": ",".join(map(str, dict.fromkeys(ids)))})
