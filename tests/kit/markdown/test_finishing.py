"""The work on code and formulas is bounded, and its result follows from the text alone."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.operations.support import Person, accounts
from tests.support.servers import wait_until
from tests.vutuv.support import ok
from triptych.kit.markdown import worker

CODE = "```java\nint a;\n```\n"
COLOURED = '<span class="kt">int</span>'


@pytest.fixture
def ada(server):
    server.seed(**accounts("ada"))
    return Person(server, "ada")


def html(author, content):
    return ok(author.note(content), 201)["content_html"]


def test_a_stalling_lexer_costs_only_its_own_notes_colours(ada):
    stalling = "a\n" * 20_000
    assert html(ada, f"{CODE}```java\n{stalling}```\n$x$") == (
        '<pre><code class="language-java">int a;\n</code></pre>\n'
        f'<pre><code class="language-java">{stalling}</code></pre>\n'
        "<p><math><mi>x</mi></math></p>\n"
    )
    assert COLOURED in html(ada, CODE)


def test_a_block_past_the_allowance_stays_plain_and_later_ones_are_coloured(ada):
    dense = "[1]," * 20_000 + "\n"
    first, second = html(ada, f"```json\n{dense}```\n{CODE}").split("</pre>\n", 1)
    assert first == f'<pre><code class="language-json">{dense}</code>'
    assert COLOURED in second


def test_a_text_comes_out_the_same_whatever_the_process_has_loaded(ada):
    blocks = "".join(f"```py,{number}\nif a: b\n```\n" for number in range(50))
    worker._PROCESS.stop()
    entry = ok(ada.note(blocks), 201)
    assert entry["content_html"].count('<span class="k">') == 39
    again = ada.opentil.patch(f"/entries/{entry['id']}", json={"entry": {"content": blocks + "\n"}})
    assert again.json()["content_html"] == entry["content_html"]


def test_notes_written_at_once_each_get_their_own_code_and_formula(ada):
    notes = [f"```py\n{number}\n```\n${number}$" for number in range(12)]
    with ThreadPoolExecutor(6) as pool:
        for number, result in enumerate(pool.map(lambda note: html(ada, note), notes)):
            assert f'<span class="mi">{number}</span>' in result
            assert f"<mn>{number}</mn>" in result


def test_a_process_that_has_ended_or_frozen_is_replaced(ada, monkeypatch):
    html(ada, f"{CODE}1")
    worker._PROCESS._running.kill()
    worker._PROCESS._running.wait()
    assert COLOURED in html(ada, f"{CODE}2")
    with monkeypatch.context() as patch:
        patch.setattr(worker, "_LAST_RESORT_SECONDS", 0.05)
        os.kill(worker._PROCESS._running.pid, signal.SIGSTOP)
        assert "int a;" in html(ada, f"{CODE}3")
    assert COLOURED in html(ada, f"{CODE}4")


def test_the_process_ends_with_its_input_as_when_the_server_is_killed(ada):
    html(ada, CODE)
    process = worker._PROCESS._running
    process.stdin.close()
    wait_until(lambda: process.poll() == 0)
    assert COLOURED in html(ada, f"{CODE}again")
