from handlers.control import har, recorded
from handlers.control.names import operation_ids
from models.control.generated import wire
from triptych import APIS
from triptych.refusals import InvalidInput
from triptych.sandbox import journal
from triptych.sandbox.journal import Entry, Head, Journal
from triptych.server.call import Call


def _journal(call: Call[bool]) -> Journal:
    with call.db.commit_and_release():
        return journal.of(call.service)


def _find(
    call: Call[bool],
    api: str | None,
    operation: str | None,
    method: str | None,
    status: int | None,
    after: int | None,
    limit: int,
) -> tuple[list[Entry], int]:
    apis = [api] if api else APIS
    if operation and not any(operation in operation_ids(name) for name in apis):
        raise InvalidInput.field("operation", f"is no operationId of {' or '.join(apis)}")
    wanted = (api, operation, method and method.upper(), status)

    def is_wanted(head: Head) -> bool:
        return all(value == own for value, own in zip(wanted, head, strict=True) if value)

    return _journal(call).find(is_wanted, after or 0, limit)


def list_requests(
    call: Call[bool],
    api: str | None,
    operation: str | None,
    method: str | None,
    status: int | None,
    after: int | None,
    limit: int,
) -> wire.Journal:
    entries, total = _find(call, api, operation, method, status, after, limit)
    return wire.Journal(requests=[recorded.present(entry) for entry in entries], total=total)


def export_requests(
    call: Call[bool],
    api: str | None,
    operation: str | None,
    method: str | None,
    status: int | None,
    after: int | None,
    limit: int,
) -> wire.Har:
    return har.archive(_find(call, api, operation, method, status, after, limit)[0])


def clear_requests(call: Call[bool]) -> None:
    _journal(call).clear()


def get_coverage(call: Call[bool]) -> wire.Coverage:
    counts = _journal(call).counts()
    return wire.Coverage(
        apis={
            api: wire.ApiCoverage(
                called={id: counts[api, id] for id in operation_ids(api) if (api, id) in counts},
                not_called=[id for id in operation_ids(api) if (api, id) not in counts],
            )
            for api in APIS
        }
    )


def clear_coverage(call: Call[bool]) -> None:
    _journal(call).clear_counts()
