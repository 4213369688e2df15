"""What Everything2 answers when a rule is broken, in a module for each room of rules."""

from handlers.everything2.wording import core, economy, people, seed, staff, talk, writing
from triptych.refusals import Wording

WORDING: Wording = {
    error: words
    for room in (core, people, talk, writing, economy, staff, seed)
    for error, words in room.WORDING.items()
}
