"""The storage of the Connexion and FastAPI peers: SQLModel sessions, one commit a request."""

from datetime import UTC, datetime
from typing import Any

from sqlalchemy import event
from sqlmodel import Session, col, create_engine, select

from bench.peers.common import DATABASE, ORIGIN, configure, page_meta, stamp, tag_fields
from models.opentil.tables import Entry, Label, LabelRef, Site, Tagging, Token
from triptych.kit.auth.secrets import digest
from triptych.opentil.entries import rendered
from triptych.opentil.slugs import parameterize

Json = dict[str, Any]
engine = create_engine(f"sqlite:///{DATABASE}", connect_args={"timeout": 60}, pool_size=40)
event.listen(engine, "connect", configure)


def session() -> Session:
    return Session(engine, expire_on_commit=False)


def site_of(db: Session, token: str) -> Site | None:
    query = select(Site).join(Token).where(Token.digest == digest(token), col(Site.enabled))
    return db.exec(query).first()


def read(db: Session, site: Site, id: int) -> Json | None:
    entry = db.get(Entry, id)
    return _full(site, entry) if entry and entry.site_id == site.id else None


def listing(db: Session, site: Site, page: int, per_page: int) -> Json:
    query = select(Entry).where(Entry.site_id == site.id)
    query = query.order_by(col(Entry.sorted_at).desc(), col(Entry.id).desc())
    data = [
        _shared(site, entry) | {"excerpt": entry.excerpt, "category_name": None}
        for entry in db.exec(query.offset((page - 1) * per_page).limit(per_page))
    ]
    return {"data": data, "meta": page_meta(page, per_page, site.entries_count)}


def create(db: Session, site: Site, title: str, content: str, tag_names: list[str]) -> Json | None:
    """None if the content or the slug exists."""
    columns = rendered(content)
    slug, now = parameterize(title), datetime.now(UTC)
    own = select(Entry.id).where(Entry.site_id == site.id)
    for taken in (Entry.content_digest == columns["content_digest"], Entry.slug == slug):
        if db.exec(own.where(taken)).first():
            return None
    known = select(Label).where(Label.site_id == site.id, Label.kind == "tag")
    found = {tag.slug: tag for tag in db.exec(known.where(col(Label.slug).in_(tag_names)))}
    tags = [found[name] for name in tag_names]
    entry = Entry(
        site_id=site.id,
        title=title,
        title_key=title.casefold(),
        slug=slug,
        labels=[LabelRef(kind="tag", id=tag.id, name=tag.name, slug=tag.slug) for tag in tags],
        published_at=now,
        sorted_at=now,
        created_at=now,
        updated_at=now,
        **columns,
    )
    db.add(entry)
    site.sqlmodel_update({"entries_count": Site.entries_count + 1})
    for tag in tags:
        tag.sqlmodel_update({"entries_count": Label.entries_count + 1})
    db.flush()
    db.add_all(Tagging(label_id=tag.id, entry_id=entry.id) for tag in tags)
    db.commit()
    return _full(site, entry)


def _full(site: Site, entry: Entry) -> Json:
    return _shared(site, entry) | {
        "content_html": entry.content_html,
        "hidden": False,
        "meta_description": entry.meta_description,
        "meta_image": entry.meta_image,
        "lang": entry.lang,
        "category": None,
        "series": None,
    }


def _shared(site: Site, entry: Entry) -> Json:
    return tag_fields(entry.labels) | {
        "id": str(entry.id),
        "title": entry.title,
        "slug": entry.slug,
        "content": entry.content,
        "summary": entry.summary,
        "published": entry.published_at is not None,
        "published_at": stamp(entry.published_at),
        "first_published_at": stamp(entry.first_published_at or entry.published_at),
        "visibility": entry.visibility,
        "views_count": entry.views_count,
        "unique_views_count": entry.unique_views_count,
        "category_id": None,
        "source": entry.source,
        "agent_name": entry.agent_name,
        "agent_model": entry.agent_model,
        "url": f"{ORIGIN}/@{site.username}/{entry.slug}",
        "created_at": stamp(entry.created_at),
        "updated_at": stamp(entry.updated_at),
    }
