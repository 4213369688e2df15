"""What the documents cannot say: who calls an operation, and with which of the demo's ids."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

Headers = dict[str, str]
Values = Mapping[str, object]


@dataclass(frozen=True)
class Write:
    """To prove that it writes, `mark` must come or go in the answer of the read `shown_by`."""

    operation: str
    body: Any
    shown_by: str
    mark: str = "{n}"


@dataclass(frozen=True)
class Plan:
    caller: Headers
    writes: list[Write]
    # Path and query parameters by operation. A required one that is missing takes its example.
    values: Mapping[str, Values]
    # Who tries, in turn, a read that `caller` is refused.
    staff: Sequence[Headers] = ()
    # What to do just before an operation is measured, where its data does not last.
    preludes: Mapping[str, Callable[[], object]] = field(default_factory=dict)


def alike(operations: str, **values: object) -> dict[str, Values]:
    return dict.fromkeys(operations.split(), values)
