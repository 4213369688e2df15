"""What a handler or a page is given."""

from dataclasses import dataclass
from datetime import datetime
from typing import Generic, TypeVar

from triptych.kit.db.transaction import Db
from triptych.kit.service import Service
from triptych.server.http import Request

C = TypeVar("C", covariant=True)


@dataclass(slots=True)
class Call(Generic[C]):
    """`caller` is who was authenticated: None for an anonymous request, and on pages."""

    service: Service
    request: Request
    db: Db
    now: datetime
    caller: C

    @property
    def origin(self) -> str:
        """What every URL in an answer begins with."""
        return self.request.origin

    @property
    def root(self) -> str:
        """What every path in an answer begins with."""
        return self.service.settings.root_path
