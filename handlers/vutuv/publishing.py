"""Answers a request for a public page in the format that it asks for."""

from collections.abc import Sequence
from dataclasses import dataclass
from urllib.parse import urlencode

from handlers.vutuv import browser
from handlers.vutuv.formats import html, markdown, text, vcard, xml
from handlers.vutuv.formats.labels import Labels
from handlers.vutuv.formats.outlines import outline
from models.base import Wire
from models.vutuv.tables import Member
from triptych.kit.spec.documents import Json
from triptych.server.call import Call
from triptych.server.http import Reply, Request
from triptych.server.pages import render
from triptych.vutuv.core import paging
from triptych.vutuv.members import members

# Of those that `Accept` names, the first one here wins.
_MEDIA_TYPES = {
    "md": ["text/markdown"],
    "html": ["text/html"],
    "vcf": ["text/vcard"],
    "json": ["application/json"],
    "xml": ["application/xml", "text/xml"],
    "txt": ["text/plain"],
}


@dataclass(frozen=True)
class Consent:
    search: bool = True
    ai: bool = True

    @classmethod
    def of(cls, member: Member) -> "Consent":
        return cls(not member.noindex, not member.noai)

    @classmethod
    def for_posts(cls, author: Member) -> "Consent":
        """Opting out of search covers the profile only."""
        return cls(ai=not author.noai)

    @property
    def headers(self) -> dict[str, str]:
        ai, search = ("yes" if allowed else "no" for allowed in (self.ai, self.search))
        signal = {"Content-Signal": f"ai-train={ai}, search={search}, ai-input={ai}"}
        robots = ["noindex"] * (not self.search) + ["noai", "noimageai"] * (not self.ai)
        return signal | ({"X-Robots-Tag": ", ".join(robots)} if robots else {})


# For contact details, lists of people and restricted posts, whatever the member's flags say.
CLOSED = Consent(search=False, ai=False)


def format_of(request: Request, *, has_card: bool = True) -> str:
    if extension := _extension(request):
        return extension
    accept = request.headers.get("accept", "").lower()
    named = (name for name, types in _MEDIA_TYPES.items() if any(map(accept.__contains__, types)))
    return next((name for name in named if has_card or name != "vcf"), "html")


def _extension(request: Request) -> str | None:
    extension = request.path.rpartition(".")[2]
    return extension if extension in _MEDIA_TYPES else None


class Visit:
    """Only HTML knows who is logged in. The other formats are anonymous, and may be cached."""

    def __init__(self, call: Call[None], *, has_card: bool = False) -> None:
        self._call = call
        self._say = Labels(call.request.query_text("lang"))
        self.format = format_of(call.request, has_card=has_card)
        self.viewer = browser.visitor(call) if self.format == "html" else None

    def member(self, slug: str) -> Member:
        return members.get(self._call.db, self.viewer, slug)

    def answer(
        self,
        model: Wire,
        consent: Consent,
        *,
        page: int | None = None,
        page_size: int = paging.PAGE_SIZE,
        emails: Sequence[Wire] = (),
    ) -> Reply:
        document, query = model.model_dump(), browser.query(self._call.request)
        document["url"] += query
        document["formats"] = {name: url + query for name, url in document["formats"].items()}
        if self.format == "html":
            turns = self._turns(page, page_size, document["total"]) if page else {}
            reply = self._html(document, turns)
        else:
            reply = self._file(document, emails)
        reply.headers |= consent.headers
        reply.headers["Link"] = (
            f'<{document["url"]}>; rel="canonical"; type="text/html", '
            f'<{self._call.root}/llms.txt>; rel="describedby"; type="text/markdown"'
        )
        return reply

    def _html(self, document: Json, turns: dict[str, str]) -> Reply:
        reply = render(
            self._call,
            "handlers.vutuv.pages",
            "outline.html",
            document=document,
            outline=html.rendered(self._call, outline(document, self._say)),
            turns=turns,
            say=self._say,
            viewer=self.viewer,
            origin=self._call.origin,
            here=browser.here(self._call.request),
        )
        reply.headers |= {"Cache-Control": "private, no-cache", "Vary": "accept"}
        return reply

    def _turns(self, page: int, size: int, total: int) -> dict[str, str]:
        """The neighbouring pages that exist."""
        shown = paging.offset(page, total, size) // size + 1
        return {
            label: "?" + urlencode(self._call.request.query | {"page": number}, errors="replace")
            for label, number in {"Previous": shown - 1, "Next": shown + 1}.items()
            if 0 <= (number - 1) * size < total
        }

    def _file(self, document: Json, emails: Sequence[Wire]) -> Reply:
        request, media_type = self._call.request, _MEDIA_TYPES[self.format][0]
        headers = {"Cache-Control": "public, max-age=300", "Vary": "accept"}
        body: Json | bytes = document
        if self.format in ("md", "txt"):
            write = markdown.write if self.format == "md" else text.write
            body = write(document, outline(document, self._say)).encode()
            headers["Vary"] = "accept, accept-language"
        if self.format == "md":
            headers["X-Markdown-Tokens"] = str(len(body) // 4 + 1)
        elif self.format == "xml":
            body = xml.write(document).encode()
        elif self.format == "vcf":
            body = vcard.write(document, [email.model_dump() for email in emails]).encode()
            headers["Content-Disposition"] = f'attachment; filename="{vcard.filename(document)}"'
        if not _extension(request):
            headers["Content-Location"] = self._call.root + browser.here(request, f".{self.format}")
        return Reply(body, headers=headers, content_type=f"{media_type}; charset=utf-8")
