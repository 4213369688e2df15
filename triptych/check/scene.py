"""Real accounts and resources for the fuzzer, made through the API when they are first needed."""

import base64
import secrets
from dataclasses import dataclass, field
from functools import cached_property, reduce
from http.cookiejar import DefaultCookiePolicy
from importlib import import_module
from typing import Any, ClassVar

import requests

from triptych import CONTROL
from triptych.check.plan import load
from triptych.check.sources import base_path, routes
from triptych.check.target import Target
from triptych.kit.errors import SetupError

TIMEOUT = 60
_ABSENT = "$absent"


class OutOfReach(Exception):
    """Only a sandbox can make this, or only a run that may write."""


class Refused(SetupError):
    """The server turned down a request that sets the scene."""

    def __init__(self, answer: requests.Response) -> None:
        self.status = answer.status_code
        summary = f"{answer.request.method} {answer.url} answered {self.status}"
        super().__init__(f"{summary}: {answer.text!r:.200}" if answer.content else summary)


@dataclass(frozen=True)
class Actor:
    headers: dict[str, str] = field(default_factory=dict)
    name: str = ""
    id: int | str = ""

    @classmethod
    def bearing(cls, token: str, name: str = "", id: int | str = "") -> "Actor":
        return cls({"Authorization": f"Bearer {token}"}, name, id)


class Scene:
    """An API's subclass has a `cached_property` for each role and each kind of resource.

    A new scene shares nothing with the last, so the fuzzer may ruin whatever it is given.
    """

    api: ClassVar[str]
    guest = Actor()
    png = base64.b64decode(
        "iVBORw0KGgoAAAANSUhEUgAAAAQAAAADCAIAAAA7ljmRAAAAFElEQVR4nGNk"
        "aGhggAEmBiSAwgEAJRwBBuiKBHoAAAAASUVORK5CYII="
    )

    def __init__(self, target: Target, http: requests.Session | None = None) -> None:
        self.target = target
        if http is None:
            http = requests.Session()
            http.trust_env = False  # No proxy stands between us and a server of our own.
        self.http = http
        # An actor brings its own cookie.
        self.http.cookies.set_policy(DefaultCookiePolicy(allowed_domains=[]))

    @cached_property
    def me(self) -> Actor:
        """The main role: a new account in a sandbox, and the user's own in a deployment."""
        if self.target.is_sandbox:
            return self.new_account()
        if self.target.login:
            return self.log_in(*self.target.login)
        return self.with_token(self.target.token) if self.target.token else self.guest

    @property
    def base_url(self) -> str:
        return self.target.origin + base_path(self.api)

    def anew(self) -> "Scene":
        scene = type(self)(self.target, self.http)
        if not self.target.is_sandbox:
            scene.me = self.me
        return scene

    def probe(self) -> None:
        """A wrong address or credentials would make every check pass."""
        if operation := load(self.api).probe:
            try:
                self.send(self.me, operation)
            except Refused as refusal:
                if self.me is not self.guest or refusal.status != 401:
                    raise

    def new_account(self) -> Actor:
        raise NotImplementedError

    def log_in(self, name: str, password: str) -> Actor:
        raise SetupError(f"{self.api} has no login. Give --token")

    def with_token(self, token: str) -> Actor:
        return Actor.bearing(token)

    @cached_property
    def name(self) -> str:
        """One that nothing has yet."""
        return unique("name")

    def filled(self, generated: Any, wanted: Any) -> Any:
        """`generated` with the values of an aim merged into it."""
        if isinstance(wanted, dict):
            kept = generated if isinstance(generated, dict) else {}
            return {key: value for key, value in kept.items() if key not in wanted} | {
                key: self.filled(kept.get(key), value)
                for key, value in wanted.items()
                if value != _ABSENT
            }
        if isinstance(wanted, list):
            return [self.filled(None, item) for item in wanted]
        if isinstance(wanted, str) and wanted.startswith("$"):
            return reduce(_step, wanted[1:].split("."), self)
        return wanted

    def send(
        self, actor: Actor, operation: str, *ids: object, api: str | None = None, **request: Any
    ) -> requests.Response:
        """Calls an operation, with `ids` for its path's variables. It must succeed."""
        api = api or self.api
        method, path, writes = routes(api)[operation]
        if writes and not self.target.writable:
            raise OutOfReach
        return self.request(actor, method, path.format(*ids), api=api, **request)

    def request(
        self, actor: Actor, method: str, path: str, *, api: str | None = None, **request: Any
    ) -> requests.Response:
        api = api or self.api
        url = self.target.origin + base_path(api) + path
        try:
            answer = self.http.request(
                method,
                url,
                headers=actor.headers,
                timeout=TIMEOUT,
                allow_redirects=False,
                **request,
            )
        except requests.RequestException as error:
            raise SetupError(f"Cannot reach {self.target.origin}: {_root_cause(error)}") from None
        if not load(api).is_success(answer.status_code, answer.content):
            raise Refused(answer)
        return answer

    def call(self, actor: Actor, operation: str, *ids: object, **body: Any) -> Any:
        """Like `send`, with JSON both ways."""
        answer = self.send(actor, operation, *ids, json=body or None)
        return answer.json() if answer.content else None

    def control(self, operation: str, /, **body: Any) -> Any:
        if self.target.control_token is None:
            raise OutOfReach
        actor = Actor.bearing(self.target.control_token)
        answer = self.send(actor, operation, api=CONTROL, json=body or None)
        return answer.json() if answer.content else None

    def seed(self, **part: Any) -> Any:
        """Adds to this API's data, and gives the new ids."""
        return self.control("seed", **{self.api: part})[self.api]


def _root_cause(error: BaseException) -> BaseException:
    return _root_cause(error.__context__) if error.__context__ else error


def _step(holder: Any, name: str) -> Any:
    return holder[name] if isinstance(holder, dict) else getattr(holder, name)


def unique(stem: str) -> str:
    return f"{stem}{secrets.token_hex(6)}"


def scene_type(api: str) -> type[Scene]:
    found: type[Scene] = getattr(import_module(f"triptych.check.apis.{api}"), api.title())
    return found
