"""Tags, categories and series: the labels that an entry is filed under."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from sqlalchemy import bindparam
from sqlmodel import col, delete, func, insert, select, update

from models.opentil.generated import wire
from models.opentil.tables import Entry, Label, LabelKind, LabelRef, Tagging
from triptych.kit.db.prepared import Prepared
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems
from triptych.opentil.paging import Page, Paging

_SINGLE: tuple[LabelKind, ...] = ("category", "series")
_POPULAR = [col(Label.entries_count).desc(), col(Label.slug)]
_BY_SLUG: Prepared[Label] = Prepared(
    select(Label).filter_by(**{name: bindparam(name) for name in ("site_id", "kind", "slug")})
)
_COUNT: Prepared[None] = Prepared(
    update(Label)
    .filter_by(id=bindparam("label_id"))
    .values(entries_count=Label.entries_count + bindparam("step"))
)
_TAG: Prepared[None] = Prepared(
    insert(Tagging).values(entry_id=bindparam("entry_id"), label_id=bindparam("label_id"))
)


def slug_of(name: str) -> str:
    """Names that differ only in case, or in `-` for a space, share a slug and so a label."""
    return "-".join(name.lower().split())


def find(db: Db, site_id: int, kind: LabelKind, name: str) -> Label | None:
    """Read-only."""
    return _BY_SLUG.first(db, site_id=site_id, kind=kind, slug=slug_of(name))


def by_id(db: Db, site_id: int, kind: LabelKind, id: int) -> Label | None:
    label = db.session.get(Label, id)
    return label if label and (label.site_id, label.kind) == (site_id, kind) else None


def obtain(db: Db, site_id: int, kind: LabelKind, name: str, now: datetime) -> Label:
    return find(db, site_id, kind, name) or db.session.insert(
        Label(site_id=site_id, kind=kind, name=name.strip(), slug=slug_of(name), created_at=now)
    )


def every(db: Db, site_id: int, kind: LabelKind) -> Sequence[Label]:
    query = select(Label).where(Label.site_id == site_id, Label.kind == kind)
    return db.session.exec(query.order_by(*(_POPULAR if kind == "tag" else [col(Label.id)]))).all()


def tags(db: Db, site_id: int, paging: Paging, *, popular: bool, used: bool) -> Page[Label]:
    wanted = [Label.site_id == site_id, Label.kind == "tag", Label.entries_count >= int(used)]
    query = select(Label).where(*wanted).order_by(*(_POPULAR if popular else [col(Label.slug)]))
    return paging.fetch(db, query, db.session.exec(select(func.count()).where(*wanted)).one())


def of_kind(labels: Iterable[LabelRef], kind: LabelKind) -> list[LabelRef]:
    return [label for label in labels if label["kind"] == kind]


def check_ids(db: Db, site_id: int, fields: wire.EntryChanges, problems: Problems) -> None:
    for kind in _SINGLE:
        id = getattr(fields, f"{kind}_id")
        if id is not None and not by_id(db, site_id, kind, id):
            problems.add(f"{kind}_id", f"is no {kind} of this site")


def chosen(db: Db, entry: Entry, fields: wire.EntryChanges, now: datetime) -> list[LabelRef]:
    """The entry's labels after these changes. Those that are new to the site are created."""
    labels = of_kind(entry.labels, "tag")
    if fields.tag_names is not None:
        found = (
            obtain(db, entry.site_id, "tag", it.lower(), now)
            for it in fields.tag_names
            if it.strip()
        )
        labels = list({label.id: _ref(label) for label in found}.values())
    for kind in _SINGLE:
        sent = fields.given(f"{kind}_id", f"{kind}_name")
        id, name = sent.get(f"{kind}_id"), sent.get(f"{kind}_name") or ""
        if id is not None:
            labels.append(_ref(db.session.get_one(Label, id)))
        elif name.strip():
            labels.append(_ref(obtain(db, entry.site_id, kind, name, now)))
        elif not sent:
            labels += of_kind(entry.labels, kind)
    return labels


def refile(db: Db, entry_id: int, before: list[LabelRef], after: list[LabelRef]) -> None:
    """Brings the taggings and the labels' counts in line with an entry's new labels."""
    added = [label for label in after if label not in before]
    removed = [label for label in before if label not in after]
    for labels, step in ((added, 1), (removed, -1)):
        for label in labels:
            _COUNT.run(db, label_id=label["id"], step=step)
    for label in of_kind(removed, "tag"):
        db.session.exec(delete(Tagging).filter_by(entry_id=entry_id, label_id=label["id"]))
    for label in of_kind(added, "tag"):
        _TAG.run(db, entry_id=entry_id, label_id=label["id"])


def _ref(label: Label) -> LabelRef:
    return LabelRef(kind=label.kind, id=label.id, name=label.name, slug=label.slug)
