"""Turns the blocks of code in sanitised HTML into coloured code and typeset formulas.

The allowance decides which of them are tried, by their text alone. The limit on time is several
times what those take, so it only stops a lexer that stalls.
"""

import re
from collections.abc import Iterable
from html import unescape

from triptych.kit.content import html
from triptych.kit.markdown import worker
from triptych.kit.markdown.allowance import STEPS, Allowance
from triptych.kit.markdown.maths import tex_of

# In sanitised HTML only the renderer can have written this.
CODE = re.compile(
    r'(?P<pre><pre>)?<code class="language-(?P<language>[^"]*+)">(?P<text>[^<]*+)</code>'
    r"(?(pre)</pre>)"
)
_WORD_OR_SIGN = re.compile(r"\w+|\S")
_MAY_DEFINE_MACRO = re.compile(r"(?:def|let|command)\b")
_STEPS_PER_CALL, _STEPS_PER_CHARACTER, _STEPS_PER_WORD = 100, 3, 15
_STEPS_PER_LANGUAGE = 25_000  # Charged also if its lexer is loaded already, or results would vary.
_STEPS_FOR_MACROS = 5000
_LEAST_SECONDS, _SECONDS_FOR_ALL_STEPS = 0.5, 1.0


def with_maths_and_colours(safe: str, allowance: Allowance) -> str:
    """A block that cannot be typeset or coloured with what is left stays as it is."""
    blocks = list(CODE.finditer(safe))
    formulas = (_formula(block) for block in blocks if _language(block) == "math")
    code = (_code(block) for block in blocks if _language(block) not in ("math", "mermaid"))
    done = _run("typeset", formulas, allowance) | _run("highlight", code, allowance)
    room = html.MAX_RENDERED_BYTES - len(safe.encode())

    def finished(block: re.Match[str]) -> str:
        nonlocal room
        better = _finished(block, done) or block[0]
        if (growth := len(better.encode()) - len(block[0].encode())) > room:
            return block[0]
        room -= growth
        return better

    return CODE.sub(finished, safe)


def _language(block: re.Match[str]) -> str:
    return unescape(block["language"]).lower()


def _code(block: re.Match[str]) -> worker.Arguments:
    return unescape(block["text"]), _language(block)


def _formula(block: re.Match[str]) -> worker.Arguments:
    text = unescape(block["text"])
    return tex_of(text), bool(block["pre"]) or text.startswith("$$")


def _run(
    task: worker.Task, wanted: Iterable[worker.Arguments], allowance: Allowance
) -> dict[worker.Arguments, str | None]:
    calls, languages, before = [], set(), allowance.steps
    for text, option in dict.fromkeys(wanted):
        steps = _STEPS_PER_CALL + len(text) * _STEPS_PER_CHARACTER
        if task == "highlight":
            steps += len(_WORD_OR_SIGN.findall(text)) * _STEPS_PER_WORD
            steps += _STEPS_PER_LANGUAGE * (option not in languages)
        elif _MAY_DEFINE_MACRO.search(text):
            steps += _STEPS_FOR_MACROS
        if steps <= allowance.steps:
            allowance.spend(steps)
            calls.append((text, option))
            languages.add(option)
    if not calls:
        return {}
    seconds = _LEAST_SECONDS + _SECONDS_FOR_ALL_STEPS * (before - allowance.steps) / STEPS
    return dict(zip(calls, worker.run(task, calls, seconds), strict=True))


def _finished(block: re.Match[str], done: dict[worker.Arguments, str | None]) -> str | None:
    if (language := _language(block)) == "mermaid":
        return f'<pre><code class="language-{language}">{block["text"]}</code></pre>'
    if language == "math":
        return done.get(_formula(block))
    start, end = (place - block.start() for place in block.span("text"))
    spans = done.get(_code(block))
    return spans and block[0][:start] + spans + block[0][end:]
