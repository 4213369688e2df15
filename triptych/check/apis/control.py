from functools import cached_property

from triptych import CONTROL
from triptych.check.apis.opentil import Opentil
from triptych.check.apis.vutuv import Vutuv
from triptych.check.scene import Actor, Scene


class Control(Scene):
    api = CONTROL

    def new_account(self) -> Actor:
        return Actor.bearing(self.target.control_token or "")

    @cached_property
    def opentil(self) -> Opentil:
        self._forget_faults()
        return Opentil(self.target, self.http)

    @cached_property
    def vutuv(self) -> Vutuv:
        self._forget_faults()
        return Vutuv(self.target, self.http)

    @property
    def snapshot(self) -> str:
        self.send(self.me, "save_snapshot", "fuzzed")
        return "fuzzed"

    def _forget_faults(self) -> None:
        """Those that the fuzzer has ordered would hit the scene's own requests."""
        self.control("reset")
