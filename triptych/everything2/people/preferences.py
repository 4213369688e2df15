"""The settings that members choose. The document lists them, with their values and defaults."""

from collections.abc import Sequence
from datetime import datetime
from functools import cache

from models.everything2.generated import wire
from models.everything2.tables import User
from triptych.everything2.core import references
from triptych.everything2.people import balances, memberships, settings
from triptych.kit.db.transaction import Db
from triptych.kit.spec import documents
from triptych.refusals import NotFound

# It is a column of the user's, since every change of GP consults it.
_OPT_OUT = "GPoptout"


@cache
def _defaults() -> dict[str, str]:
    declared = documents.schema("everything2", "Preferences")["properties"]
    return {name: str(schema["default"]) for name, schema in declared.items()}


def of(db: Db, user_id: int) -> wire.Preferences:
    opt_out = {_OPT_OUT: db.session.get_one(User, user_id).gp_opt_out}
    return wire.Preferences.model_validate({**_defaults(), **settings.of(db, user_id), **opt_out})


def is_on(db: Db, user_id: int, name: str) -> bool:
    """For a switch, which is off by default."""
    return bool(settings.get(db, user_id, name))


def change(db: Db, user_id: int, changes: wire.PreferenceChanges) -> None:
    sent = changes.model_dump(exclude_unset=True)
    if _OPT_OUT in sent:
        db.session.get_one(User, user_id).gp_opt_out = sent.pop(_OPT_OUT)
    settings.put(db, user_id, {name: _stored(name, value) for name, value in sent.items()})


def _stored(name: str, value: str | int) -> str:
    """Empty for the default."""
    text = value if isinstance(value, str) else str(int(value))
    return text if text.strip() and text != _defaults()[name] else ""


def developer_vars(db: Db, user_id: int, now: datetime) -> dict[str, str]:
    stock = balances.of(db, user_id, now)
    user = stock.user
    held = {
        **user.model_dump(include={"mission", "motto", "specialties", "employment"}),
        _OPT_OUT: int(user.gp_opt_out),
        "infravision": int(user.infravision),
        "cools": stock.cools,
        "tokens": user.tokens,
        "easter_eggs": user.easter_eggs,
        "spin_wheel": user.spins,
        "personal_nodelet": "<br>".join(user.personal_links),
        "can_weblog": ",".join(map(str, memberships.weblog_labels(db, user_id))),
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
            raise NotFound(f"There is no nodelet {id}", reason="nodelet_not_found")
    settings.put(db, user_id, {"nodelets": ",".join(map(str, dict.fromkeys(ids)))})
