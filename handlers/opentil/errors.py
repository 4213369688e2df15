"""The error envelope."""

from models.opentil.generated import wire
from triptych.kit.errors import FieldError
from triptych.refusals import InvalidInput, Refusal
from triptych.server.http import Reply

_KINDS = {
    400: ("invalid_request_error", "bad_request"),
    401: ("authentication_error", "unauthorized"),
    403: ("authorization_error", "insufficient_scope"),
    404: ("not_found_error", "not_found"),
    405: ("invalid_request_error", "method_not_allowed"),
    409: ("conflict_error", "conflict"),
    413: ("invalid_request_error", "payload_too_large"),
    415: ("invalid_request_error", "unsupported_content_encoding"),
    422: ("validation_error", "validation_failed"),
    429: ("rate_limit_error", "rate_limited"),
    500: ("api_error", "internal_error"),
    503: ("api_error", "service_unavailable"),
}


def describe(refusal: Refusal) -> wire.ErrorInfo:
    type, code = _KINDS.get(refusal.status) or _KINDS[refusal.status // 100 * 100]
    details = list(map(_detail, refusal.errors)) if isinstance(refusal, InvalidInput) else None
    return wire.ErrorInfo(
        type=type, code=refusal.reason or code, message=refusal.message, details=details
    )


def refuse(refusal: Refusal) -> Reply:
    return Reply(wire.ErrorEnvelope(error=describe(refusal)), refusal.status)


def sentence(error: FieldError) -> str:
    return f"{error.field.replace('_', ' ').capitalize()} {error.message}"


def _detail(error: FieldError) -> wire.ErrorDetail:
    return wire.ErrorDetail(field=error.field, message=sentence(error))
