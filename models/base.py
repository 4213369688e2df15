"""The base of every generated wire model."""

from typing import Any

from pydantic import BaseModel, ConfigDict
from pydantic_core import MISSING


def _is_none(value: object) -> bool:
    return value is None


class Wire(BaseModel):
    """Types only: limits and patterns are checked against the document itself.

    An optional key whose value is None is left out of an answer. Where an answer's key is both
    optional and nullable, None is sent as null and the key is left out by not passing it.
    """

    # Most models are never used in a given process, so they are built on first use.
    model_config = ConfigDict(defer_build=True, validate_by_name=True, serialize_by_alias=True)

    @classmethod
    def __pydantic_init_subclass__(cls, **kwargs: Any) -> None:
        for field in cls.__pydantic_fields__.values():
            if field.json_schema_extra == {"sends_null": True}:
                field.default = MISSING
            elif field.default is None:
                field.exclude_if = _is_none

    def given(self, *names: str) -> dict[str, Any]:
        """The fields that the caller sent, nulls included; only `names`, if there are any."""
        sent = self.model_fields_set
        return {name: getattr(self, name) for name in names or sorted(sent) if name in sent}
