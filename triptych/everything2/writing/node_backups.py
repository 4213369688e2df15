"""Zips of an author's texts, which wait in the file store behind a secret URL."""

from collections import Counter
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from html import escape
from io import BytesIO
from time import thread_time
from typing import NamedTuple
from urllib.parse import quote
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from sqlalchemy import bindparam, delete, func, select
from sqlmodel import col

from models.everything2.generated import wire
from models.everything2.tables import Download, Node, NodeType, User
from triptych.everything2.core import file_keys, links, permissions, screening
from triptych.everything2.core.permissions import Actor
from triptych.everything2.people import users
from triptych.kit import randomness, threads
from triptych.kit.auth.rate_limits import RateLimit
from triptych.kit.auth.secrets import digest
from triptych.kit.content.text import fold
from triptych.kit.db.expressions import matches, one_of, select_by
from triptych.kit.db.queries import Query
from triptych.kit.db.transaction import Db
from triptych.kit.errors import Missing, RuleError
from triptych.kit.service import Service
from triptych.kit.stores.files import Files, discard_files, read_file, store_files
from triptych.kit.threads import Pool

PAGE = "/everything2/backups/{token}/{filename}"
MAX_NODES, MAX_BYTES = 20_000, 50_000_000
# Prose reaches the other limits well before this. Dense or tangled markup could take minutes.
MAX_CPU_SECONDS = 10
KEPT_FOR, MOST_KEPT = timedelta(hours=24), 5
PER_MEMBER = RateLimit(60, bucket=300)
# File systems take 255 bytes, and this leaves room for " (draft) (20000).html".
_MAX_STEM_BYTES = 234
_TYPES: dict[str, tuple[NodeType, ...]] = {
    "writeups": ("writeup",),
    "drafts": ("draft",),
    "both": ("writeup", "draft"),
}
_FOLDERS = {"raw": ("text",), "html": ("html",)}


class _Text(NamedTuple):
    title: str
    type: NodeType
    doctext: str


class Backup(NamedTuple):
    url: str
    filename: str
    files: int
    has_anothers_drafts: bool


_IS_WANTED = *matches(Node, "author_id"), one_of(col(Node.type), "types")
_SIZE: Query[tuple[int, int]] = Query(
    select(func.count(), func.coalesce(func.sum(func.length(Node.doctext)), 0)).where(*_IS_WANTED)
)
_TEXTS = Query(
    select(col(Node.title), col(Node.type), col(Node.doctext))
    .where(*_IS_WANTED)
    .order_by(col(Node.id)),
    _Text,
)
_OWN = Query(select_by(Download, "user_id").order_by(col(Download.id).desc()))
_BY_TOKEN = Query(select_by(Download, "token_digest"))
_SWEEP = Query(
    delete(Download)
    .where(col(Download.expires_at) <= bindparam("now"))
    .returning(col(Download.token_digest))
)


class UnknownContentType(RuleError):
    pass


class NothingToBackUp(RuleError):
    pass


class TooMuchToBackUp(RuleError):
    pass


class TooManyBackups(RuleError):
    pass


def create(
    service: Service,
    db: Db,
    actor: Actor,
    fields: wire.NodeBackupRequest,
    origin: str,
    now: datetime,
) -> Backup:
    threads.require(Pool.UPLOADS)  # A later restart would count this backup twice.
    name = (fields.for_noder or "").strip()
    author = users.named(db, name) if name and permissions.may(actor, "back_up_others") else actor
    if not (types := _TYPES.get(fields.content_type or "both")):
        raise UnknownContentType
    folders = _FOLDERS.get(fields.format or "", ("text", "html"))
    if not service.within_limit(db, f"everything2:backup:{actor.id}", PER_MEMBER, now):
        raise TooManyBackups
    texts = _texts(db, author.id, types)
    with db.commit_and_release(Pool.UPLOADS):
        content = _zipped(_files(texts, folders, origin))
    digits, token = f"{randomness.randbelow(10**7):07}", randomness.token_urlsafe(18)
    filename = f"{author.title}.{'-'.join(folders)}.{digits}.{now.date()}.zip"
    store_files(db, service.files, {file_keys.download(digest(token)): content})
    _keep(db, service.files, actor.id, token, filename, now)
    url = origin + PAGE.format(token=token, filename=quote(filename, safe=""))
    is_anothers = author.id != actor.id
    return Backup(url, filename, len(texts) * len(folders), is_anothers and "draft" in types)


def _texts(db: Db, author_id: int, types: Sequence[NodeType]) -> list[_Text]:
    """They are measured first, so that too many are never read."""
    count, characters = _SIZE.one(db, author_id=author_id, types=types)
    if not count:
        raise NothingToBackUp
    if count > MAX_NODES or characters > MAX_BYTES:
        raise TooMuchToBackUp
    return _TEXTS.all(db, author_id=author_id, types=types)


def _files(texts: list[_Text], folders: Sequence[str], origin: str) -> Iterator[tuple[str, str]]:
    for name, text in zip(_names(texts), texts, strict=True):
        if "text" in folders:
            yield f"text/{name}.txt", text.doctext
        if "html" in folders:
            page = links.expand_screened(screening.screen(text.doctext))
            yield f"html/{name}.html", f'<base href="{escape(origin)}/">\n{page}'


def _names(texts: list[_Text]) -> Iterator[str]:
    """No two are alike, even to a file system that ignores case."""
    taken: set[str] = set()
    repeats: Counter[str] = Counter()
    for text in texts:
        plain = "".join(sign if sign.isalnum() or sign in " &#;()" else "-" for sign in text.title)
        cut = plain.encode()[:_MAX_STEM_BYTES].decode(errors="ignore")
        name = stem = f"{cut} (draft)" if text.type == "draft" else cut
        while fold(name) in taken:
            repeats[fold(stem)] += 1
            name = f"{stem} ({repeats[fold(stem)]})"
        taken.add(fold(name))
        yield name


def _zipped(files: Iterator[tuple[str, str]]) -> bytes:
    output, size, deadline = BytesIO(), 0, thread_time() + MAX_CPU_SECONDS
    with ZipFile(output, "w") as archive:
        for name, text in files:
            content = text.encode()
            if (size := size + len(content)) > MAX_BYTES or thread_time() > deadline:
                raise TooMuchToBackUp
            # Without a time of its own, the entry would take the machine's and not the service's.
            entry = ZipInfo(name)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, ZIP_DEFLATED, compresslevel=1)
    return output.getvalue()


def _keep(db: Db, files: Files, user_id: int, token: str, filename: str, now: datetime) -> None:
    for old in _OWN.all(db, user_id=user_id)[MOST_KEPT - 1 :]:
        db.delete(old)
        discard_files(db, files, [file_keys.download(old.token_digest)])
    db.insert(
        Download,
        token_digest=digest(token),
        user_id=user_id,
        filename=filename,
        expires_at=now + KEPT_FOR,
    )


def read(db: Db, files: Files, token: str, filename: str, now: datetime) -> bytes:
    """The URL stands for whoever asked for it, so it fails while they are locked or deleted."""
    download = _BY_TOKEN.first(db, token_digest=digest(token))
    if download is None or download.filename != filename or download.expires_at <= now:
        raise Missing
    user = db.get(User, download.user_id)
    if user is None or user.locked:
        raise Missing
    content = read_file(db, files, file_keys.download(download.token_digest))
    if content is None:
        raise Missing
    return content


def sweep(db: Db, files: Files, now: datetime) -> None:
    discard_files(db, files, map(file_keys.download, _SWEEP.all(db, now=now)))
