import base64
import hashlib
from functools import cached_property
from typing import Any

from triptych.check.scene import Actor, Scene, unique

_CALLBACK = "http://localhost/callback"
_VERIFIER = "v" * 43
_OLD_ENOUGH = 7 * 24 * 60  # Minutes, to publish a job posting.
_VACANCY: dict[str, Any] = {
    "title": "Baker",
    "workplace_type": "remote",
    "remote_countries": ["DE"],
    "employment_type": "volunteer",
    "apply_kind": "message",
    "publish": True,
}


class Vutuv(Scene):
    api = "vutuv"

    def new_account(self, minutes_ago: int = _OLD_ENOUGH, **token: Any) -> Actor:
        slug, secret = unique("m"), unique("vutuv_pat_")
        member = {
            "slug": slug,
            "minutes_ago": minutes_ago,
            "emails": [{"value": f"{slug}@example.com", "public": True}],
            "tokens": [{"token": secret, **token}],
        }
        return Actor.bearing(secret, slug, self.seed(members=[member])["members"][slug])

    def with_token(self, token: str) -> Actor:
        profile = self.call(Actor.bearing(token), "get_me")
        return Actor.bearing(token, profile["slug"], profile["id"])

    @cached_property
    def stranger(self) -> Actor:
        return self.new_account()

    @cached_property
    def unscoped(self) -> Actor:
        return self.new_account(scopes=[])

    @cached_property
    def friend(self) -> Actor:
        friend = self.new_account()
        self.seed(connections=[{"requester": friend.name, "recipient": self.me.name}])
        return friend

    @cached_property
    def blocked(self) -> Actor:
        blocked = self.new_account()
        self.seed(blocks=[{"blocker": self.me.name, "blocked": blocked.name}])
        return blocked

    @cached_property
    def sociable(self) -> Actor:
        """The main role, once it has a friend."""
        return self.friend and self.me

    def _entry(self, operation: str, **fields: Any) -> Any:
        return self.call(self.me, operation, **fields)["entry"]

    @cached_property
    def job(self) -> Any:
        return self._entry("create_work_experience", title="Baker", organization="Crumb & Co")

    @cached_property
    def link(self) -> Any:
        return self._entry("create_link", value="https://example.org/")

    @cached_property
    def account(self) -> Any:
        return self._entry("create_social_media_account", provider="GitHub", value=unique("a"))

    @cached_property
    def address(self) -> Any:
        return self._entry("create_address", description="Work", country="Germany")

    @cached_property
    def phone_number(self) -> Any:
        return self._entry("create_phone_number", value="+49 30 901820", number_type="Work")

    @cached_property
    def language(self) -> Any:
        return self._entry("create_language", language_code="is", proficiency="b1")

    @cached_property
    def qualification(self) -> Any:
        return self._entry("create_qualification", name="Master Baker")

    @cached_property
    def messenger(self) -> Any:
        return self._entry("create_messenger", provider="Telegram", value=unique("baker"))

    @cached_property
    def tag(self) -> Any:
        return self._entry("add_user_tag", name=unique("tag"))

    @cached_property
    def connection_request(self) -> Any:
        return self.call(self.stranger, "request_connection", self.me.name)

    @cached_property
    def suitor(self) -> Actor:
        """The stranger, once they have asked to connect."""
        return self.connection_request and self.stranger

    @cached_property
    def image(self) -> Any:
        return self.send(self.me, "upload_post_image", files={"image": ("a.png", self.png)}).json()

    @cached_property
    def post(self) -> Any:
        return self.call(self.me, "create_post", body="Good morning", tags=["baking"])

    @cached_property
    def author(self) -> Actor:
        """The main role, once it has posted."""
        return self.post and self.me

    @cached_property
    def friends_post(self) -> Any:
        return self.call(self.friend, "create_post", body="Good evening")

    @cached_property
    def answered_post(self) -> Any:
        self.call(self.friend, "create_reply", self.post["id"], body="And to you")
        return self.post

    @cached_property
    def restricted_post(self) -> Any:
        denials = [{"denied_user_id": self.stranger.id}]
        return self.call(self.friend, "create_post", body="Between us", denials=denials)

    @cached_property
    def message(self) -> Any:
        return self.call(self.friend, "message_user", self.me.name, body="Hello")

    @cached_property
    def message_request(self) -> Any:
        return self.call(self.stranger, "message_user", self.me.name, body="May I?")

    @cached_property
    def email(self) -> Any:
        return self.call(self.me, "list_emails", self.me.name)["entries"][0]

    @cached_property
    def today(self) -> dict[str, str]:
        year, month, day = self.post["published_on"].split("-")
        return {"year": year, "month": month, "day": day}

    @cached_property
    def newcomer(self) -> Actor:
        return self.new_account(minutes_ago=0)

    @cached_property
    def organization(self) -> str:
        """The slug of one in which nobody has a role."""
        slug = unique("o")
        self.seed(organizations=[{"slug": slug, "name": "Crumb", "city": "Kiel", "country": "DE"}])
        return slug

    @cached_property
    def draft_posting(self) -> Any:
        return self.call(self.me, "create_job_posting", title="Baker")

    @cached_property
    def posting(self) -> Any:
        posting = self.call(self.me, "create_job_posting", **_VACANCY)
        return posting | {"slug": posting["url"].rpartition("/")[2]}

    @cached_property
    def closed_posting(self) -> Any:
        return self.call(self.me, "close_job_posting", self.posting["id"], reason="filled")

    @cached_property
    def recruiter(self) -> Actor:
        """A member who has as many postings on the board as one may."""
        recruiter = self.new_account()
        self.seed(job_postings=[_VACANCY | {"poster": recruiter.name}] * 3)
        return recruiter

    @cached_property
    def app(self) -> dict[str, str]:
        app = {"client_id": unique("vutuv_app_"), "client_secret": unique("vutuv_sec_")}
        self.seed(apps=[{"name": "Digest", "redirect_uris": [_CALLBACK], **app}])
        return app

    @cached_property
    def consent(self) -> dict[str, str]:
        challenge = base64.urlsafe_b64encode(hashlib.sha256(_VERIFIER.encode()).digest())
        return {
            "member": self.me.name,
            "client_id": self.app["client_id"],
            "redirect_uri": _CALLBACK,
            "scope": "profile:read",
            "code_challenge": challenge.decode().rstrip("="),
        }

    @cached_property
    def exchange(self) -> dict[str, str]:
        """The form that turns a code into tokens."""
        return self.app | {
            "grant_type": "authorization_code",
            "code": self.control("authorize_app", **self.consent)["code"],
            "redirect_uri": _CALLBACK,
            "code_verifier": _VERIFIER,
        }

    @cached_property
    def revocation(self) -> dict[str, str]:
        tokens = self.send(self.guest, "exchange_token", data=self.exchange).json()
        return self.app | {"token": tokens["refresh_token"]}
