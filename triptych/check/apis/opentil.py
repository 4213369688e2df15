import base64
import hashlib
from functools import cached_property
from typing import Any

from triptych.check.scene import Actor, Scene, unique


class Opentil(Scene):
    api = "opentil"

    def new_account(self, **token: Any) -> Actor:
        name, secret = unique("site"), unique("til_")
        self.seed(sites=[{"username": name, "tokens": [{"token": secret, **token}]}])
        return Actor.bearing(secret, name)

    @cached_property
    def stranger(self) -> Actor:
        return self.new_account()

    @cached_property
    def unscoped(self) -> Actor:
        return self.new_account(scopes=[])

    @cached_property
    def entry(self) -> Any:
        entry = {"content": unique("Note "), "category_name": "Tools", "series_name": "Basics"}
        return self.call(self.me, "create_entry", entry=entry | {"tag_names": ["git"]})

    @cached_property
    def upload(self) -> Any:
        checksum = base64.b64encode(hashlib.md5(self.png).digest()).decode()
        file = {"filename": "plan.png", "content_type": "image/png", "byte_size": len(self.png)}
        return self.call(self.me, "presign_upload", checksum=checksum, **file)["signed_id"]

    @cached_property
    def filled_upload(self) -> Any:
        self.send(self.guest, "upload_content", self.upload, data=self.png)
        return self.upload

    @cached_property
    def device(self) -> Any:
        return self.call(self.guest, "create_device_code")

    @cached_property
    def approved_device(self) -> Any:
        self.control("approve_device", user_code=self.device["user_code"], username=self.me.name)
        return self.device
