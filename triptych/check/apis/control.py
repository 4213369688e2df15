from functools import cached_property

from triptych import CONTROL
from triptych.check.apis.opentil import Opentil
from triptych.check.scene import Actor, Scene


class Control(Scene):
    api = CONTROL

    def new_account(self) -> Actor:
        return Actor.bearing(self.target.control_token or "")

    @cached_property
    def opentil(self) -> Opentil:
        # The faults that the fuzzer has ordered would hit the scene's own requests.
        self.control("reset")
        return Opentil(self.target, self.http)
