"""Every GET of the three APIs and their ordinary writes, on the demo."""

import re
from collections.abc import Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field
from pathlib import Path

from bench import postgres, servers
from bench.builds import Build
from bench.load import Contest, Effort, Void
from bench.operations import everything2, opentil, vutuv
from bench.operations.catalogue import Catalogue

_PLANS = {"vutuv": vutuv.plan, "everything2": everything2.plan, "opentil": opentil.plan}


@dataclass(frozen=True)
class Result:
    """`skipped` has the reason for each name. `failures` succeeded alone, but not under load."""

    reads: dict[str, Contest] = field(default_factory=dict)
    writes: dict[str, Contest] = field(default_factory=dict)
    skipped: dict[str, str] = field(default_factory=dict)
    failures: list[str] = field(default_factory=list)


def measure(
    folder: Path,
    effort: Effort,
    builds: Sequence[Build],
    match: re.Pattern[str],
    *,
    sandbox: bool,
    postgres_url: str | None,
) -> Result:
    """`match` is sought in names such as `vutuv GET get_feed`."""
    folder.mkdir(parents=True)
    options = ["--demo", "--sandbox"] if sandbox else ["--demo"]
    with ExitStack() as stack:
        origins = {}
        for n, build in enumerate(builds):
            url = stack.enter_context(postgres.database(postgres_url)) if postgres_url else None
            data, log = folder / str(n), folder / f"{n}.log"
            server = servers.triptych(data, url, build=build, options=options, log=log)
            origins[build.name] = stack.enter_context(server).origin
        result = Result()
        # The APIs share no rows, and each one's reads meet its data before the writes swell it.
        for api, plan in _PLANS.items():
            sides = {side: Catalogue(origin, api, plan) for side, origin in origins.items()}
            for contests, names in (
                (result.reads, [name for catalogue in sides.values() for name in catalogue.reads]),
                (
                    result.writes,
                    [name for catalogue in sides.values() for name in catalogue.writes],
                ),
            ):
                for name in filter(match.search, dict.fromkeys(names)):
                    if contest := _contest(name, sides, effort, result):
                        contests[name] = contest
    if not (result.reads or result.writes or result.skipped):
        raise Void(f"no operation's name matches {match.pattern!r}")
    return result


def _contest(
    name: str, sides: dict[str, Catalogue], effort: Effort, result: Result
) -> Contest | None:
    requests = {}
    for side, catalogue in sides.items():
        try:
            requests[side] = catalogue.origin, catalogue.proven(name)
        except Void as void:
            result.skipped[name] = f"In {side}: {void}"
            return None
    try:
        return effort.contest(requests)
    except Void as void:
        result.skipped[name] = f"Under load: {void}"
        result.failures.append(str(void))
        return None
