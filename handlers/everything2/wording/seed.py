"""The words for what is wrong with a seed document."""

from handlers.everything2.errors import sentence
from triptych.everything2.seed import names, people, talk
from triptych.refusals import Wording

WORDING: Wording = {
    names.NamesNothing: lambda error: f"names no {' or '.join(error.types)}: {error.title!r}",
    people.BuiltInHasId: lambda _: "cannot be chosen for a built-in group",
    talk.Unreachable: lambda error: f"cannot be reached: {sentence(error.cause)}",
}
