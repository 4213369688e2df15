"""All that differs between the APIs. Each has a `handlers.<api>.dialect.dialect`."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from typing import Any, Generic, TypeVar

from models.control.generated.wire import Seed
from triptych.kit.auth.rate_limits import RateLimit
from triptych.refusals import Refusal
from triptych.seeding import loader
from triptych.server import bodies
from triptych.server.call import Call
from triptych.server.http import JSON, Reply, Request
from triptych.server.operation import Operation

C = TypeVar("C")


@dataclass(frozen=True)
class Charge:
    key: str
    rate_limit: RateLimit
    cost: int = 1


@dataclass(frozen=True)
class Demo:
    """The demo's public credentials, and a command that works when pasted."""

    logins: Sequence[tuple[str, str]]
    tokens: Mapping[str, str]  # The first token of each login that has one.
    curl: str

    @property
    def token(self) -> str | None:
        return next(iter(self.tokens.values()), None)


class Dialect(ABC, Generic[C]):
    """The hooks, in the order in which a request meets them. `C` is the type of a caller.

    Where `operation` is None, no route matched; the request ends in NoRoute unless a hook
    refuses it first.
    """

    # Every path at or below one of these is answered in this API's format, known or not.
    prefixes: Sequence[str]
    # A pattern for more prefixes. Of two that are equally deep, one in `prefixes` wins.
    prefix_pattern: str | None = None
    json_type = JSON
    common_query: Sequence[str] = ()  # Parameters of every operation, which only its guide names.

    def intercept(self, request: Request) -> Reply | None:
        """Runs before routing. It may rewrite `request.path`, or answer at once."""
        return None

    def admit(self, call: Call[None], operation: Operation | None) -> None:
        """Raises for what is refused whoever asks."""

    @abstractmethod
    def authenticate(self, call: Call[None], operation: Operation | None) -> C | None:
        """The caller, or None. A secured operation then answers None with Unauthorized."""

    def charge(self, call: Call[C | None], operation: Operation | None) -> Charge | None:
        """The rate limit that this request counts against. The outcome goes to `request.usage`."""
        return None

    def permits(self, caller: C, scope: str) -> bool:
        return False

    def parse(self, request: Request, operation: Operation) -> Any:
        """The body as JSON values. Unless a form is both declared and sent, it is read as JSON."""
        sent = bodies.media_type(request)
        if sent == bodies.MULTIPART and sent in operation.accepts:
            return bodies.multipart(request)
        if sent == bodies.FORM and sent in operation.accepts:
            return bodies.form(request)
        return bodies.json(request)

    @abstractmethod
    def format_error(
        self, refusal: Refusal, request: Request, operation: Operation | None
    ) -> Reply:
        """The answer for any refusal. Its status defaults to the refusal's."""

    def finish(self, reply: Reply, request: Request) -> None:
        """Sees every answer, errors too, once its body is bytes."""

    def demo(self, seed: Seed, origin: str) -> Demo | None:
        return None


def dialect_of(api: str) -> Dialect[Any]:
    dialect: Dialect[Any] = import_module(f"handlers.{api}.dialect").dialect
    return dialect


def demos(origin: str) -> dict[str, Demo]:
    found = {
        api: dialect_of(api).demo(file.seed, origin) for api, file in loader.demo_files().items()
    }
    return {api: demo for api, demo in found.items() if demo}
