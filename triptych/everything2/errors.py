"""The one refusal that Everything2 adds to the kit's."""

from triptych.refusals import Refusal


class Declined(Refusal):
    """Most of these are reported inside a 200. `keys` go beside the error."""

    def __init__(
        self, message: str, *, reason: str | None = None, status: int = 200, **keys: object
    ) -> None:
        super().__init__(message, reason=reason)
        self.status = status
        self.keys = keys
