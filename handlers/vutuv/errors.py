"""Problem documents."""

from typing import Any

from models.vutuv.generated import wire
from triptych.kit.errors import BadImage, FieldError, Problems, RuleError
from triptych.refusals import (
    Conflict,
    Forbidden,
    InvalidInput,
    MissingScope,
    NoRoute,
    NotFound,
    RateLimited,
    Refusal,
    TooLarge,
    Unauthorized,
)
from triptych.server.http import PROBLEM_JSON, Reply, phrase
from triptych.vutuv.hiring import postings
from triptych.vutuv.social import connections, follows, messages


class BadCursor(Refusal):
    default = "The cursor is changed, expired or from another list. Start again without one."


class Blocked(Forbidden):
    pass


class Unreachable(Forbidden):
    pass


class RestrictedPost(Conflict):
    pass


class AudienceLocked(Conflict):
    pass


class RequestPending(Conflict):
    pass


class AttributionDenied(Forbidden):
    pass


class AccountTooNew(Forbidden):
    pass


class QuotaExceeded(Conflict):
    pass


class NotEditable(Conflict):
    pass


class NotCloseable(Conflict):
    pass


class CannotDiscard(Conflict):
    pass


class TooManyRequests(RateLimited):
    pass


# Any other refusal has the name of its status.
_TITLES: dict[type[Refusal], str] = {
    BadCursor: "Bad cursor",
    MissingScope: "Missing scope",
    Blocked: "Blocked",
    Unreachable: "Unavailable",
    RestrictedPost: "Restricted post",
    AudienceLocked: "Audience locked",
    RequestPending: "Request pending",
    AttributionDenied: "Attribution denied",
    AccountTooNew: "Account too new",
    QuotaExceeded: "Quota exceeded",
    NotEditable: "Not editable",
    NotCloseable: "Not closeable",
    CannotDiscard: "Cannot discard",
    TooLarge: "File too large",
    InvalidInput: "Validation failed",
    RateLimited: "Rate limit exceeded",
    TooManyRequests: "Too many new requests",
}
# The rules about one field that give the whole problem its title.
_FIELD_TITLES: dict[type[RuleError], str] = {
    BadImage: "Invalid image",
    follows.FollowsOneself: "Cannot follow yourself",
    connections.ConnectsWithOneself: "Cannot connect with yourself",
    messages.MessagesOneself: "Cannot message yourself",
    postings.UnknownOrganization: "Unknown organization",
}
_HEADERS: dict[type[Refusal], dict[str, str]] = {
    Unauthorized: {"WWW-Authenticate": 'Bearer realm="vutuv API", error="invalid_token"'},
    RateLimited: {"Retry-After": "3600"},
}
BLANK = "can't be blank"
ABSENT = ("required", "null", "blank")


def refuse(refusal: Refusal) -> Reply:
    refusal = _plain(refusal)
    fields: dict[str, Any] = {"detail": refusal.message, "reason": refusal.reason}
    title = _TITLES.get(type(refusal)) or phrase(refusal.status).capitalize()
    if isinstance(refusal, MissingScope):
        fields["required_scope"] = refusal.scope
    elif isinstance(refusal, InvalidInput):
        fields = {"errors": _by_field(refusal.errors), "reason": _reason(refusal.errors)}
        title = _field_title(refusal.errors) or title
    problem = wire.Problem(title=title, status=refusal.status, **fields)
    headers = dict(_HEADERS.get(type(refusal), {}))
    return Reply(problem, refusal.status, headers, f"{PROBLEM_JSON}; charset=utf-8")


def refuse_client(refusal: Refusal) -> Reply:
    """OAuth's endpoints have errors of their own."""
    problems = refusal.errors if isinstance(refusal, InvalidInput) else Problems()
    if problems.about("grant_type"):
        return Reply(wire.OAuthError(error="unsupported_grant_type"), 400)
    if isinstance(refusal, Unauthorized) or problems.about("client_id", "client_secret"):
        return Reply(wire.OAuthError(error="invalid_client"), 401)
    if refusal.status >= 500:
        return Reply(wire.OAuthError(error="temporarily_unavailable"))
    return Reply(wire.OAuthError(error="invalid_request"), 400 if problems else refusal.status)


def refuse_in_text(refusal: Refusal) -> Reply:
    """For a public page that is not HTML. A query that is not even text names no page."""
    status = 404 if isinstance(refusal, InvalidInput) else _plain(refusal).status
    return Reply(phrase(status).encode(), status, content_type="text/plain; charset=utf-8")


def _plain(refusal: Refusal) -> Refusal:
    """An unknown path, a malformed id, and what is hidden or missing all get the one 404."""
    errors = refusal.errors if isinstance(refusal, InvalidInput) else ()
    places = {error.where for error in errors}
    is_unknown_path = isinstance(refusal, NoRoute) and not refusal.allowed
    if isinstance(refusal, NotFound) or is_unknown_path or "path" in places:
        return NotFound("It does not exist, or you may not see it.")
    if "query" in places:
        return BadCursor()
    return refusal


def _field_title(errors: Problems) -> str | None:
    for rule, title in _FIELD_TITLES.items():
        if any(isinstance(error.cause, rule) for error in errors):
            return title
    return None


def _by_field(errors: Problems) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {}
    for error in errors:
        listed = found.setdefault(str(error.path[0]) if error.path else "body", [])
        if (message := _message(error)) not in listed:
            listed.append(message)
    return found


def _message(error: FieldError) -> str:
    if error.rule in ABSENT and len(error.path) == 1:
        return BLANK
    if error.rule == "maxLength":
        return f"should be at most {error.limit} character(s)"
    if error.rule == "maxItems":
        return f"should have at most {error.limit} item(s)"
    if error.rule == "other" or (error.field.endswith("_year") and error.rule.endswith("imum")):
        return error.message
    if error.field.startswith("salary_") and error.rule == "minimum":
        return "must be greater than 0"
    return "is invalid"


def _reason(errors: Problems) -> str | None:
    if any(isinstance(error.cause, postings.UnknownOrganization) for error in errors):
        return "unknown_organization"
    if errors.about("denials"):
        return "invalid_denials"
    if about_images := errors.about("image_ids"):
        too_many = any(error.rule == "maxItems" for error in about_images)
        return "too_many_images" if too_many else "invalid_images"
    return None
