"""Runs each page's `curl` examples in one shell, against the demo.

A call must succeed, unless its line ends with the status that it shows, as in `curl … # 503`.
A device code is approved at once, in place of the reader at the browser.
"""

import os
import re
import subprocess

import pytest

from tests.support import manual

ORIGIN = "http://127.0.0.1:8000"
# Whatever address an example names, curl connects only to the test's own server.
CHECKED_CURL = r"""
curl() {
  command curl "$@" -s --connect-to "::${SERVER#http://}" \
    -w '%{stderr}%{http_code} %{url}\n' 2>.outcome | tee .body
  local status url
  read -r status url <.outcome
  if [[ $url != "$SERVER"/* ]]; then status="not the documented origin"; false
  elif [[ $expected ]]; then [[ $status == "$expected" ]]
  else [[ $status == [23]?? ]] && ! grep -aqE '"success": ?(0|false)' .body
  fi || { echo "curl $*: $status $(<.body)" >&2; touch .failed; }
  if [[ $url == */device/code && $(<.body) =~ \"user_code\":\"[^\"]+\" ]]; then
    command curl -sf "$SERVER/_control/opentil/device" -H 'Authorization: Bearer sandbox' \
      --json "{${BASH_REMATCH[0]}, \"username\": \"mei\"}"
  fi
}
"""


def examples(page):
    blocks = manual.blocks(page, "sh", "bash", "shell", "console", "")
    return "".join(block for block in blocks if re.search(r"\bcurl ", block)).replace("\\\n", "")


def failures(script, server, folder):
    """What went wrong, if anything."""
    script = re.sub(r"(?ms)^curl ((?:(?!^curl ).)*?) # (\d{3})$", r"expected=\2 curl \1", script)
    shell = subprocess.run(
        ["bash", "-ec", CHECKED_CURL + script.replace(ORIGIN, server.url)],
        cwd=folder,
        env={"PATH": os.environ["PATH"], "HOME": str(folder), "SERVER": server.url},
        capture_output=True,
        text=True,
        errors="replace",
    )
    failed = shell.returncode or (folder / ".failed").exists()
    return (shell.stderr or f"The shell ended with {shell.returncode}") if failed else None


@pytest.mark.parametrize(
    "page", [page for page in manual.PAGES if examples(page)], ids=lambda page: page.name
)
def test_the_examples_work(page, start, tmp_path):
    assert failures(examples(page), start(demo=True, control_token="sandbox"), tmp_path) is None


@pytest.mark.parametrize(
    ("script", "complaint"),
    [
        (f"curl {ORIGIN}/api/v1/site | cat\ncurl {ORIGIN}/healthz", "/api/v1/site: 401"),
        (f"curl {ORIGIN}/healthz\ncurl {ORIGIN}/readyz # 503", "/readyz: 200"),
        ("curl ${SERVER#http://}/healthz", "not the documented origin"),
    ],
)
def test_a_wrong_example_is_caught(server, tmp_path, script, complaint):
    assert complaint in failures(script, server, tmp_path)
