"""The settings that members choose. The document lists them, with their values and defaults."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from functools import cache
from typing import Literal

from sqlalchemy import Nullable, bindparam, select, update
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Setting, User
from triptych.everything2.core import references
from triptych.everything2.people import balances, memberships, settings
from triptych.kit.db.expressions import matches, one_of
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Invalid, Missing
from triptych.kit.spec import documents, validation

# The switches that rules consult. Each is stored only while it is on.
Switch = Literal[
    "getofflinemsgs",
    "hidehomenodeUG",
    "hidelastseen",
    "no_bookmarkinformer",
    "no_bookmarknotification",
    "no_coolnotification",
    "no_editnotification",
    "nw_nojunk",
]
# It is a column of the user's, since every change of GP consults it.
_OPT_OUT = "GPoptout"
_HIDE_WEBLOG = "hide_weblog_"
_STORED = Query(
    select(col(User.gp_opt_out), Nullable(col(Setting.name)), Nullable(col(Setting.value)))
    .outerjoin(Setting, col(Setting.user_id) == User.node_id)
    .where(*matches(User, "node_id"))
)
_SWITCHED_ON = Query(
    select(col(Setting.name)).where(
        *matches(Setting, "user_id"), one_of(col(Setting.name), "names")
    )
)
_HOLDERS = Query(
    select(col(Setting.user_id)).where(
        one_of(col(Setting.user_id), "user_ids"), *matches(Setting, "name")
    )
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


def switched_on(db: Db, user_id: int, *names: Switch) -> set[str]:
    """Those of these switches that the user has on."""
    return set(_SWITCHED_ON.all(db, user_id=user_id, names=names))


def holders(db: Db, user_ids: Collection[int], name: Switch) -> set[int]:
    """Those of these users who have the switch on."""
    return set(_HOLDERS.all(db, user_ids=user_ids, name=name)) if user_ids else set()


def change(db: Db, user_id: int, changes: wire.PreferenceChanges) -> None:
    sent = changes.model_dump(exclude_unset=True)
    if _OPT_OUT in sent:
        _SET_OPT_OUT.run(db, node_id=user_id, gp_opt_out=sent.pop(_OPT_OUT))
    settings.put(db, user_id, {name: _stored(name, value) for name, value in sent.items()})


def change_leniently(db: Db, user_id: int, sent: Mapping[str, object]) -> None:
    """Skips unknown keys and bad values."""
    valid = {}
    for name in _defaults().keys() & sent.keys():
        with suppress(Invalid):
            validation.check("everything2", "PreferenceChanges", {name: sent[name]})
            valid[name] = sent[name]
    change(db, user_id, wire.PreferenceChanges.model_validate(valid))


def _labelled_weblogs(db: Db, user_id: int) -> list[int]:
    return sorted(id for id, _, label in memberships.weblogs_of(db, user_id) if label)


def arrange_weblog_menu(db: Db, user_id: int, menu: wire.WeblogMenu) -> None:
    shown = menu.weblogs or {}
    offered = filter(shown.__contains__, map(str, _labelled_weblogs(db, user_id)))
    flags = {f"{_HIDE_WEBLOG}{id}": not shown[id] for id in offered}
    if menu.nameify_weblogs is not None:
        flags["nameifyweblogs"] = menu.nameify_weblogs
    after = dict.fromkeys(settings.of(db, user_id), True) | flags
    flags["hidden_weblog"] = any(on for name, on in after.items() if name.startswith(_HIDE_WEBLOG))
    settings.put(db, user_id, {name: "1" if on else "" for name, on in flags.items()})


def _stored(name: str, value: str | int) -> str:
    """Empty for the default."""
    text = value if isinstance(value, str) else str(int(value))
    return text if text.strip() and text != _defaults()[name] else ""


def developer_vars(db: Db, user_id: int, now: datetime) -> dict[str, str]:
    stock = balances.of(db, user_id, now)
    user = stock.user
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
        "can_weblog": ",".join(map(str, _labelled_weblogs(db, user_id))),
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
