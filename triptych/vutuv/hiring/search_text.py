"""The words of a text, and the language of the board's `q`."""

import re
import unicodedata
from typing import NamedTuple

from triptych.kit.content.text import fold
from triptych.vutuv.core import text

LONGEST_SEARCH = 255
# The signs at the end of `C++` and `C#` belong to the word.
_WORD = re.compile(r"[^ +#]+(?:(?<!\d)(?:\+\+|#)(?![^ +#]))?")
_PIECE = re.compile(r'[,|]|-?"[^"]*"?\*?|[^\s,|"]+')
_QUOTES = str.maketrans(dict.fromkeys("“”„", '"'))
_SEPARATORS = (",", "|", "or", "oder")


class Phrase(NamedTuple):
    """One word, or several in a row."""

    words: list[str]
    is_open: bool  # Its last word may go on.
    is_excluded: bool

    @property
    def in_a_row(self) -> str:
        """What the result of `in_a_row` holds if the text has this phrase."""
        return " " + " ".join(self.words) + ("" if self.is_open else " ")


def words(source: str) -> list[str]:
    """Runs of letters, digits and their marks, in any script."""
    folded = text.INVISIBLE.sub("", fold(source)).replace("\xad", "")
    others = {sign for sign in set(folded) if unicodedata.category(sign)[0] not in "LMN"}
    return _WORD.findall(folded.translate(dict.fromkeys(map(ord, others - {"+", "#"}), " ")))


def in_a_row(*texts: str) -> str:
    """Each word has a blank on both sides, and no phrase runs from one text into the next."""
    return "\n".join(f" {' '.join(words(source))} " for source in texts)


def alternatives(search: str) -> list[list[Phrase]]:
    """A text is found if it fits all phrases of any one. A search without a word has none."""
    found: list[list[Phrase]] = [[]]
    for piece in _PIECE.findall(search[:LONGEST_SEARCH].translate(_QUOTES)):
        if piece.lower() in _SEPARATORS:
            found.append([])
        elif its_words := words(piece):
            is_open = piece.rstrip('"').endswith("*")
            found[-1].append(Phrase(its_words, is_open, is_excluded=piece.startswith("-")))
    return [phrases for phrases in found if phrases]
