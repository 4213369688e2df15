"""Tags, categories and series: the labels that an entry is filed under."""

from collections.abc import Iterable, Sequence
from datetime import datetime

from sqlalchemy import (
    BigInteger,
    bindparam,
    delete,
    func,
    insert,
    select,
    update,
)
from sqlmodel import col

from models.opentil.generated import wire
from models.opentil.tables import Label, LabelKind, LabelRef, Tagging
from triptych.kit.db import sequences
from triptych.kit.db.expressions import LIMIT, OFFSET, matches, one_of, select_by
from triptych.kit.db.queries import Query, Write
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Problems, RuleError
from triptych.opentil.paging import Page, Paging

_ONE_PER_ENTRY: tuple[LabelKind, ...] = ("category", "series")

_OF_KIND = select_by(Label, "site_id", "kind")
_MOST_USED_FIRST = col(Label.entries_count).desc(), col(Label.slug)
_BY_SLUG = Query(_OF_KIND.where(*matches(Label, "slug")))
_BY_SLUGS = Query(_OF_KIND.where(one_of(col(Label.slug), "slugs")))
_OLDEST_FIRST = Query(_OF_KIND.order_by(col(Label.id)))
_BY_USE = Query(_OF_KIND.order_by(*_MOST_USED_FIRST))
_USED_TAG = (
    *matches(Label, "site_id"),
    col(Label.kind) == "tag",
    col(Label.entries_count) >= bindparam("least"),
)
_TAG_COUNT = Query(select(func.count()).where(*_USED_TAG))
_TAG_PAGE = select(Label).where(*_USED_TAG).limit(LIMIT).offset(OFFSET)
_TAGS_BY_USE = Query(_TAG_PAGE.order_by(*_MOST_USED_FIRST))
_TAGS_BY_SLUG = Query(_TAG_PAGE.order_by(col(Label.slug)))

_ADD_TO_COUNTS = Write(
    update(Label)
    .where(one_of(col(Label.id), "ids"))
    .values(entries_count=col(Label.entries_count) + bindparam("step"))
)
_ADD_TAGGINGS = Write(
    insert(Tagging).from_select(
        ["entry_id", "label_id"],
        select(bindparam("entry_id", type_=BigInteger), col(Label.id)).where(
            one_of(col(Label.id), "ids")
        ),
    )
)
_DELETE_TAGGINGS = Write(
    delete(Tagging).where(*matches(Tagging, "entry_id"), one_of(col(Tagging.label_id), "ids"))
)


class NoSuchLabel(RuleError):
    kind: LabelKind


def slug_of(name: str) -> str:
    """Names that differ only in case, or in `-` for a space, share a slug and so a label."""
    return "-".join(name.lower().split())


def find(db: Db, site_id: int, kind: LabelKind, name: str) -> Label | None:
    return _BY_SLUG.first(db, site_id=site_id, kind=kind, slug=slug_of(name))


def find_or_create(
    db: Db, site_id: int, kind: LabelKind, names: Sequence[str], now: datetime
) -> list[Label]:
    """A label for each distinct slug, in the order of the names."""
    slugs = [slug_of(name) for name in names]
    found = _BY_SLUGS.all(db, site_id=site_id, kind=kind, slugs=slugs) if slugs else []
    labels = {label.slug: label for label in found}
    for name, slug in zip(names, slugs, strict=True):
        if slug not in labels:
            labels[slug] = create(db, site_id, kind, name, now)
    return [labels[slug] for slug in dict.fromkeys(slugs)]


def create(
    db: Db, site_id: int, kind: LabelKind, name: str, now: datetime, id: int | None = None
) -> Label:
    return db.insert(
        Label,
        site_id=site_id,
        kind=kind,
        name=name.strip(),
        slug=slug_of(name),
        created_at=now,
        **sequences.fixed(id),
    )


def every(db: Db, site_id: int, kind: LabelKind) -> list[Label]:
    return (_BY_USE if kind == "tag" else _OLDEST_FIRST).all(db, site_id=site_id, kind=kind)


def tags(db: Db, site_id: int, paging: Paging, *, popular: bool, used: bool) -> Page[Label]:
    total = _TAG_COUNT.one(db, site_id=site_id, least=int(used))
    query = _TAGS_BY_USE if popular else _TAGS_BY_SLUG
    return paging.fetch(db, query, total, site_id=site_id, least=int(used))


def of_kind(labels: Iterable[LabelRef], kind: LabelKind) -> list[LabelRef]:
    return [label for label in labels if label["kind"] == kind]


def category_id(labels: Iterable[LabelRef]) -> int | None:
    return next((label["id"] for label in of_kind(labels, "category")), None)


def check_ids(db: Db, site_id: int, fields: wire.EntryChanges, problems: Problems) -> None:
    for kind in _ONE_PER_ENTRY:
        if (id := getattr(fields, f"{kind}_id")) is not None:
            label = db.get(Label, id)
            if label is None or (label.site_id, label.kind) != (site_id, kind):
                problems.add(f"{kind}_id", NoSuchLabel(kind))


def chosen(
    db: Db, site_id: int, current: list[LabelRef], fields: wire.EntryChanges, now: datetime
) -> list[LabelRef]:
    """An entry's labels after these changes. Those that are new to the site are created."""
    labels = of_kind(current, "tag")
    if fields.tag_names is not None:
        names = [name.lower() for name in fields.tag_names if name.strip()]
        labels = [_reference(tag) for tag in find_or_create(db, site_id, "tag", names, now)]
    for kind in _ONE_PER_ENTRY:
        sent = fields.given(f"{kind}_id", f"{kind}_name")
        id, name = sent.get(f"{kind}_id"), sent.get(f"{kind}_name") or ""
        if id is not None:
            labels.append(_reference(db.get_one(Label, id)))
        elif name.strip():
            labels += map(_reference, find_or_create(db, site_id, kind, [name], now))
        elif not sent:
            labels += of_kind(current, kind)
    return labels


def relabel(db: Db, entry_id: int, before: list[LabelRef], after: list[LabelRef]) -> None:
    """Brings the taggings and the labels' counts in line with an entry's new labels."""
    added = [label for label in after if label not in before]
    removed = [label for label in before if label not in after]
    for labels, step, taggings in ((removed, -1, _DELETE_TAGGINGS), (added, 1, _ADD_TAGGINGS)):
        if labels:
            _ADD_TO_COUNTS.run(db, ids=[label["id"] for label in labels], step=step)
        if tag_ids := [tag["id"] for tag in of_kind(labels, "tag")]:
            taggings.run(db, entry_id=entry_id, ids=tag_ids)


def _reference(label: Label) -> LabelRef:
    return LabelRef(kind=label.kind, id=label.id, name=label.name, slug=label.slug)
